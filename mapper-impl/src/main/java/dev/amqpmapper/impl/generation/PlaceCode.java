package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Element;
import dev.amqpmapper.impl.binding.Place;
import dev.amqpmapper.impl.binding.Slot;
import dev.amqpmapper.internal.bytes.Encoded;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * The code for one field or element: its form, a null, or else the general path. This is where a
 * value that declines is handed over.
 *
 * @param frame the container that it is in
 * @param place the field or element
 * @param form the form of its value, or null if it has none
 * @param nullCode the byte that is a null
 * @param general takes it to the general path
 */
record PlaceCode(
    DirectFrame frame,
    Place<?, ?> place,
    @Nullable Form form,
    int nullCode,
    HandOver<?, ?> general) {

  /** Returns how much room the code counts on: for any key, and a null or a value of fixed size. */
  int room() {
    int key =
        place instanceof Slot<?, ?> slot && slot.key() != null ? slot.key().bytes().length : 0;
    return key + Math.max(1, form == null ? 0 : form.fixedSize());
  }

  /** Returns whether no value takes more than the {@link #room}. */
  boolean isFixed() {
    return form != null
        && form.fixedSize() > 0
        && !(place instanceof Slot<?, ?> slot && slot.gap() > 0);
  }

  /**
   * Emits this, where {@code count} values come before it in the container. For a field, the caller
   * must have seen to the room.
   *
   * <pre>{@code
   * start = at;
   * at = <key>; at = value == null ? writeNull(out, at) : <form>;
   * if (at == DECLINED) at = general.write(out, start, value, count, depth);
   * }</pre>
   */
  void write(WriteMethod method, Local value, Object count, Sum depth) {
    Code code = method.code;
    int scope = code.beginScope();
    Local start = code.push(method.at).keep();
    var decline = new Label();
    var done = new Label();
    Slot<?, ?> slot = place instanceof Slot<?, ?> field ? field : null;
    if (slot == null) {
      method.requireRoom(room(), decline);
    } else if (slot.key() != null) {
      code.call(
              Steps.class, "putEncoded", method.bytes(), method.at, Encoded.of(slot.key().bytes()))
          .set(method.at);
    }
    if (slot == null || slot.gap() == 0) {
      writeValue(method, value, slot == null || slot.writesNull(), depth, decline, done);
    }
    code.mark(decline);
    code.call(HandOver.class, "write", general, method.out, start, value, count, depth);
    code.set(method.at).mark(done).endScope(scope);
  }

  private void writeValue(
      WriteMethod method, Local value, boolean nullable, Sum depth, Label decline, Label done) {
    Code code = method.code;
    var isNull = new Label();
    boolean mayBeNull = !value.type().isPrimitive();
    if (mayBeNull) {
      code.jumpIf(value, Opcodes.IFNULL, nullable ? isNull : decline);
    }
    if (form != null) {
      form.write(method, value, depth, decline);
    }
    code.jump(form != null ? done : decline);
    if (mayBeNull && nullable) {
      code.mark(isNull).call(Steps.class, "putCode", method.bytes(), method.at, nullCode);
      code.set(method.at).jump(done);
    }
  }

  /**
   * Emits this, where {@code left} values remain in the container. For a field that may be missing
   * from the end of a list, that can be zero or less.
   *
   * <pre>{@code
   * start = at;
   * if (left <= 0) result = <absent>;
   * else if (<form> does not decline) result = <its value>;
   * else if (<null at start>) { at = start + 1; result = <absent>; }
   * else result = general.read(in, bytes, start, end, left, depth);
   * }</pre>
   */
  void read(ReadMethod method, Local result, Local end, Object left, Sum depth) {
    Code code = method.code;
    int scope = code.beginScope();
    Local start = code.push(method.at).keep();
    var decline = new Label();
    var handOver = new Label();
    var absent = new Label();
    var done = new Label();
    if (place instanceof Slot<?, ?> slot && slot.key() == null) {
      code.jumpIf(left, Opcodes.IFLE, absent);
    }
    if (form != null) {
      readValue(method, result, end, depth, start, decline);
      code.jump(done).mark(decline);
    }
    if (!frame.sharesConstructor()
        && !(place instanceof Element<?, ?> other && !other.takesNull())) {
      code.call(Steps.class, "isCode", method.bytes, start, end, nullCode);
      code.jump(Opcodes.IFEQ, handOver).push(start.plus(1)).set(method.at);
      if (place instanceof Element<?, ?> element) {
        code.push(element.absent());
      } else if (((Slot<?, ?>) place).isBlankNull()) {
        code.mark(absent).push(null);
      } else {
        if (((Slot<?, ?>) place).mayBeMissing()) {
          code.call(Slot.class, "valueOf", place, null, method.offsetOf(start))
              .set(result)
              .jump(done);
        }
        code.mark(absent).call(Slot.class, "absent", place, method.offsetOf(start));
      }
      code.set(result).jump(done).mark(handOver);
    }
    code.call(HandOver.class, "read", general, method.in, method.bytes, start, end, left, depth);
    code.set(result);
    method.advance();
    code.mark(done).endScope(scope);
  }

  /** Emits the reading of a value by its form alone, which began at {@code start}. */
  void readValue(
      ReadMethod method, Local result, Local end, Sum depth, Local start, Label decline) {
    requireNonNull(form).read(method, result, end, depth, decline);
    if (place instanceof Slot<?, ?> slot && slot.fromWire() != null) {
      method.code.call(Slot.class, "valueOf", slot, result, method.offsetOf(start)).set(result);
    }
  }

  /** Emits the check that the container ends where its values do. */
  void requireEnd(ReadMethod method, ReadMethod.Entered inside) {
    Code code = method.code;
    var done = new Label();
    code.call(DirectFrame.class, "endsAt", frame, method.at, inside.end()).jump(Opcodes.IFNE, done);
    code.call(
        HandOver.class,
        "requireEnd",
        general,
        method.in,
        method.bytes,
        method.at,
        inside.end(),
        inside.depth());
    code.mark(done);
  }
}
