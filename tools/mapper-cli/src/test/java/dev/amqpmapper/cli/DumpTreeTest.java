package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.printed;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DumpTreeTest {
  private static final String SHOP = Shop.xml().toString();

  @Test
  void showsEachScalarWithItsType() {
    assertThat(
            dump(
                "40 41 50ff 60ffff 43 80ffffffffffffffff 5180 61fffe 5403 5504 723fc00000"
                    + " 82fff0000000000000 7432000019 8431c0000000000001"
                    + " 9430400000000000000000000000000001 730001f600 8300000000000003e9"
                    + " 9800000000000000010000000000000002 a00200ff a102'é' a301's'"))
        .isEqualTo(
            printed(
                """
                null
                boolean true
                ubyte 255
                ushort 65535
                uint 0
                ulong 18446744073709551615
                byte -128
                short -2
                int 3
                long 4
                float 1.5
                double -Infinity
                decimal32 2.5
                decimal64 1
                decimal128 1
                char "😀"
                timestamp 1970-01-01T00:00:01.001Z
                uuid 00000000-0000-0001-0000-000000000002
                binary 0x00ff
                string "é"
                symbol "s"
                """));
  }

  @Test
  void indentsContainersAndKeepsKeysAndDescriptorsOnTheirValuesLine() {
    assertThat(
            dump(
                "c1 1c 04  a3 01 'k' e0 07 02 00 53 09 54 01 02  c0 03 02 41 40  00 45 00 a1 01 'd' c0 02 01 45"))
        .isEqualTo(
            printed(
                """
                map (2 entries)
                  symbol "k" => array of described(ulong 0x9) int (2 values)
                    int 1
                    int 2
                  list (2 values) [boolean true, null] => described(list (0 values)) described(string "d") list (1 value)
                    list (0 values)
                """));
  }

  @Test
  void escapesWhateverCouldMoveOrDisguiseText() {
    assertThat(dump("00 a3 02 1b 07 a1 0d 1b '[2J' 0a 22 5c 7f c29b e280ae  73 00000000"))
        .isEqualTo(
            printed(
                """
                described(symbol "\\u001b\\u0007") string "\\u001b[2J\\n\\"\\\\\\u007f\\u009b\\u202e"
                char "\\u0000"
                """));
  }

  @Test
  void cutsNothingShort() {
    assertThat(dump("b0 00000800" + "ab".repeat(2048) + "a1 ff '" + "x".repeat(255) + "'"))
        .isEqualTo(
            printed("binary 0x" + "ab".repeat(2048) + "\nstring \"" + "x".repeat(255) + "\"\n"));
  }

  @Test
  void showsOffsetsFromTheStartOfTheInputAndEveryByte() {
    assertThat(
            dump(
                "ffff 00 53 77 c1 11 02 a3 01 'k' a1 0b 'hello world' 40",
                "--skip=2",
                "--offsets",
                "--bytes"))
        .isEqualTo(
            printed(
                """
                 2  00 53 77 c1 11 02                    described(ulong 0x77) map (1 entry)
                 8  a3 01 6b a1 0b 68 65 6c 6c 6f 20 77    symbol "k" => string "hello world"
                20  6f 72 6c 64
                24  40                                   null
                """));
  }

  @Test
  void namesTypesFieldsAndChoicesFromXml() {
    assertThat(
            dump(
                "00 a3 0f 'shop:order:list' c0 14 08 43 00 53 9a 52 05 54 10 40 40"
                    + " e0 05 01 00 53 99 45 40 41  00 a1 11 'shop:settings:map' c1 0a 02 a3 05 'speed' 50 00",
                "--types",
                SHOP))
        .isEqualTo(
            printed(
                """
                order(symbol "shop:order:list") list (8 values)
                  order-id: uint 0
                  payment: points(ulong 0x9a) uint 5
                  speed: int 16 (next-day)
                  quantity: null
                  tags: null
                  contact: array of cash(ulong 0x99) list (1 value)
                    list (0 values)
                  reason: null
                  boolean true
                settings(string "shop:settings:map") map (1 entry)
                  symbol "speed" => ubyte 0 (standard)
                """));
  }

  @Test
  void aDescriptorThatOnlyHoldsAKnownOneNamesNoType() {
    assertThat(dump("e0 07 00 00 00 53 99 40 45", "--types", SHOP))
        .isEqualTo(printed("array of described(described(ulong 0x99) null) list (0 values)\n"));
  }

  @Test
  void showsAllElementsOfAnArrayWithALongDescriptor() {
    Run run = dump("f0 00000263 000003e8 00 b3 00000258 '" + "d".repeat(600) + "' 40");

    assertThat(run)
        .isEqualTo(
            printed(
                "array of described(symbol \""
                    + "d".repeat(600)
                    + "\") null (1000 values)\n"
                    + "  null\n".repeat(1000)));
  }

  @Test
  void showsWhatPrecedesABadByteAndPointsAtIt() {
    assertThat(dump("a1 08 'complete' c0 08 03 41 c0 03 02 42 ff 40"))
        .isEqualTo(
            new Run(
                1,
                """
                string "complete"
                list (3 values, incomplete)
                  boolean true
                  list (2 values, incomplete)
                    boolean false
                """,
                """
                Unknown format code 0xff at [1][1] (offset 18)
                  ... c0 08 03 41 c0 03 02 42 ff 40
                                              ^^
                """));
  }

  @Test
  void showsTheStartOfAValueThatIsCutShortAndNothingThatIsNotThere() {
    assertThat(dump("c0 20 09 40 c1 10 04 41 40 42 a1 05 'ab'"))
        .isEqualTo(
            new Run(
                1,
                """
                list (9 values, incomplete)
                  null
                  map (2 entries, incomplete)
                    boolean true => null
                    boolean false => (incomplete)
                """,
                """
                Input is truncated: the value needs at least 34 bytes but has 14 (offset 0)
                  c0 20 09 40 c1 10 04 41 40 ...
                  ^^
                """));
  }

  @Test
  void pointsPastTheEndWhenADescriptorHasNoValue() {
    assertThat(dump("00 53 10"))
        .isEqualTo(
            new Run(
                1,
                "described(ulong 0x10) (incomplete)\n",
                """
                Input is truncated: the value needs at least 4 bytes but has 3 (offset 3)
                  00 53 10
                           ^^
                """));
  }

  @Test
  void refusesAToleratedFormOnlyWhenStrict() {
    assertThat(dump("e0 01 00")).isEqualTo(printed("array of null (0 values)\n"));
    assertThat(dump("e0 01 00", "--strict"))
        .isEqualTo(
            Run.failed(1, "The array has no element constructor (offset 0)\n  e0 01 00\n  ^^"));
  }
}
