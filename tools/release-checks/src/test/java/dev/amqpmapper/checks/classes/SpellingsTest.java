package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.as;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpComposite.Encoding;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpType;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys and enum names as other programs spell them. */
class SpellingsTest {
  private static final AmqpMapper STRICT =
      AmqpMapper.builder().generatedCode(Generation.ON).strict(true).build();

  @AmqpComposite(encoding = Encoding.MAP)
  record Address(String postCode, int number) {}

  @AmqpComposite(encoding = Encoding.MAP)
  record User(String userName, @AmqpField(aliases = "residence") Address homeAddress) {}

  private static final User ANN = new User("a", new Address("p", 1));
  private static final Map<String, Object> HOME = map("postCode", "p", "number", 1);

  private static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }

  @ParameterizedTest
  @EnumSource
  void aKeyMayDifferInCaseUnderscoresAndHyphens(Wire wire) {
    for (String name :
        List.of("UserName", "user_name", "user-name", "USER_NAME", "username", "_userName")) {
      Object sent = map("HomeAddress", map("post_code", "p", "NUMBER", 1), name, "a");
      assertThat(as(wire.mapper(), sent, User.class)).isEqualTo(ANN);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anExactKeyWinsWhereverItStandsAndWhateverTheOthersHold(Wire wire) {
    // Named so that some come first also where keys are sorted.
    for (Object other :
        List.of(map("number", 2), map("postCode", "p", "number", "x"), "no address")) {
      for (Object sent :
          List.of(
              map("HomeAddress", other, "userName", "a", "homeAddress", HOME),
              map("homeAddress", HOME, "home_address", other, "userName", "a"),
              map(
                  "HomeAddress",
                  other,
                  "Home_Address",
                  other,
                  "homeAddress",
                  HOME,
                  "userName",
                  "a"),
              map("residence", other, "homeAddress", HOME, "userName", "a"))) {
        Mapper mapper = wire.mapper();
        assertThat(as(mapper, sent, User.class)).isEqualTo(ANN);
        assertThat(mapper.read(new Trickle(Trips.bytesOf(mapper, sent)), User.class))
            .isEqualTo(ANN);
        assertThat(as(STRICT, sent, User.class)).isEqualTo(ANN);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void withNoExactKeyTheFaultsOfANearOneCount(Wire wire) {
    assertThatThrownBy(() -> as(wire.mapper(), map("UserName", "a", "user_name", "b"), User.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith(
            "The keys \"UserName\" and \"user_name\" both stand for one field at User.userName");
    assertThatThrownBy(
            () ->
                as(
                    wire.mapper(),
                    map("HomeAddress", map("Number", "x"), "userName", "a"),
                    User.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("at User.homeAddress.number");
  }

  @Test
  void aStrictMapperNamesANearKeyAndTakesAnAlias() {
    assertThatThrownBy(() -> as(STRICT, map("UserName", "a"), User.class))
        .hasMessage(
            "Expected the key \"userName\" but found \"UserName\", which a strict mapper does not take for it; add it to the field's aliases, or set the mapper's naming at User.userName (offset 3)");
    assertThat(as(STRICT, map("residence", HOME, "userName", "a"), User.class)).isEqualTo(ANN);
  }

  record Twins(@AmqpField(name = "url") String lower, @AmqpField(name = "URL") String upper) {}

  record Relay(String userName, @AmqpUnknownFields Map<Object, Object> rest) {}

  @Test
  void nothingIsGuessedBetweenTwoFieldsOrTakenFromARelay() {
    Mapper mapper = Wire.AMQP.mapper();
    assertThat(as(mapper, map("Url", "a"), Twins.class)).isEqualTo(new Twins(null, null));
    assertThat(as(mapper, map("UserName", "a"), Relay.class))
        .isEqualTo(new Relay(null, Map.of("UserName", "a")));
  }

  record Named(
      int userID,
      int httpURLPath,
      int line2Text,
      int imageURLs,
      int _id,
      @AmqpField(name = "asIs") int given) {}

  @ParameterizedTest
  @CsvSource({
    "AS_DECLARED, userID httpURLPath line2Text imageURLs _id asIs",
    "SNAKE_CASE, user_id http_url_path line2_text image_urls _id asIs",
    "PASCAL_CASE, UserID HttpURLPath Line2Text ImageURLs _Id asIs",
    "KEBAB_CASE, user-id http-url-path line2-text image-urls _id asIs",
    "UPPER_SNAKE_CASE, USER_ID HTTP_URL_PATH LINE2_TEXT IMAGE_URLS _ID asIs"
  })
  void aNamingSpellsTheKeysThatNoAnnotationGives(Naming naming, String keys) {
    AmqpMapper mapper =
        AmqpMapper.builder().generatedCode(Generation.ON).strict(true).naming(naming).build();
    var value = new Named(1, 2, 3, 4, 5, 6);
    assertThat(
            String.join(
                " ",
                mapper.read(mapper.write(value), new TypeRef<Map<String, Integer>>() {}).keySet()))
        .isEqualTo(keys);
    assertThat(as(mapper, value, Named.class)).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatHasNamingAndFailsOnUnknownFieldsOnRequest(Wire wire) {
    Mapper mapper =
        wire.mapper(
            builder -> {
              builder.naming(Naming.SNAKE_CASE);
              builder.failOnUnknownFields(true);
            });
    assertThat(mapper.write(new Address("p", 1)))
        .isEqualTo(Trips.bytesOf(mapper, map("post_code", "p", "number", 1)));
    assertThat(as(mapper, HOME, Address.class)).isEqualTo(ANN.homeAddress);
    assertThatThrownBy(() -> as(mapper, map("colour", "red"), Address.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith("Unknown field \"colour\"; the class has ")
        .hasMessageContaining("\"post_code\"");
    assertThatThrownBy(() -> as(mapper, map("Number", 2, "number", 1), Address.class))
        .hasMessageStartingWith("Unknown field \"Number\"");
  }

  @AmqpComposite
  record Pair(int first, int second) {}

  @ParameterizedTest
  @EnumSource(names = {"AMQP", "MESSAGE_PACK"})
  void aValueAfterTheLastFieldIsUnknownUnlessItIsNull(Wire wire) {
    Mapper mapper = wire.mapper(builder -> builder.failOnUnknownFields(true));
    assertThat(as(mapper, Arrays.asList(1, 2, null), Pair.class)).isEqualTo(new Pair(1, 2));
    assertThatThrownBy(() -> as(mapper, Arrays.asList(1, 2, null, 4), Pair.class))
        .hasMessageStartingWith("Unknown field at index 3; the class has 2 fields at Pair");
    assertThat(as(mapper, map("colour", "red"), Relay.class).rest).containsOnlyKeys("colour");
  }

  enum State {
    @AmqpChoice(aliases = "running")
    IN_PROGRESS,
    @AmqpChoice("A-")
    MINUS,
    @AmqpChoice(fallback = true)
    OTHER
  }

  record Task(State state) {}

  record Text(String state) {}

  @ParameterizedTest
  @EnumSource
  void enumNamesHaveTheSameTolerance(Wire wire) {
    for (String name : List.of("InProgress", "in-progress", "running", "RUNNING")) {
      assertThat(as(wire.mapper(), new Text(name), Task.class).state).isEqualTo(State.IN_PROGRESS);
    }
    assertThat(as(wire.mapper(), new Text("A"), Task.class).state).isEqualTo(State.OTHER);
  }

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum Code {
    @AmqpChoice(value = "1", aliases = "0x10")
    ONE
  }

  enum Clash {
    @AmqpChoice(aliases = "B")
    A,
    B
  }

  record Clashing(@AmqpField(aliases = "b") int a, int b) {}

  @Test
  void aStrictMapperTakesAnAliasOfAChoiceButNoNearName() {
    assertThat(STRICT.read(bytes("5010"), Code.class)).isEqualTo(Code.ONE);
    assertThat(STRICT.write(Code.ONE)).isEqualTo(bytes("5001"));
    assertThatThrownBy(() -> STRICT.read(bytes("a306'monday'"), DayOfWeek.class))
        .hasMessageContaining("but found \"monday\"");
  }

  @Test
  void anAliasThatIsAnothersNameIsAMistake() {
    assertThatThrownBy(() -> STRICT.write(Clash.A))
        .hasMessage("Clash.A: its alias \"B\" is also a value of B. Remove it from aliases");
    assertThatThrownBy(() -> STRICT.write(new Clashing(1, 2)))
        .hasMessage(
            "Clashing.a: the alias \"b\" is also a name of Clashing.b. Remove it from aliases");
  }

  @Test
  void aClassWithNoDescriptorReadsADescribedMapAndSaysWhatWouldReadTheRest() {
    byte[] map = bytes("00 a309'Shop.Home' c11804 a308'PostCode' a101'p' a306'Number' 5401");
    assertThat(Wire.AMQP.mapper().read(map, Address.class)).isEqualTo(ANN.homeAddress);
    assertThatThrownBy(() -> STRICT.read(map, Address.class))
        .hasMessageContaining("Shop.Home")
        .hasMessageContaining(
            "a class with @AmqpComposite(descriptor = \"Shop.Home\", encoding = MAP) would read it");
    assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes("00 5312 c00502 5401 5402"), Pair.class))
        .hasMessageContaining(
            "a class with @AmqpComposite(code = 0x12L) would read it at Pair (offset 0)");
  }

  @Test
  void aWholeMessageInPlaceOfItsBodySaysWhatWouldReadIt() {
    for (String message :
        List.of("00 5370 45 00 5377 c10100", "00 5377 a101'a'", "00 a310'amqp:data:binary' a000")) {
      for (Class<?> type : List.of(Pair.class, String.class)) {
        assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes(message), type))
            .hasMessageContaining("; that is a section of a message, which MessageMapper reads");
      }
    }
  }

  @Test
  void aDescribedValueThatIsCutOffIsNamedAsFarAsItGoes() {
    assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes("00 5312"), String.class))
        .hasMessage("Expected string but found descriptor 0x12 (offset 0)");
    assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes("00 53"), String.class))
        .hasMessage("Expected string but found described (offset 0)");
  }

  @AmqpComposite(code = 0x12)
  record Listed(int number) {}

  @Test
  void aCompositeThatComesAsAMapSaysWhatWouldReadIt() {
    assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes("00 5312 c10100"), Listed.class))
        .hasMessage(
            "Expected list but found map; encoding = MAP in @AmqpComposite would read it at Listed (offset 3)");
  }
}
