package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.internal.bytes.Encoded;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Generates the {@link DirectReader} of a record or class. */
final class ObjectReading {
  private final ObjectClasses<?, ?> object;
  private final ObjectCodec<?, ?> codec;
  private final DirectFrame frame;
  private final Creation creation;
  private final HiddenClass generated;

  ObjectReading(ObjectClasses<?, ?> object) {
    this.object = object;
    this.codec = object.codec();
    this.frame = object.frame();
    this.creation = new Creation(codec);
    this.generated = object.newClass("$Reader", DirectReader.class);
  }

  /** Generates the code for a whole object. */
  DirectReader whole() {
    var method = new ReadMethod(generated.override("read"));
    Code code = method.code;
    var decline = new Label();
    Local start = code.push(method.at).keep();
    ReadMethod.Entered inside =
        method.enter(frame, method.limit, code.parameter(4).plus(0), decline);
    if (codec.isWrapper()) {
      readContent(method, inside, start, decline);
    } else {
      readFields(method, inside, start);
    }
    code.mark(decline).finish(null);
    return (DirectReader) generated.instantiate();
  }

  /** Generates the code for the fields alone. */
  DirectReader fields() {
    var method = new ReadMethod(generated.override("readFields"));
    readFields(method, method.entered(), method.code.parameter(6));
    return (DirectReader) generated.instantiate();
  }

  /** Emits the one field of a wrapper, which declines as a whole if that does. */
  private void readContent(
      ReadMethod method, ReadMethod.Entered inside, Local start, Label decline) {
    Code code = method.code;
    Local content = code.push(method.at).keep();
    Local value = code.local(object.typeOf(0));
    var done = new Label();
    Label guarded = code.here();
    object.fields().get(0).readValue(method, value, inside.end(), inside.depth(), content, decline);
    Local failure = code.jump(done).handle(guarded);
    code.call(ObjectCodec.class, "readFailed", codec, failure, 0, method.offsetOf(content));
    code.raise().mark(done);
    create(method, List.of(value), start);
  }

  /**
   * Emits the fields, and the making of the object that began at an index.
   *
   * <pre>{@code
   * try {
   *   field = 0; <key, or else goto rest>; start = at; value0 = <first field>;
   *   field = 1; ...
   * } catch (Exception e) { throw codec.readFailed(e, field, start); }
   * if (size <= count && frame.endsAt(at, end)) return <new object>;
   * rest: values = {value0, ...}; rest.read(..., values, field); return codec.create(values);
   * }</pre>
   */
  private void readFields(ReadMethod method, ReadMethod.Entered inside, Local began) {
    Code code = method.code;
    List<Local> values = new ArrayList<>();
    while (isDirect(values.size())) {
      values.add(code.pushBlank(object.typeOf(values.size())).keep());
    }
    Local field = code.push(0).keep();
    Local start = code.push(0).keep();
    var rest = new Label();
    var done = new Label();
    Label guarded = code.here();
    for (int i = 0; i < values.size(); i++) {
      code.push(i).set(field);
      if (codec.isByName()) {
        skipKey(method, inside, i, rest);
      }
      code.push(method.at).set(start);
      readField(method, inside, i, values.get(i));
    }
    Local failure = code.jump(done).handle(guarded);
    code.call(ObjectCodec.class, "readFailed", codec, failure, field, method.offsetOf(start));
    code.raise().mark(done).push(values.size()).set(field);
    if (creation.canTake(values)) {
      code.jumpIf(inside.size(), Opcodes.IF_ICMPGT, values.size(), rest);
      code.call(DirectFrame.class, "endsAt", frame, method.at, inside.end())
          .jump(Opcodes.IFEQ, rest);
      creation.requirePresent(code, values, rest);
      create(method, values, began);
    }
    code.mark(rest);
    readRest(method, inside, values, field, began);
  }

  /** Returns whether a field is read here. Those after a gap are left to the general path. */
  private boolean isDirect(int field) {
    return field < Math.min(codec.slots().size(), ObjectClasses.FIELDS_PER_METHOD)
        && codec.slots().get(field).gap() == 0;
  }

  private void skipKey(ReadMethod method, ReadMethod.Entered inside, int field, Label otherwise) {
    Code code = method.code;
    Encoded key = Encoded.of(requireNonNull(codec.slots().get(field).key()).bytes());
    code.jumpIf(inside.size(), Opcodes.IF_ICMPLE, field, otherwise);
    code.call(Encoded.class, "isAt", key, method.bytes, method.at, inside.end());
    code.jump(Opcodes.IFEQ, otherwise).push(method.at.plus(key.length())).set(method.at);
  }

  private void readField(ReadMethod method, ReadMethod.Entered inside, int field, Local result) {
    Code code = method.code;
    if (!object.hasOwnMethod(field)) {
      readPlace(method, inside, field, result);
      return;
    }
    MethodType type =
        generated
            .inherited("read")
            .type()
            .appendParameterTypes(int.class)
            .changeReturnType(result.type());
    var own = new HiddenClass.Own(object.methodName(field), type, true);
    code.callOwn(
        own, method.in, method.bytes, method.at, inside.end(), inside.size(), inside.depth());
    code.set(result);
    method.advance();

    var callee = new ReadMethod(generated.define(own));
    Local value = callee.code.local(result.type());
    readPlace(callee, callee.entered(), field, value);
    callee.finish(value);
  }

  private void readPlace(ReadMethod method, ReadMethod.Entered inside, int field, Local result) {
    Sum fieldsLeft = inside.size().plus(-field);
    Object left =
        codec.isByName() ? new Code.Call(Steps.class, "afterKey", fieldsLeft) : fieldsLeft;
    object.fields().get(field).read(method, result, inside.end(), left, inside.depth());
  }

  private void readRest(
      ReadMethod method, ReadMethod.Entered inside, List<Local> values, Local done, Local start) {
    Code code = method.code;
    Local boxed = creation.boxed(code, values);
    code.call(
        RestOfFields.class,
        "read",
        object.rest(),
        method.in,
        method.bytes,
        method.at,
        inside.end(),
        inside.size(),
        inside.depth(),
        boxed,
        done);
    code.finish(new Code.Call(ObjectCodec.class, "create", codec, boxed, method.offsetOf(start)));
  }

  private void create(ReadMethod method, List<Local> values, Local start) {
    creation.finish(
        method.code.setField(method.in, "position", method.at), values, method.offsetOf(start));
  }
}
