package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.testing.Generation;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class CustomCodecsTest {
  record Money(long cents) {}

  static final class MoneyCodec implements AmqpCodec<Money> {
    @Override
    public void write(AmqpWriter writer, Money value) {
      writer.writeString(Long.toString(value.cents()));
    }

    @Override
    public Money read(AmqpReader reader) {
      return new Money(Long.parseLong(reader.readString()));
    }
  }

  static final class Negated implements AmqpCodec<Integer> {
    @Override
    public void write(AmqpWriter writer, Integer value) {
      writer.writeInt(-value);
    }

    @Override
    public Integer read(AmqpReader reader) {
      return -reader.readInt();
    }
  }

  @AmqpUsing(FlagCodec.class)
  record Flag(boolean up) {}

  /** Writes nothing for a lowered flag, and reads nothing at all. */
  static final class FlagCodec implements AmqpCodec<Flag> {
    @Override
    public void write(AmqpWriter writer, Flag value) {
      if (value.up()) {
        writer.writeBoolean(true);
      }
    }

    @Override
    public Flag read(AmqpReader reader) {
      return new Flag(false);
    }
  }

  @AmqpComposite
  record Bill(Money total, Money[] parts, Object any) {}

  @AmqpComposite
  record PerField(
      @AmqpUsing(Negated.class) int owed,
      int paid,
      @AmqpUsing(MoneyCodec.class) Optional<Money> tip) {}

  private static final AmqpMapper MONEY =
      AmqpMapper.builder()
          .generatedCode(Generation.ON)
          .codec(Money.class, new MoneyCodec())
          .build();

  @Test
  void aCodecForATypeServesFieldsArraysAndUntypedValues() {
    var money = new Money(5);
    assertWire(
        MONEY, new Bill(money, new Money[] {money}, null), list(str("5"), array("a1", "01 '5'")));
    assertThat(MONEY.write(new Bill(null, null, List.of(money))))
        .isEqualTo(bytes(list("40", "40", list(str("5")))));
  }

  @Test
  void aCodecForABoxAlsoServesThePrimitive() {
    AmqpMapper mapper =
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .codec(Integer.class, new Negated())
            .build();
    assertWire(mapper, new int[] {1}, array("71", "ffffffff"));
    assertThat(mapper.write(List.of(1))).isEqualTo(bytes(list("54ff")));
  }

  @Test
  void aListOfTheUsersOwnIsWrittenByItsClassWhereverItIs() {
    @AmqpRestricted(code = 1)
    record Tagged(int value) {}
    var subclass = new ArrayList<Object>(List.of(new Tagged(1))) {};
    assertThat(Checks.MAPPER.write(Map.of(true, subclass)))
        .isEqualTo(bytes(map("41", list("00 5301 5401"))));
  }

  @Test
  void aFieldOrClassCanNameItsCodec() {
    assertWire(new PerField(1, 1, Optional.of(new Money(5))), list("54ff", "5401", str("5")));
    assertThat(Checks.MAPPER.write(new Flag(true))).isEqualTo(bytes("41"));
  }

  @Test
  void whatACodecThrowsIsTheCause() {
    assertThatThrownBy(() -> MONEY.read(bytes(list(str("x"))), Bill.class))
        .isInstanceOf(DecodeException.class)
        .hasMessage("NumberFormatException: For input string: \\\"x\\\" at Bill.total (offset 3)")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @Test
  void aCodecMustTakeExactlyOneValue() {
    assertUnwritable(
        List.of(new Flag(false)), "FlagCodec must write exactly one whole value at [0]");
    assertUnreadable(
        "41", Flag.class, "FlagCodec must read exactly one whole value at Flag (offset 0)");
  }

  @Test
  void aFactoryServesAFamilyOfTypes() {
    AmqpCodec.Factory references =
        (type, context) -> {
          if (!(type instanceof ParameterizedType generic)
              || generic.getRawType() != AtomicReference.class) {
            return null;
          }
          AmqpCodec<Object> content = context.codec(generic.getActualTypeArguments()[0]);
          return new AmqpCodec<AtomicReference<?>>() {
            @Override
            public void write(AmqpWriter writer, AtomicReference<?> value) {
              content.write(writer, value.get());
            }

            @Override
            public AtomicReference<?> read(AmqpReader reader) {
              return new AtomicReference<>(content.read(reader));
            }
          };
        };
    AmqpMapper mapper =
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .codecFactory(references)
            .codec(Money.class, new MoneyCodec())
            .build();
    var type = new TypeRef<AtomicReference<Money>>() {};
    assertThat(mapper.write(new AtomicReference<>(new Money(5)), type)).isEqualTo(bytes(str("5")));
    assertThat(mapper.read(bytes(str("6")), type)).hasValue(new Money(6));
  }

  @Test
  void aFactoryCanWrapTheNextCodec() {
    AmqpCodec.Factory tagging =
        (type, context) -> type == Money.class ? tagged(context.next()) : null;
    assertWire(
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .codecFactory(tagging)
            .codec(Money.class, new MoneyCodec())
            .build(),
        new Money(5),
        "00 5307" + str("5"));
    assertWire(
        AmqpMapper.builder().generatedCode(Generation.ON).codecFactory(tagging).build(),
        new Money(5),
        "00 5307" + map(str("cents"), "5505"));
  }

  private static AmqpCodec<Object> tagged(AmqpCodec<Object> next) {
    var tag = Descriptor.of(7);
    return new AmqpCodec<>() {
      @Override
      public void write(AmqpWriter writer, Object value) {
        next.write(writer.beginDescribed(tag), value);
        writer.endDescribed();
      }

      @Override
      public Object read(AmqpReader reader) {
        reader.beginDescribed(tag);
        Object value = next.read(reader);
        reader.endDescribed();
        return value;
      }
    };
  }
}
