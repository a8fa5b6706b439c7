package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SubtypesTest {
  sealed interface Outcome {}

  @AmqpComposite(descriptor = "example:accepted", code = 1, provides = "final")
  record Accepted() implements Outcome {}

  @AmqpComposite(code = 2)
  record Received(int section) implements Outcome {}

  sealed interface MessageId {}

  @AmqpRestricted
  record ByNumber(UnsignedLong value) implements MessageId {}

  @AmqpRestricted
  record ByUuid(UUID value) implements MessageId {}

  @AmqpRestricted
  record ByBytes(Binary value) implements MessageId {}

  @AmqpRestricted
  record ByText(String value) implements MessageId {}

  @AmqpSubtypes(Cat.class)
  interface Pet {}

  @AmqpComposite(code = 3)
  record Cat() implements Pet {}

  @AmqpComposite(code = 4)
  record Dog() implements Pet {}

  @AmqpComposite
  record Home(Pet pet) {}

  @AmqpComposite
  record Settled(@AmqpField(requires = "final") Outcome outcome) {}

  @AmqpComposite
  record Open(@AmqpField(requires = "final") Object state) {}

  @AmqpComposite(code = 1)
  record Impostor() {}

  sealed interface Result<T> {}

  @AmqpComposite(code = 5)
  record Ok<T>(T value) implements Result<T> {}

  @AmqpComposite(code = 6)
  record Failed<T>(String why) implements Result<T> {}

  private static final AmqpMapper REGISTERED =
      AmqpMapper.builder().generatedCode(Generation.ON).register(Outcome.class, Dog.class).build();

  @Test
  void aSealedInterfaceNeedsNoRegistration() {
    assertWire(
        new TypeRef<List<Outcome>>() {},
        List.of(new Accepted(), new Received(1)),
        list("00 5301 45", "00 5302" + list("5401")));
    assertThat(Checks.MAPPER.read(bytes("00" + sym("example:accepted") + "45"), Outcome.class))
        .isEqualTo(new Accepted());
  }

  @Test
  void anUnknownDescriptorIsAnErrorThatListsTheKnownOnes() {
    assertUnreadable(
        "00 5309 45",
        Outcome.class,
        "Expected Outcome (one of example:accepted (0x1), 0x2) but found descriptor 0x9 at Outcome (offset 0)");
  }

  @Test
  void alternativesWithNoDescriptorAreChosenByWireType() {
    assertWire(
        new TypeRef<List<MessageId>>() {},
        List.of(
            new ByNumber(UnsignedLong.of(1)),
            new ByUuid(new UUID(0, 0)),
            new ByBytes(Binary.of()),
            new ByText("id")),
        list("5301", "98" + "00".repeat(16), "a000", str("id")));
    assertThat(Checks.MAPPER.read(bytes("52 07"), MessageId.class))
        .isEqualTo(new ByNumber(UnsignedLong.of(7)));
    assertUnreadable(
        Checks.STRICT,
        "52 07",
        MessageId.class,
        "Expected MessageId (one of ulong, uuid, binary, string) but found uint at MessageId (offset 0)");
  }

  @Test
  void subtypesMayBeListedOrRegistered() {
    assertWire(new Home(new Cat()), list("00 5303 45"));
    assertWire(REGISTERED, new Home(new Dog()), list("00 5304 45"));
    assertUnwritable(
        new Home(new Dog()),
        "Dog is not a known subtype of Pet; register it, or list it in @AmqpSubtypes at Home.pet");
  }

  @Test
  void aSubtypeInheritsTheTypeArguments() {
    assertWire(
        new TypeRef<Result<Received>>() {},
        new Ok<>(new Received(1)),
        "00 5305" + list("00 5302" + list("5401")));
  }

  @Test
  void anArchetypeIsEnforcedBothWays() {
    assertWire(new Settled(new Accepted()), list("00 5301 45"));
    assertUnwritable(
        new Settled(new Received(1)),
        "Received is not a known type that provides final at Settled.outcome");
    assertUnreadable(
        list("00 5302 45"),
        Settled.class,
        "Expected final (one of example:accepted (0x1)) but found descriptor 0x2 at Settled.outcome (offset 3)");
  }

  @Test
  void anObjectFieldTakesRegisteredProvidersAndKeepsUnknownDescriptors() {
    assertWire(REGISTERED, new Open(new Accepted()), list("00 5301 45"));
    assertWire(REGISTERED, new Open(Described.of(UnsignedLong.of(9), true)), list("00 5309 41"));
    assertUnwritable(
        REGISTERED,
        new Open("text"),
        "String is not a known type that provides final at Open.state");
    assertUnreadable(
        REGISTERED,
        list("00 5304 45"),
        Open.class,
        "Expected final (one of example:accepted (0x1)) but found descriptor 0x4 at Open.state (offset 3)");
  }

  @Test
  void anUntypedReadGivesRegisteredClassesAtAnyDepth() {
    byte[] input = bytes(map("41", list("00 5304 45", "00 5303 45")));
    assertThat(REGISTERED.read(input))
        .isEqualTo(Map.of(true, List.of(new Dog(), Described.of(UnsignedLong.of(3), List.of()))));
  }

  @Test
  void anUntypedArrayOfARegisteredClassIsWrittenBackAsItCame() {
    byte[] input = bytes(array("00 5302 d0", "00000006 00000001 5401"));
    var read = (AmqpArray) REGISTERED.read(input);
    assertThat(read.elements()).containsExactly(new Received(1));
    assertThat(REGISTERED.write(read)).isEqualTo(input);
  }

  @Test
  void mereUseDoesNotRegister() {
    byte[] written = Checks.MAPPER.write(new Dog());
    assertThat(Checks.MAPPER.read(written)).isEqualTo(Described.of(UnsignedLong.of(4), List.of()));
  }

  @Test
  void twoTypesCannotClaimOneDescriptor() {
    assertThatThrownBy(
            () ->
                AmqpMapper.builder()
                    .generatedCode(Generation.ON)
                    .register(Outcome.class, Impostor.class)
                    .build())
        .isInstanceOf(ModelException.class)
        .hasMessage(
            "Impostor: its descriptor 0x1 is also that of Accepted. Give each type its own descriptor");
  }
}
