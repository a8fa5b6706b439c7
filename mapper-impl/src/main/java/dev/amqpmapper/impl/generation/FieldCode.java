package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * Generates the static methods for one field. With a few of these to each field, the methods that
 * call them stay under the 8,000 bytes that HotSpot will compile, and the JIT decides how many to
 * inline. The comment on each method gives the Java that it stands for.
 */
final class FieldCode {
  private static final int PRIVATE_STATIC = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
  private static final MethodType WRITE = methodType(void.class, Object.class, Object.class);
  private static final MethodType SEEK = methodType(Object[].class, Object.class, Object[].class);

  private final Slot<?, ?> slot;
  private final int index;
  private final ObjectSupport<?, ?> support;
  private final boolean keyed;
  private final Class<?> type;
  private final @Nullable Unboxed<?, ?> unboxed;

  FieldCode(Slot<?, ?> slot, int index, ObjectSupport<?, ?> support, boolean keyed) {
    this.slot = slot;
    this.index = index;
    this.support = support;
    this.keyed = keyed;
    this.type = Code.erase(slot.property().type().raw());
    this.unboxed = type.isPrimitive() && slot.codec() instanceof Unboxed<?, ?> codec ? codec : null;
  }

  Field field() {
    return slot.property().field();
  }

  Class<?> type() {
    return type;
  }

  void define(HiddenClass owner) {
    owner.method(PRIVATE_STATIC, name("write"), WRITE, this::write);
    owner.method(PRIVATE_STATIC, name("read"), readType(), this::read);
    if (keyed) {
      owner.method(PRIVATE_STATIC, name("seek"), SEEK, this::seek);
    }
  }

  /** Writes the field, given the writer and the object on the stack. */
  void callWrite(Code code) {
    code.callOwn(name("write"), WRITE);
  }

  /** Pushes the field's value. The local {@code rest} holds what was read out of order, or null. */
  void callRead(Code code, int in, int rest) {
    code.load(in);
    if (keyed) {
      code.op(Opcodes.DUP)
          .load(rest)
          .callOwn(name("seek"), SEEK)
          .op(Opcodes.DUP)
          .store(rest, Object.class);
    }
    code.callOwn(name("read"), readType());
  }

  private String name(String verb) {
    return verb + "$" + index + "$" + slot.property().javaName();
  }

  private MethodType readType() {
    return keyed ? methodType(type, Object.class, Object[].class) : methodType(type, Object.class);
  }

  /**
   *
   *
   * <pre>{@code
   * try {
   *   var value = object.field;
   *   if (value == null) { slot.writeAbsent(out); return; }
   *   layout.beforeValue(out);
   *   encoder.write(out, value);
   * } catch (Exception e) { throw slot.writeFailed(e); }
   * }</pre>
   */
  private void write(Code code) {
    int out = 0;
    int value = 2;
    code.guarded(
        () -> {
          code.invoke(slot.property().getter(), methodType(type, Object.class), () -> code.load(1));
          if (!type.isPrimitive()) {
            writeIfAbsent(code, out);
          }
          code.store(value, type)
              .constant(slot.layout(), FieldLayout.class)
              .load(out)
              .call(FieldLayout.class, "beforeValue");
          if (unboxed != null) {
            code.constant(unboxed.writer(), ObjLongConsumer.class)
                .load(out)
                .load(value, type)
                .toBits(type)
                .call(ObjLongConsumer.class, "accept");
          } else {
            code.constant(slot.codec().encoder(), Encoder.class)
                .load(out)
                .load(value, type)
                .box(type)
                .call(Encoder.class, "write");
          }
          code.returning(void.class);
        },
        () -> code.constant(slot, Slot.class).op(Opcodes.SWAP).call(Slot.class, "writeFailed"));
  }

  private void writeIfAbsent(Code code, int out) {
    UnaryOperator<@Nullable Object> present = slot.present();
    if (present != null) {
      code.constant(present, Function.class).op(Opcodes.SWAP).call(Function.class, "apply");
    }
    var hasValue = new Label();
    code.op(Opcodes.DUP).jump(Opcodes.IFNONNULL, hasValue);
    code.constant(slot, Slot.class).load(out).call(Slot.class, "writeAbsent").returning(void.class);
    code.mark(hasValue);
  }

  /**
   *
   *
   * <pre>{@code
   * if (rest != null) return rest[index];
   * try {
   *   if (!layout.skipAbsent(in)) {
   *     var value = decoder.read(in);
   *     if (value != null) return value;
   *   }
   *   return slot.readAbsent(offset);
   * } catch (Exception e) { throw slot.readFailed(e, offset); }
   * }</pre>
   */
  private void read(Code code) {
    int in = 0;
    int rest = 1;
    int offset = 2;
    if (keyed) {
      var inOrder = new Label();
      code.load(rest).jump(Opcodes.IFNULL, inOrder);
      code.load(rest).number(index).op(Opcodes.AALOAD).unbox(type).returning(type).mark(inOrder);
    }
    code.constant(slot.wire(), Wire.class)
        .load(in)
        .call(Wire.class, "offset")
        .store(offset, long.class);
    code.guarded(
        () -> {
          var absent = new Label();
          code.constant(slot.layout(), FieldLayout.class)
              .load(in)
              .call(FieldLayout.class, "skipAbsent")
              .jump(Opcodes.IFNE, absent);
          if (unboxed != null) {
            code.constant(unboxed.reader(), ToLongFunction.class)
                .load(in)
                .call(ToLongFunction.class, "applyAsLong")
                .fromBits(type)
                .returning(type);
          } else {
            var isNull = new Label();
            code.constant(slot.codec().decoder(), Decoder.class)
                .load(in)
                .call(Decoder.class, "read");
            code.op(Opcodes.DUP)
                .jump(Opcodes.IFNULL, isNull)
                .unbox(type)
                .returning(type)
                .mark(isNull)
                .op(Opcodes.POP);
          }
          code.mark(absent)
              .constant(slot, Slot.class)
              .load(offset, long.class)
              .call(Slot.class, "readAbsent")
              .unbox(type)
              .returning(type);
        },
        () ->
            code.constant(slot, Slot.class)
                .op(Opcodes.SWAP)
                .load(offset, long.class)
                .call(Slot.class, "readFailed"));
  }

  /**
   * {@code return rest != null || layout.skipKey(in) ? rest : support.readUnordered(in, index);}
   */
  private void seek(Code code) {
    int in = 0;
    int rest = 1;
    var done = new Label();
    code.load(rest).jump(Opcodes.IFNONNULL, done);
    code.constant(slot.layout(), FieldLayout.class)
        .load(in)
        .call(FieldLayout.class, "skipKey")
        .jump(Opcodes.IFNE, done);
    code.constant(support, ObjectSupport.class)
        .load(in)
        .number(index)
        .call(ObjectSupport.class, "readUnordered")
        .returning(Object.class);
    code.mark(done).load(rest).returning(Object.class);
  }
}
