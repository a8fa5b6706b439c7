package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.binding.PrimitiveArrayCodec;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** An array of primitives, one element at a time, and none of them boxed. */
record PrimitiveArrayForm(PrimitiveArrayCodec<?, ?> codec, DirectFrame frame, PlaceCode element)
    implements Form {

  static <W, R> @Nullable Form of(Forms<W, R> forms, PrimitiveArrayCodec<W, R> codec) {
    DirectFrame frame = forms.frameOf(codec.frame());
    Form form = forms.of(codec.element().codec());
    return frame == null || frame.sharesConstructor() || form == null
        ? null
        : new PrimitiveArrayForm(codec, frame, forms.place(frame, codec.element(), form));
  }

  @Override
  public boolean isLarge() {
    return true;
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local array = code.narrow(value, codec.component().arrayType(), decline);
    Local size = code.push(array).op(Opcodes.ARRAYLENGTH, int.class).keep();
    method.open(frame, size, depth, decline);

    var loop = new Loop(code, size);
    Label guarded = code.here();
    Local item = code.element(array, loop.index).keep();
    element.write(method, item, loop.index, depth.plus(frame.levels()));
    loop.end(guarded, Failures.class, "writingElement", loop.index);

    method.close(frame, size, depth);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    ReadMethod.Entered inside = method.enter(frame, limit, depth, decline);
    Local size = inside.size();
    Local array = code.local(codec.component().arrayType());
    code.call(PrimitiveArrayCodec.class, "newArray", codec, size).set(array);

    var loop = new Loop(code, size);
    Object offset = method.offsetOf(code.push(method.at).keep());
    Label guarded = code.here();
    var hasRoom = new Label();
    code.push(loop.index).push(array).op(Opcodes.ARRAYLENGTH, int.class);
    code.jump(Opcodes.IF_ICMPLT, hasRoom);
    code.call(PrimitiveArrayCodec.class, "withRoomFor", codec, array, loop.index, size);
    code.set(array).mark(hasRoom);
    Local item = code.local(codec.component());
    element.read(method, item, inside.end(), loop.left(size).keep(), inside.depth());
    code.setElement(array, loop.index, item);
    loop.end(guarded, PrimitiveArrayCodec.class, "readFailed", loop.index, offset);

    element.requireEnd(method, inside);
    code.push(array).set(result);
  }
}
