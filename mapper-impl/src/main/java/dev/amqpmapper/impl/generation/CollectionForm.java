package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.CollectionCodec;
import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.binding.FloodGuard;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** A collection, or an array of objects: a loop of its own, so that the JIT profiles it alone. */
record CollectionForm(CollectionCodec<?, ?> codec, DirectFrame frame, PlaceCode element)
    implements Form {

  static <W, R> @Nullable Form of(Forms<W, R> forms, CollectionCodec<W, R> codec) {
    DirectFrame frame = forms.frameOf(codec.frame());
    if (frame == null) {
      return null;
    } else if (!frame.sharesConstructor()) {
      return new CollectionForm(codec, frame, forms.place(frame, codec.element()));
    }
    Form bare = forms.scalar(frame.elementName(), codec.element().codec());
    return bare == null
        ? null
        : new CollectionForm(codec, frame, forms.place(frame, codec.element(), bare));
  }

  @Override
  public boolean isLarge() {
    return true;
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local items;
    if (codec.type().raw().isArray()) {
      Local array = code.narrow(value, Object[].class, decline);
      items = code.call(Arrays.class, "asList", array).keep();
    } else {
      items = code.narrow(value, Collection.class, decline);
    }
    Local size = code.call(Collection.class, "size", items).keep();
    method.open(frame, size, depth, decline);
    Local iterator = iteratorUnlessIndexed(code, items);

    var loop = new Loop(code);
    Label guarded = code.here();
    Local item = next(code, items, size, iterator, loop);
    Sum inside = depth.plus(frame.levels());
    if (frame.sharesConstructor()) {
      // An unusual element changes those before it. They are scalars, so all can be written again.
      requireNonNull(element.form()).write(method, item, inside, decline);
    } else {
      element.write(method, item, loop.index, inside);
    }
    loop.end(guarded, Failures.class, "writingElement", loop.index);

    code.call(Failures.class, "requireSize", size, loop.index);
    method.close(frame, size, depth);
  }

  /** The test is in line, since on shared code's mixed profile a test for an interface is slow. */
  private static Local iteratorUnlessIndexed(Code code, Local items) {
    Local iterator = code.pushBlank(Iterator.class).keep();
    var iterate = new Label();
    var done = new Label();
    code.instanceOf(items, RandomAccess.class).jump(Opcodes.IFEQ, iterate);
    code.instanceOf(items, List.class).jump(Opcodes.IFNE, done);
    code.mark(iterate).call(Collection.class, "iterator", items).set(iterator).mark(done);
    return iterator;
  }

  private static Local next(Code code, Local items, Local size, Local iterator, Loop loop) {
    Local item = code.local(Object.class);
    var iterate = new Label();
    var done = new Label();
    code.jumpIf(iterator, Opcodes.IFNONNULL, iterate);
    code.jumpIf(loop.index, Opcodes.IF_ICMPGE, size, loop.exit);
    code.call(List.class, "get", items, loop.index).set(item).jump(done);
    code.mark(iterate).call(Iterator.class, "hasNext", iterator).jump(Opcodes.IFEQ, loop.exit);
    code.call(Iterator.class, "next", iterator).set(item).mark(done);
    return item;
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    ReadMethod.Entered inside = method.enter(frame, limit, depth, decline);
    if (codec.guards() != null) {
      code.jumpIf(inside.size(), Opcodes.IF_ICMPGT, FloodGuard.UNGUARDED, decline);
    }
    Local items = code.call(CollectionCodec.class, "newCollection", codec, inside.size()).keep();

    var loop = new Loop(code, inside.size());
    Object offset = method.offsetOf(code.push(method.at).keep());
    Label guarded = code.here();
    Local item = code.local(Object.class);
    element.read(method, item, inside.end(), loop.left(inside.size()).keep(), inside.depth());
    var added = new Label();
    code.call(Collection.class, "add", items, item).jump(Opcodes.IFNE, added);
    code.call(CollectionCodec.class, "duplicate", item, offset).raise().mark(added);
    loop.end(guarded, CollectionCodec.class, "readFailed", items, loop.index, offset);

    element.requireEnd(method, inside);
    if (codec.type().raw().isArray()) {
      code.call(CollectionCodec.class, "valueOf", codec, items).set(result);
    } else {
      code.push(items).set(result);
    }
  }
}
