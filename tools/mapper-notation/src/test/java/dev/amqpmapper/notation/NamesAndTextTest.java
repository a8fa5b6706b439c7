package dev.amqpmapper.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a name or a label holds, the classes compile and the XML can be had back from them. */
class NamesAndTextTest {
  private static final List<String> FRAGMENTS =
      List.of(
          "*/",
          "/*",
          "*",
          "/",
          "\\u002a",
          "\\u000a",
          "\\",
          "u",
          "\"",
          "'",
          "{@code ",
          "}",
          "@deprecated",
          "<b>",
          "&",
          "%s",
          "$",
          "..",
          "\n",
          "\r",
          "\t",
          " ",
          "-",
          "_",
          "é",
          "名",
          "😀",
          "\u0085",
          "\u202e",
          "\u2028",
          "\u007f",
          "a",
          "B",
          "0",
          "class",
          "error",
          ";");

  @TempDir Path folder;

  @Test
  void namesThatClashWithJavasCompile() throws Exception {
    var generated =
        Generated.from(
            folder,
            """
            <type name="error" class="composite" source="list" provides="object">
              <field name="class" type="class"/>
              <field name="default" type="properties"/>
              <field name="properties" type="map"/>
              <field name="hash-code" type="int"/>
              <field name="hashCode" type="int"/>
              <field name="null" type="String"/>
              <field name="2nd" type="string"/>
              <field name="record" type="*" requires="object"/>
            </type>
            <type name="properties" class="restricted" source="map"/>
            <type name="Properties" class="restricted" source="properties"/>
            <type name="String" class="restricted" source="string"/>
            <type name="amqp-field" class="restricted" source="list"/>
            <type name="con" class="restricted" source="int"/>
            <type name="package-info" class="restricted" source="int"/>
            <type name="class" class="restricted" source="int">
              <choice name="default" value="0"/>
              <choice name="DEFAULT" value="1"/>
              <choice name="1.0" value="2"/>
              <choice name="?" value="3"/>
            </type>
            """);

    assertThat(generated.names())
        .containsExactly(
            "AmqpFieldType",
            "ClassType",
            "ConType",
            "ErrorType",
            "ObjectType",
            "PackageInfo",
            "Properties",
            "Properties_2",
            "StringType");
    assertThat(generated.type("ErrorType").getRecordComponents())
        .extracting(RecordComponent::getName)
        .containsExactly(
            "class_",
            "default_",
            "properties",
            "hashCode_",
            "hashCode__2",
            "null_",
            "_2nd",
            "record");
    assertThat(generated.type("ClassType").getFields())
        .extracting(Field::getName)
        .containsExactly("DEFAULT", "DEFAULT_2", "_1_0", "CHOICE");
    assertRoundTrip(generated);
  }

  @Test
  void aLabelCannotBecomeCode() throws Exception {
    var generated =
        Generated.from(
            folder,
            """
            <type name="a" class="composite" source="list" label="x */ class B {} /* \\u002a/ @see">
              <doc><p>*<other/>/ \\<other/>u000a &lt;script> {@link C}</p></doc>
              <field name="f" type="string" default="&quot;) int g, \\u0022&#10;é"/>
            </type>
            """);

    assertThat(generated.body("A"))
        .isEqualTo(
            """
            /**
             * X *&#47; class B {} /* &#92;u002a/ &#64;see.
             *
             * <p>*&#47; &#92;u000a &lt;script&gt; {&#64;link C}
             */
            @AmqpComposite
            public record A(
                @AmqpField(defaultValue = "\\") int g, \\\\u0022\\n\\u00e9") String f) {}
            """);
    assertRoundTrip(generated);
  }

  @Test
  void aNameCannotChooseAPath() throws Exception {
    String type = "<type name=\"%s\" class=\"restricted\" source=\"int\"/>";
    var generated =
        Generated.from(
            folder,
            Stream.of("../../up", "/root", "c:\\drive", "..", "a".repeat(300))
                .map(type::formatted)
                .collect(joining()));

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".java")))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of("Up", "Root", "CDrive", "Unnamed", "A" + "a".repeat(99))
                  .map(name -> folder.resolve("src/p/" + name + ".java"))
                  .toList());
    }
    assertRoundTrip(generated);
  }

  @Test
  void anyMixOfAwkwardTextCompilesToJustItsOwnClasses() throws Exception {
    var random = new Random(8);
    Supplier<String> text =
        () ->
            random
                .ints(1 + random.nextInt(8), 0, FRAGMENTS.size())
                .mapToObj(FRAGMENTS::get)
                .flatMapToInt(String::codePoints)
                .mapToObj(c -> "&#" + c + ";")
                .collect(joining());
    var xml = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String template =
          """
          <type name="[?]t~" class="composite" source="list" provides="[?]" label="?">
            <doc>?<p><i>?</i>?<xref name="?"/></p><picture title="?">?</picture></doc>
            <field name="[?]" type="string" default="?" label="?"><doc><ul><li>?</li></ul></doc></field>
          </type>
          <type name="[?]e~" class="restricted" source="string" provides="named">
            <choice name="[?]" value="?" label="?"><doc>?</doc></choice>
          </type>
          """;
      for (char c : template.replace("~", Integer.toString(i)).toCharArray()) {
        xml.append(c == '?' ? text.get() : String.valueOf(c));
      }
    }

    var generated = Generated.from(folder, xml.toString());

    try (Stream<Path> classes = Files.list(folder.resolve("classes/p"))) {
      assertThat(classes).hasSameSizeAs(generated.names());
    }
    assertRoundTrip(generated);
  }

  private void assertRoundTrip(Generated generated) throws Exception {
    assertThat(Facts.of(generated.schema()))
        .isEqualTo(Facts.of(List.of(folder.resolve("types.xml"))));
  }
}
