package dev.amqpmapper.notation.check;

import static dev.amqpmapper.notation.check.Contracts.choices;
import static dev.amqpmapper.notation.check.Contracts.composite;
import static dev.amqpmapper.notation.check.Contracts.described;
import static dev.amqpmapper.notation.check.Contracts.list;
import static dev.amqpmapper.notation.check.Contracts.map;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on each kind of change: backward, and then forward. */
class ChangesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          int                             | long                              | ok refused
          uint                            | int                               | refused refused
          uint                            | long                              | ok refused
          uint m:as='Integer'             | int                               | ok refused
          int                             | double                            | ok refused
          int                             | float                             | refused refused
          long                            | double                            | refused refused
          float                           | double                            | ok refused
          long                            | decimal128 m:as='BigDecimal'      | ok refused
          decimal32 m:as='BigDecimal'     | decimal128 m:as='BigDecimal'      | ok ok
          symbol m:as='String'            | string                            | ok ok
          char                            | char m:as='Character'             | refused ok
          string                          | string m:as='LocalDate'           | refused ok
          string m:as='Locale'            | string                            | ok misread
          string m:as='java.net.URL'      | string                            | ok refused
          string                          | string m:as='java.io.File'        | misread ok
          int m:as='java.util.concurrent.atomic.AtomicInteger' | long         | ok refused
          string                          | binary                            | refused refused
          timestamp m:as='Long'           | timestamp                         | ok ok
          long                            | timestamp                         | refused refused
          binary m:as='byte[]'            | binary                            | ok ok
          string                          | *                                 | ok refused
          int                             | * m:as='Number'                   | ok refused
          list m:of='int'                 | list m:of='long'                  | ok refused
          list m:of='list(int)'           | list m:of='list(string)'          | refused refused
          list m:of='string'              | list                              | ok refused
          list m:of='string'              | list m:of='string' m:as='Set'     | refused ok
          list m:of='int'                 | array m:of='int'                  | refused ok
          list                            | array                             | refused ok
          map m:keys='int' m:of='string'  | map m:keys='long' m:of='string'   | ok refused
          map m:of='string'               | list m:of='string'                | refused refused
          string                          | string mandatory='true'           | refused ok
          int m:as='int'                  | int mandatory='true'              | ok ok
          int                             | int m:as='int'                    | misread ok
          int                             | int default='1'                   | misread misread
          int default='1'                 | int default='2'                   | misread misread
          int default='0x10'              | long default='16'                 | ok refused
          int default='0'                 | int m:as='int'                    | ok ok
          string                          | string multiple='true'            | ok refused
          list m:of='string'              | string multiple='true'            | ok misread
          *                               | * multiple='true'                 | misread ok
          int multiple='true'             | int multiple='true' m:distinct='true' | refused ok
          int multiple='true' default='1' | int multiple='true' m:defaults='1, 2' | misread misread
          * m:codec='a.B'                 | * m:codec='a.B'                   | ok ok
          * m:codec='a.B'                 | * m:codec='a.C'                   | warning warning
          """)
  void aFieldChanges(String before, String after, String verdicts) throws IOException {
    assertVerdicts(list("a " + before), list("a " + after), verdicts);
    assertVerdicts(map("a " + before), map("a " + after), verdicts);
  }

  @Test
  void fieldsByPosition() throws IOException {
    String old = list("a string", "b string");
    assertVerdicts(old, list("a string", "b string", "c int"), "ok ok");
    assertVerdicts(old, list("a string", "b string", "c int mandatory='true'"), "refused ok");
    assertVerdicts(old, list("b string", "a string"), "misread misread");
    assertVerdicts(old, list("b string"), "misread misread");
    assertVerdicts(old, list("a string"), "warning warning");
    assertVerdicts(old, list("gap * m:unused='true'", "b string"), "warning warning");
    assertVerdicts(old, list("c string", "a string", "b string"), "misread misread");
    assertVerdicts(old, list("a string", "c int", "b string"), "refused refused");
    assertVerdicts(old, list("a string", "c string"), "warning warning");
    assertVerdicts(old, list("a string", "c int"), "refused refused");
    assertVerdicts(old, list("a string", "c string m:aliases='b'"), "ok ok");
    assertVerdicts(list("a int mandatory='true'"), list(), "warning refused");
    assertVerdicts(
        list("gap * m:unused='true'", "b int"), list("a int", "b int"), "warning warning");
  }

  @Test
  void fieldsByName() throws IOException {
    String old = map("userName string", "b int");
    assertVerdicts(old, map("b int", "c uuid", "userName string"), "ok ok");
    assertVerdicts(old, map("b int"), "warning warning");
    assertVerdicts(old, map("b int", "c uuid"), "warning warning");
    assertVerdicts(old, map("b int", "name string"), "misread misread");
    assertVerdicts(old, map("name string m:aliases='userName'", "b int"), "ok misread");
    assertVerdicts(old, map("user_name string", "b int"), "ok ok");
    assertVerdicts(
        old,
        composite("t", "source='map' m:unknown-fields='rest'", "user_name string", "b int"),
        "misread ok");
    assertVerdicts(map("a int", "b int"), map("a int m:aliases='b'"), "warning warning");
    assertVerdicts(map("a int", "b int"), map("c int m:aliases='a, b'"), "refused misread");
    assertVerdicts(old, list("userName string", "b int"), "refused refused");
    assertVerdicts(
        composite("p", "source='map'", "x int") + list("a p"),
        composite("p", "source='map'", "x int") + list("a map m:keys='string' m:of='long'"),
        "ok misread");
  }

  @Test
  void choicesAndFallbacks() throws IOException {
    String plain = "source='ubyte'";
    String lenient = "source='ubyte' m:fallback='other'";
    String old = choices(plain, "a 0", "b 1");
    assertVerdicts(old, choices(plain, "b 1", "a 0x0"), "ok ok");
    assertVerdicts(old, choices(plain, "a 0", "b 1", "c 2"), "ok refused");
    assertVerdicts(old, choices(plain, "a 1", "b 0"), "misread misread");
    assertVerdicts(old, choices(plain, "a 0", "c 1"), "warning warning");
    assertVerdicts(old, choices(plain, "a 0", "b 2 m:aliases='1'"), "ok refused");
    assertVerdicts(old, choices("source='int'", "a 0", "b 1"), "ok ok");
    assertVerdicts(old, choices("source='symbol'", "a 0", "b 1"), "refused refused");
    assertVerdicts(old, choices(plain), "ok refused");
    assertVerdicts(choices(lenient, "a 0"), choices(lenient, "a 0", "b 1"), "ok warning");
    assertVerdicts(choices(lenient, "a 0"), choices(lenient, "b 5"), "misread misread");
    assertVerdicts(choices(lenient, "a 0"), choices(plain), "ok misread");
    assertVerdicts(
        choices("source='boolean'", "y true", "n false"), choices("source='boolean'"), "ok ok");
    assertVerdicts(old + list("f e default='a'"), old + list("f e default='0'"), "ok ok");
    assertVerdicts(old + list("f e default='a'"), old + list("f e default='b'"), "misread misread");
  }

  @Test
  void descriptors() throws IOException {
    String old = described("name='x' code='0x0:0x1'", list("a int"));
    assertVerdicts(old, described("name='x' code='0x0:0x2'", list("a int")), "refused refused");
    assertVerdicts(old, described("name='y' code='0x0:0x1'", list("a int")), "warning warning");
    assertVerdicts(old, described("name='x'", list("a int")), "refused ok");
    assertVerdicts(old, list("a int"), "refused refused");
    assertVerdicts(described("name='x'", map("a int")), map("a int"), "ok refused");
  }

  @Test
  void wholeTypes() throws IOException {
    String old = described("name='v1'", list("a int"));
    String renamed = old.replace("'t'", "'t-v1'");
    assertVerdicts(old, old + described("name='u'", composite("u", "")), "ok ok");
    assertVerdicts(old + described("name='u'", composite("u", "")), old, "refused ok");
    assertVerdicts(old, renamed + described("name='v2'", list("b string")), "warning warning");
    assertVerdicts(list("a int"), composite("u", "", "a int"), "warning warning");
    assertVerdicts(list("a int"), composite("u", "", "a string"), "refused refused");
  }

  @Test
  void subtypesAndArchetypes() throws IOException {
    String card = described("name='card'", composite("card", "provides='pay'"));
    String cash = described("name='cash'", composite("cash", "provides='pay'"));
    String any = list("a * requires='pay'");
    String voucher = "<type name='voucher' class='restricted' source='string' provides='pay'/>";
    String code = "<type name='code' class='restricted' source='symbol' provides='pay'/>";
    assertVerdicts(any + card, any + card + cash, "ok refused");
    assertVerdicts(card, card + cash, "ok refused");
    assertVerdicts(any + card + cash, any + card + cash.replace("'pay'", "''"), "refused ok");
    assertVerdicts(list("a card") + card + cash, any + card + cash, "ok refused");
    assertVerdicts(list("a string") + card + voucher, any + card + voucher, "ok refused");
    assertVerdicts(any + voucher + code, any + voucher, "misread ok");
    assertVerdicts(
        list("a list m:of='any(pay)'") + card,
        list("a list m:of='any(pay)'") + card + cash,
        "ok refused");
  }

  @Test
  void recursiveTypesEndEvenWhenRenamedOrReordered() throws IOException {
    String old = list("root node") + composite("node", "", "n int", "kids list m:of='node'");
    assertVerdicts(old, old.replace("'int'", "'long'"), "ok refused");
    assertVerdicts(old, old.replace("'node'", "'tree'"), "ok ok");
    assertVerdicts(old, old.replace("'node'", "'tree'").replace("'int'", "'long'"), "ok refused");
    assertVerdicts(list("left t", "right t"), list("right t", "left t"), "misread misread");
  }

  @Test
  void aLongChainOfTypesNeedsNoDeepStack() throws IOException {
    String chain =
        IntStream.range(0, 3000)
            .mapToObj(i -> composite("a" + i, "", "next a" + (i + 1)))
            .collect(joining("", list("first a0"), composite("a3000", "", "n int")));

    assertVerdicts(chain, chain.replace("'a", "'b").replace("'int'", "'long'"), "ok refused");
  }

  private void assertVerdicts(String before, String after, String verdicts) throws IOException {
    var contracts = new Contracts(folder);
    assertThat(contracts.verdicts(before, after))
        .as(contracts.report(before, after, Mode.FULL))
        .isEqualTo(verdicts);
  }
}
