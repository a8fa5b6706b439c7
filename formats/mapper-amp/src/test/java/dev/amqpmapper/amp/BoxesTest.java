package dev.amqpmapper.amp;

import static dev.amqpmapper.amp.Checks.MAPPER;
import static dev.amqpmapper.amp.Checks.assertBothWays;
import static dev.amqpmapper.amp.Checks.assertNotWritten;
import static dev.amqpmapper.amp.Checks.assertRefused;
import static dev.amqpmapper.amp.Checks.box;
import static dev.amqpmapper.amp.Checks.list;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.Binary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BoxesTest {
  record Sum(int b, int a) {}

  record Note(
      @AmqpField(mandatory = true) String text, Optional<Integer> rank, List<String> tags) {}

  record Tree(List<Tree> c) {}

  record Holder(Sum sum) {}

  private static String nested(String... keysAndValues) {
    return new String(box(keysAndValues), ISO_8859_1);
  }

  @Test
  void theManualsFirstExample() {
    AmpMapper mapper = AmpMapper.create();
    byte[] bytes = mapper.write(new Sum(81, 13)); // record Sum(int b, int a)
    Sum sum = mapper.read(bytes, Sum.class);
    Map<String, Binary> box = mapper.read(bytes); // {a=0x3133, b=0x3831}

    assertThat(bytes).isEqualTo(bytes("0001'a' 0002'13' 0001'b' 0002'81' 0000"));
    assertThat(sum).isEqualTo(new Sum(81, 13));
    assertThat(box).hasToString("{a=0x3133, b=0x3831}");
    assertThat(mapper.write(box)).isEqualTo(bytes);
  }

  @Test
  void keysAreWrittenSortedAndReadInAnyOrder() {
    assertThat(MAPPER.write(Map.of("b", true, "aa", 1.5, "a", List.of(1))))
        .isEqualTo(box("a", list("1"), "aa", "1.5", "b", "True"));
    assertThat(MAPPER.read(box("z", "", "b", "2", "a", "1"), Sum.class)).isEqualTo(new Sum(2, 1));
    assertRefused(box("a", "1", "a", "2"), Sum.class, "Duplicate map key \"a\" at Sum (offset 6)");
    assertRefused(box("a", "1", "a", "2"), Object.class, "Duplicate map key \"a\" (offset 6)");
    assertNotWritten(Map.of(1, "x", "1", "y"), "Duplicate map key \"1\"");
  }

  @Test
  void anAbsentArgumentIsLeftOutAndDiffersFromAnEmptyOne() {
    assertBothWays(new Note("", Optional.empty(), null), box("text", ""));
    assertBothWays(
        new Note("t", Optional.of(1), List.of()), box("rank", "1", "tags", "", "text", "t"));
    assertRefused(box(), Note.class, "Mandatory field has no value at Note.text (offset 0)");
    assertNotWritten(
        new Note("t", Optional.empty(), Arrays.asList("a", null)),
        "AMP has no null; only a field can be left out at Note.tags[1]");
  }

  @Test
  void listsOfObjectsAreAmpListsAtAnyDepth() {
    Tree leaf = new Tree(List.of());
    assertBothWays(
        new Tree(List.of(new Tree(List.of(leaf)), leaf)),
        box("c", nested("c", nested("c", "")) + nested("c", "")));
    record Grid(List<List<Tree>> rows) {}
    assertBothWays(
        new Grid(List.of(List.of(leaf), List.of())), box("rows", list(nested("c", ""), "")));
  }

  @Test
  void aNestedObjectIsAnAmpListOfOne() {
    assertBothWays(new Holder(new Sum(2, 1)), box("sum", nested("a", "1", "b", "2")));
    assertRefused(
        box("sum", nested() + nested()),
        Holder.class,
        "Expected one box but found more at Holder.sum (offset 9)");
    assertRefused(
        box("sum", ""), Holder.class, "Expected one box but found none at Holder.sum (offset 5)");
  }

  @Test
  void lengthsPastTheProtocolsNameTheField() {
    assertBothWays(
        new Note("x".repeat(65_535), Optional.empty(), null), box("text", "x".repeat(65_535)));
    assertNotWritten(
        new Note("é".repeat(32_768), Optional.empty(), null),
        "A value has at most 65535 bytes, but found 65536 at Note.text");
    assertNotWritten(
        new Note("", Optional.empty(), Collections.nCopies(32_768, "")),
        "A value has at most 65535 bytes, but found 65536 at Note.tags");
    assertThat(MAPPER.write(Map.of("k".repeat(255), ""))).isEqualTo(box("k".repeat(255), ""));
    assertNotWritten(
        Map.of("k".repeat(256), ""),
        "A key has 1 to 255 bytes, but found 256 at [\"" + "k".repeat(60) + "...\"]");
    assertNotWritten(Map.of("", ""), "A key has 1 to 255 bytes, but found 0 at [\"\"]");
  }

  private static final String K32 = "kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk";

  @Test
  void whatAmpCannotCarryIsAModelError() {
    record Wordy(@AmqpField(name = K32 + K32 + K32 + K32 + K32 + K32 + K32 + K32) int n) {}
    record Loose(List<Object> items) {}
    record Holes(List<Optional<String>> items) {}
    record Keyed(Map<Sum, String> items) {}
    Map.of(
            Wordy.class,
                "Wordy.n: its name has 256 bytes, but an AMP key has at most 255. Shorten it with @AmqpField(name = ...)",
            Loose.class,
                "Loose.items: AMP cannot carry Object, having no types on the wire. Declare its type, or use Binary",
            Holes.class,
                "Optional<String>: AMP cannot carry an absent value here. Use the type that it holds (in field Holes.items)",
            Keyed.class,
                "Map<Sum, String>: AMP cannot carry Sum as a key. Use a list of records (in field Keyed.items)",
            String.class,
                "String: only a box can stand at the top level in AMP. Make it a field of a record")
        .forEach(
            (type, message) ->
                assertThatThrownBy(() -> MAPPER.read(box(), type))
                    .isInstanceOf(ModelException.class)
                    .hasMessage(message));
  }

  @SuppressWarnings("serial")
  static final class Items extends ArrayList<Object> {}

  @SuppressWarnings("serial")
  static final class Settings extends HashMap<String, Object> {}

  @SuppressWarnings("serial")
  static final class Branches extends ArrayList<Branches> {}

  @Test
  void aCollectionClassCannotHideThatItHoldsObjects() {
    record Listed(Items field) {}
    record Keyed(List<Settings> field) {}
    for (Class<?> type : List.of(Listed.class, Keyed.class)) {
      assertThatThrownBy(() -> MAPPER.codec(type))
          .isInstanceOf(ModelException.class)
          .hasMessage(
              type.getSimpleName()
                  + ".field: AMP cannot carry Object, having no types on the wire."
                  + " Declare its type, or use Binary");
    }
  }

  @Test
  void aCollectionClassMayHoldItself() {
    record Bush(Branches b) {}
    var branches = new Branches();
    branches.add(new Branches());
    assertBothWays(new Bush(branches), box("b", list("")));
  }

  @Test
  void aTypeWithACodecMayMentionObject() {
    record Plugin(Class<?> type, List<Map<String, Object>> settings) {}
    AmpMapper mapper =
        AmpMapper.builder()
            .generatedCode(Generation.ON)
            .codec(new TypeRef<Class<?>>() {}, constant("int", int.class))
            .codec(new TypeRef<Map<String, Object>>() {}, constant("{}", Map.of()))
            .build();
    var value = new Plugin(int.class, List.of(Map.of()));
    byte[] bytes = box("settings", list("{}"), "type", "int");

    assertThat(mapper.write(value)).isEqualTo(bytes);
    assertThat(mapper.read(bytes, Plugin.class)).isEqualTo(value);
  }

  private static <T> AmpCodec<T> constant(String text, T constant) {
    return new AmpCodec<>() {
      @Override
      public void write(AmpWriter writer, T value) {
        writer.writeString(text);
      }

      @Override
      public T read(AmpReader reader) {
        reader.skipValue();
        return constant;
      }
    };
  }

  @Test
  void unknownArgumentsAreKeptOnRequest() {
    record Open(int m, @AmqpUnknownFields Map<Object, Object> rest) {}
    assertBothWays(new Open(1, Map.of("a", Binary.of((byte) 'x'))), box("a", "x", "m", "1"));
    assertNotWritten(
        new Open(1, Collections.singletonMap("a", null)),
        "AMP has no null; only a field can be left out at Open.rest");
  }

  static final class PathCodec implements AmpCodec<Path> {
    @Override
    public void write(AmpWriter writer, Path value) {
      writer.writeString(value.toString());
    }

    @Override
    public Path read(AmpReader reader) {
      return Path.of(reader.readString());
    }
  }

  @Test
  void aCodecMakesACustomArgumentType() {
    record Listing(List<Path> paths) {}
    AmpMapper mapper = AmpMapper.builder().codec(Path.class, new PathCodec()).build();

    var value = new Listing(List.of(Path.of("a"), Path.of("b")));
    assertThat(mapper.write(value)).isEqualTo(box("paths", list("a", "b")));
    assertThat(mapper.read(box("paths", list("a", "b")), Listing.class)).isEqualTo(value);
  }

  @Test
  void aFactorysCodecIsHeldToOneValue() {
    AmpCodec.Factory twice =
        (type, context) -> {
          if (type != int.class) {
            return null;
          }
          AmpCodec<Object> usual = context.next();
          return new AmpCodec<Object>() {
            @Override
            public void write(AmpWriter writer, Object value) {
              usual.write(writer, value);
              usual.write(writer, value);
            }

            @Override
            public Object read(AmpReader reader) {
              return 0;
            }
          };
        };
    AmpMapper mapper = AmpMapper.builder().generatedCode(Generation.ON).codecFactory(twice).build();
    assertThatThrownBy(() -> mapper.write(new Sum(1, 2)))
        .hasMessageEndingWith("must write exactly one whole value at Sum.a");
    assertThatThrownBy(() -> mapper.read(box("a", "1"), Sum.class))
        .hasMessageEndingWith("must read exactly one whole value at Sum.a (offset 3)");
  }

  @Test
  void theWriterRefusesWhatNoPeerCouldRead() {
    assertThatThrownBy(() -> new AmpWriter().writeInt(1))
        .hasMessage("Only a box can stand at the top level");
    assertThatThrownBy(() -> new AmpWriter().beginBox().beginList())
        .hasMessage("A key cannot be a list");
    assertThatThrownBy(() -> new AmpWriter().beginBox().writeString("k").endBox())
        .hasMessage("Cannot end a box: its last key has no value");
    assertThatThrownBy(() -> new AmpWriter().beginBox().endList())
        .hasMessage("Cannot end a list: a box is open");
    assertNotWritten(
        Map.of("k", List.of(1, new Sum(1, 2))),
        "A list cannot hold both boxes and other values at [\"k\"][1]");
  }
}
