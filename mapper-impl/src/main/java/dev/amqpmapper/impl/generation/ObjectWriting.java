package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Slot;
import dev.amqpmapper.internal.bytes.Output;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Generates the {@link DirectWriter} of a record or class. */
final class ObjectWriting {
  private final ObjectClasses<?, ?> object;
  private final ObjectCodec<?, ?> codec;
  private final DirectFrame frame;
  private final HiddenClass generated;

  ObjectWriting(ObjectClasses<?, ?> object) {
    this.object = object;
    this.codec = object.codec();
    this.frame = object.frame();
    this.generated = object.newClass("$Writer", DirectWriter.class);
  }

  /**
   * Generates the code for a whole object.
   *
   * <pre>{@code
   * if (value.getClass() != type || (at = frame.open(out, at, size, depth)) < 0) return DECLINED;
   * codec.beforeWrite(value);
   * <fields>
   * return frame.close(out, at - nulls, size - nulls, depth);
   * }</pre>
   */
  DirectWriter whole() {
    var method = new WriteMethod(generated.override("write"));
    Code code = method.code;
    var decline = new Label();
    code.call(Object.class, "getClass", method.value).push(codec.model().type().raw());
    code.jump(Opcodes.IF_ACMPNE, decline);
    method.open(frame, codec.size(), method.depth, decline);
    if (!codec.model().beforeWrite().isEmpty()) {
      code.call(ObjectCodec.class, "beforeWrite", codec, method.value);
    }
    Local nulls = code.push(0).keep();
    writeFields(method, method.depth.plus(frame.levels()), 0, nulls);
    Object size = codec.size();
    if (frame.dropsNulls()) {
      code.push(method.at).push(nulls).op(Opcodes.ISUB, int.class).set(method.at);
      size = code.push(size).push(nulls).op(Opcodes.ISUB, int.class).keep();
    }
    method.close(frame, size, method.depth);
    code.finish(method.at).mark(decline).finish(Steps.DECLINED);
    return (DirectWriter) generated.instantiate();
  }

  /** Generates the code for the fields alone. */
  DirectWriter fields() {
    var method = new WriteMethod(generated.override("write"));
    finishFields(method, 0, method.code.push(0).keep());
    return (DirectWriter) generated.instantiate();
  }

  private void finishFields(WriteMethod method, int from, Local nulls) {
    writeFields(method, method.depth, from, nulls);
    method.code.setField(method.out, "nulls", nulls).finish(method.at);
  }

  /**
   * Emits the fields from one on, with a further method for any that do not fit in this one.
   *
   * <pre>{@code
   * try {
   *   field = 0; <room, or else goto full>; start = at;
   *   <first field>; nulls = countNulls(out, start, at, ..., nulls);
   *   field = 1; ...
   * } catch (Exception e) { throw codec.writeFailed(e, field); }
   * goto done;
   * full: at = rest.write(out, at, value, field, nulls, depth); nulls = out.nulls;
   * }</pre>
   */
  private void writeFields(WriteMethod method, Sum depth, int from, Local nulls) {
    Code code = method.code;
    int count = codec.slots().size();
    int to = Math.min(count, from + ObjectClasses.FIELDS_PER_METHOD);
    Local field = code.push(0).keep();
    Local start = code.local(int.class);
    var written = new Label();
    var full = new Label();
    var done = new Label();
    Label guarded = code.here();
    for (int i = from; i < to; i++) {
      code.push(i).set(field).push(method.at).set(start);
      if (i == from || !object.fields().get(i - 1).isFixed()) {
        makeRoom(method, i, to, full);
      }
      if (object.hasOwnMethod(i)) {
        code.callOwn(ownMethod(i), method.out, method.at, method.value, depth).set(method.at);
      } else {
        writeField(method, depth, i);
      }
      if (frame.dropsNulls() && mayBeAmongLastNulls(i)) {
        int positions = codec.slots().get(i).gap() + 1;
        int nullCode = object.format().nullCode();
        code.call(
            Steps.class, "countNulls", method.out, start, method.at, positions, nullCode, nulls);
        code.set(nulls);
      }
    }
    Local failure = code.jump(written).handle(guarded);
    code.call(ObjectCodec.class, "writeFailed", codec, failure, field).raise().mark(full);
    code.call(
        RestOfFields.class,
        "write",
        object.rest(),
        method.out,
        method.at,
        method.value,
        field,
        nulls,
        depth);
    code.set(method.at).field(method.out, "nulls").set(nulls).jump(done).mark(written);
    if (to < count) {
      MethodType type = generated.inherited("write").type().appendParameterTypes(int.class);
      var further = new HiddenClass.Own("from" + to, type, true);
      code.callOwn(further, method.out, method.at, method.value, depth, nulls);
      code.set(method.at).field(method.out, "nulls").set(nulls);
      var next = new WriteMethod(generated.define(further));
      finishFields(next, to, next.code.parameter(4));
    }
    code.mark(done);
  }

  /**
   * Emits one test of the room for a field and for all that follow while they are of fixed size.
   */
  private void makeRoom(WriteMethod method, int first, int to, Label full) {
    int room = object.fields().get(first).room();
    for (int i = first + 1; i < to && object.fields().get(i - 1).isFixed(); i++) {
      room += object.fields().get(i).room();
    }
    var done = new Label();
    Code code = method.code;
    code.call(Output.class, "hasRoom", method.out, method.at, room).jump(Opcodes.IFNE, done);
    code.call(Output.class, "makeRoom", method.out, method.at, room).jump(Opcodes.IFEQ, full);
    code.mark(done);
  }

  /** Returns false if this field or a later one is a primitive that no codec of the user's has. */
  private boolean mayBeAmongLastNulls(int field) {
    for (int i = field; i < codec.slots().size(); i++) {
      if (codec.slots().get(i).property().type().raw().isPrimitive()
          && object.fields().get(i).form() != null) {
        return false;
      }
    }
    return true;
  }

  private HiddenClass.Own ownMethod(int field) {
    var own =
        new HiddenClass.Own(object.methodName(field), generated.inherited("write").type(), true);
    var method = new WriteMethod(generated.define(own));
    writeField(method, method.depth, field);
    method.code.finish(method.at);
    return own;
  }

  private void writeField(WriteMethod method, Sum depth, int field) {
    Code code = method.code;
    int scope = code.beginScope();
    Slot<?, ?> slot = codec.slots().get(field);
    Local value = code.callHandle(slot.property().getter(), method.value).keep();
    if (slot.toWire() != null) {
      value = code.call(Function.class, "apply", slot.toWire(), value).keep();
    }

    object.fields().get(field).write(method, value, codec.valuesBefore(field), depth);
    code.endScope(scope);
  }
}
