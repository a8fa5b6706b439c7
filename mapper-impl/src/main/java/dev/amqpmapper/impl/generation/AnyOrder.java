package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Slot;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of an object whose keys are not in the order that we write them, as those from
 * other programs seldom are. Its code is generated only once such an object has come.
 */
final class AnyOrder {
  /** What is generated. */
  public abstract static class Fields {
    protected Fields() {}

    /** Reads the value of a field, in the first of the {@code left} entries that remain. */
    public abstract @Nullable Object read(
        Source in, byte[] bytes, int at, int end, int left, int depth, int field);
  }

  private final ObjectCodec<?, ?> codec;
  private final Prefixes keys;
  private final Fields fields;

  AnyOrder(ObjectClasses<?, ?> object) {
    codec = object.codec();
    // The fields that have been read are the bits of a long.
    int count = Math.min(codec.slots().size(), Long.SIZE);
    List<List<byte[]>> encodings = new ArrayList<>();
    for (Slot<?, ?> slot : codec.slots().subList(0, count)) {
      encodings.add(List.of(requireNonNull(slot.key()).bytes()));
    }
    keys = new Prefixes(encodings);
    fields = generate(object, count);
  }

  private static Fields generate(ObjectClasses<?, ?> object, int count) {
    HiddenClass generated = object.newClass("$AnyOrder", Fields.class);
    var method = new ReadMethod(generated.override("read"));
    Code code = method.code;
    ReadMethod.Entered inside = method.entered();
    Object left = new Code.Call(Steps.class, "afterKey", inside.size());
    Local value = code.local(Object.class);
    Label[] cases = Code.labels(count);
    code.push(code.parameter(6)).select(cases, cases[0]);
    for (int i = 0; i < count; i++) {
      int scope = code.mark(cases[i]).beginScope();
      Local typed = code.local(object.typeOf(i));
      object.fields().get(i).read(method, typed, inside.end(), left, inside.depth());
      code.push(typed).set(value);
      method.finish(value).endScope(scope);
    }
    return (Fields) generated.instantiate();
  }

  /**
   * Reads entries up to one whose key is unknown or repeated, and returns a bit for each field that
   * it read. The first {@code done} fields have been read already.
   */
  long read(
      Source in,
      byte[] bytes,
      int from,
      int end,
      int size,
      int depth,
      @Nullable Object[] values,
      int done) {
    long read = 0;
    int at = from;
    for (int left = size - done; left > 0; left--) {
      int field = keys.find(in, bytes, at, end);
      if (field < done || (read >>> field & 1) != 0) {
        break;
      }
      int start = in.position;
      try {
        values[field] = fields.read(in, bytes, start, end, left, depth, field);
      } catch (RuntimeException e) {
        throw codec.readFailed(e, field, in.offsetOf(start));
      }
      read |= 1L << field;
      at = in.position;
    }
    in.position = at;
    return read;
  }
}
