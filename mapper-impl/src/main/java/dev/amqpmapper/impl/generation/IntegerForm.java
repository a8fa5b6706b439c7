package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.IntegerCodec;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.value.AmqpType;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * An integer: one of the format's static methods, and a test that both types hold the value.
 *
 * @param calls the methods, which deal in a {@code long}
 * @param type the primitive, or the unsigned class
 * @param range the values that are in both types
 */
record IntegerForm(ScalarForm calls, Class<?> type, IntegerRange range) implements Form {
  static @Nullable Form of(DirectFormat<?, ?> format, IntegerCodec<?, ?> codec) {
    String name = format.nameOf(codec.range().type(), true);
    IntegerRange held = codec.held();
    return name == null || held == null
        ? null
        : new IntegerForm(ScalarForm.of(format, name), codec.type(), codec.range().within(held));
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local integer = code.narrow(value, type, decline);
    if (!type.isPrimitive()) {
      integer = code.call(Number.class, "longValue", integer).keep();
    }
    if (!type.isPrimitive() || !covers(requireNonNull(IntegerRange.heldBy(type)))) {
      requireInRange(code, integer, decline);
    }
    calls.write(method, integer, depth, decline);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    Local bits = code.local(long.class);
    calls.read(method, bits, limit, depth, decline);
    if (!covers(IntegerRange.of(AmqpType.LONG))) {
      requireInRange(code, bits, decline);
    }
    if (type.isPrimitive()) {
      code.push(bits).convert(type).set(result);
    } else {
      code.call(IntegerRange.class, "toUnsigned", range, bits).set(result);
    }
  }

  private boolean covers(IntegerRange other) {
    return range.contains(other.min()) && range.contains(other.max());
  }

  private void requireInRange(Code code, Local value, Label decline) {
    code.call(IntegerRange.class, "contains", range, value).jump(Opcodes.IFEQ, decline);
  }

  @Override
  public int fixedSize() {
    return calls.fixedSize();
  }
}
