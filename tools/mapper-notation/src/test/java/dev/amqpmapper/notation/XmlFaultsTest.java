package dev.amqpmapper.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlFaultsTest {
  @TempDir Path folder;

  @Test
  void reportsEveryUnknownTypeAtTheLineWhereItsTagOpens() {
    assertFaults(
        """
        <amqp>
          <!-- A comment
               of two lines. --><type name="a" class="restricted"
              source="strng"/>
          <type name="b" class="composite">
            <field name="f"
                   type="c"/>
          </type>
        </amqp>
        """,
        "a.xml:3: The type \"strng\" is not defined. Correct it, or add the file that has it",
        "a.xml:6: The type \"c\" is not defined. Correct it, or add the file that has it");
  }

  @Test
  void reportsADuplicateDescriptorWithBothPlaces() throws IOException {
    Files.writeString(
        folder.resolve("b.xml"),
        """
        <amqp>
          <type name="b" class="composite">
            <descriptor name="x:a" code="0x1:0xA"/>
          </type>
          <type name="a" class="composite"/>
        </amqp>
        """);
    assertFaults(
        "<type name='a' class='composite'>\n<descriptor name='x:a' code='0x00000001:0x0000000a'/></type>",
        "b.xml:3: The descriptor x:a is already that of \"a\" at a.xml:2",
        "b.xml:3: The descriptor 0x00000001:0x0000000a is already that of \"a\" at a.xml:2",
        "b.xml:5: The type \"a\" is already defined at a.xml:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                   | Not well-formed XML: Premature end of file.
          <project/>                                           | Expected <amqp>, <section> or <type> but found "project"
          <amqp><tpye/></amqp>                                 | Expected <amqp>, <section> or <type> but found "tpye"
          <type class='composite'/>                            | <type> needs the attribute name
          <type name='a' class='record'/>                      | Expected class to be composite, restricted or primitive but found "record"
          <type name='a' class='restricted'/>                  | <type> needs the attribute source
          <type name='a' class='composite' source='int'/>      | Expected source to be list or map but found "int"
          <type name='a' class='primitive'/>                   | "a" is not a primitive type of AMQP 1.0
          <type name='uint' class='restricted' source='long'/> | The name "uint" is AMQP's own. Give the type another
          <type name='a' class='restricted' source='a'/>       | The type "a" is a restriction of itself
          <type name='a' class='restricted' source='map'><choice name='c' value='1'/></type> | Choices need a source that is a single value with no descriptor, which "map" is not
          """)
  void reportsAFaultyType(String xml, String fault) {
    assertFaults(xml, "a.xml:1: " + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <feild/>                                         | A composite type has no element "feild"
          <descriptor/>                                    | <descriptor> needs the attribute name or code
          <descriptor name='é'/>                           | Expected name to be ASCII but found "é"
          <descriptor code='16'/>                          | Expected code to be of the form 0x00000003:0x00000002 but found "16"
          <descriptor code='0x0:0x100000000'/>             | Expected code to be of the form 0x00000003:0x00000002 but found "0x0:0x100000000"
          <descriptor name='x'/><descriptor name='y'/>     | A type has at most one <descriptor>
          <descriptor name='x'><code>1</code></descriptor> | <descriptor> has no element "code"
          <field name='f' type='*'><field name='g' type='*'/></field> | <field> has no element "field"
          <field name='f'/>                                | <field> needs the attribute type
          <field name='f' type='int' manditory='true'/>    | <field> has no attribute "manditory". It takes name, type, requires, default, mandatory, multiple, label
          <field name='f' type='int' multiple='yes'/>      | Expected multiple to be true or false but found "yes"
          <field name='f' type='*'/><field name='f' type='*'/> | The field "f" is already defined at a.xml:2
          <field name='f' type='ubyte' default='256'/>     | The default "256" is not a value of ubyte
          <field name='f' type='*' default='1'/>           | A field of the type "*" cannot have a default
          <field name='f' type='e' default='off'/>         | The default "off" is not a choice of "e", which has "on"
          <field name='f' type='e' requires='r'/>          | The type "e" does not provide "r". Make the field's type "*", or remove requires
          """)
  void reportsAFaultyMemberOfAComposite(String member, String fault) {
    assertFaults(
        "<amqp><type name='a' class='composite'>\n"
            + member
            + "</type>\n<type name='e' class='restricted' source='int'><choice name='on' value='1'/></type></amqp>",
        "a.xml:2: " + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <choice name='b' value='2'><choice name='c' value='3'/></choice> | <choice> has no element "choice"
          <choice name='b'/>              | <choice> needs the attribute value
          <choice name='b' value='-1'/>   | "-1" is not a value of uint
          <choice name='b' value='0x1'/>  | The value "0x1" is already that of "a" at a.xml:1
          <choice name='a' value='2'/>    | The choice "a" is already defined at a.xml:1
          <field name='f' type='int'/>    | A restricted type has no element "field"
          """)
  void reportsAFaultyChoice(String member, String fault) {
    assertFaults(
        "<type name='e' class='restricted' source='uint'><choice name='a' value='1'/>\n"
            + member
            + "</type>",
        "a.xml:2: " + fault);
  }

  @Test
  void reportsADefaultThatNamesChoicesOfDifferentValues() {
    assertFaults(
        """
        <amqp>
          <type name='a' class='composite'><field name='f' type='symbol' requires='r' default='on'/></type>
          <type name='b' class='restricted' source='symbol' provides='r'><choice name='on' value='b:on'/></type>
          <type name='c' class='restricted' source='symbol' provides='r'><choice name='on' value='c:on'/></type>
        </amqp>
        """,
        "a.xml:2: The default \"on\" could be \"b:on\" or \"c:on\". Write the value in its place");
  }

  @Test
  void reportsWhatIsTooLargeForJava() {
    String fields =
        IntStream.range(0, 128)
            .mapToObj("<field name='f%s' type='long' mandatory='true'/>"::formatted)
            .collect(joining());
    assertFaults(
        "<type name='a' class='composite'>" + fields + "</type>",
        "a.xml:1: The type has more fields than a Java record can have");
    assertFaults(
        "<type class='composite' name='" + "n".repeat(30_000) + "'/>",
        "a.xml:1: \"" + "n".repeat(60) + "...\" is too long for a Java constant");
    assertFaults("<doc>".repeat(101), "a.xml:1: Elements nest more than 100 deep");
  }

  private void assertFaults(String xml, String... lines) {
    Path output = folder.resolve("out");
    var fault =
        catchThrowableOfType(
            NotationException.class,
            () -> {
              Files.writeString(folder.resolve("a.xml"), xml);
              TypeNotation.generate("p", output, List.of(folder));
            });

    assertThat(fault.getMessage().replace(folder + File.separator, "").lines())
        .containsExactly(lines);
    assertThat(output).doesNotExist();
  }
}
