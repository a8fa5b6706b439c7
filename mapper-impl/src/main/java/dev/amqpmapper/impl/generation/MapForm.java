package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.binding.FloodGuard;
import dev.amqpmapper.impl.binding.MapCodec;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.collect.OrderedMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** A map: a loop of its own, so that the JIT profiles it alone. */
record MapForm(MapCodec<?, ?> codec, DirectFrame frame, PlaceCode keys, PlaceCode values)
    implements Form {

  static <W, R> @Nullable Form of(Forms<W, R> forms, MapCodec<W, R> codec) {
    DirectFrame frame = forms.frameOf(codec.frame());
    return frame == null
        ? null
        : new MapForm(
            codec, frame, forms.place(frame, codec.keys()), forms.place(frame, codec.values()));
  }

  @Override
  public boolean isLarge() {
    return true;
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local map = code.narrow(value, Map.class, decline);
    code.call(KeyTypes.class, "keysDifferByEquals", map).jump(Opcodes.IFEQ, decline);
    Local size = code.call(Map.class, "size", map).keep();
    method.open(frame, size, depth, decline);
    Local entries =
        code.call(Set.class, "iterator", new Code.Call(Map.class, "entrySet", map)).keep();

    var loop = new Loop(code);
    code.call(Iterator.class, "hasNext", entries).jump(Opcodes.IFEQ, loop.exit);
    Local entry = code.call(Iterator.class, "next", entries).convert(Map.Entry.class).keep();
    Local key = code.call(Map.Entry.class, "getKey", entry).keep();
    Local item = code.call(Map.Entry.class, "getValue", entry).keep();
    Local count = code.push(loop.index).push(1).op(Opcodes.ISHL, int.class).keep();
    Label guarded = code.here();
    keys.write(method, key, count, depth.plus(frame.levels()));
    values.write(method, item, count.plus(1), depth.plus(frame.levels()));
    loop.end(guarded, MapCodec.class, "writeFailed", key);

    code.call(Failures.class, "requireSize", size, loop.index);
    method.close(frame, size, depth);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    ReadMethod.Entered inside = method.enter(frame, limit, depth, decline);
    if (codec.guards() != null) {
      code.jumpIf(inside.size(), Opcodes.IF_ICMPGT, FloodGuard.UNGUARDED, decline);
    }
    Local map = code.call(Supplier.class, "get", codec.maps()).convert(Map.class).keep();

    var loop = new Loop(code, inside.size());
    Object offset = method.offsetOf(code.push(method.at).keep());
    Local left = loop.left(inside.size()).push(1).op(Opcodes.ISHL, int.class).keep();
    Local key = code.local(Object.class);
    keys.read(method, key, inside.end(), left, inside.depth());
    var guarded = new Label();
    var duplicate = new Label();
    code.jump(guarded).mark(duplicate); // Outside the handler, since its path has no key.
    code.call(OrderedMap.class, "duplicateKey", key, offset).raise().mark(guarded);
    Local item = code.local(Object.class);
    values.read(method, item, inside.end(), left.plus(-1), inside.depth());
    code.call(FloodGuard.class, "putNew", map, key, item).jump(Opcodes.IFEQ, duplicate);
    loop.end(guarded, MapCodec.class, "readFailed", map, key, offset);

    values.requireEnd(method, inside);
    code.push(map).set(result);
  }
}
