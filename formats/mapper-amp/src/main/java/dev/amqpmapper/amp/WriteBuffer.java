package dev.amqpmapper.amp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.bytes.Span;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writer's bytes and its open boxes and lists, whose lengths are filled in as they end. */
abstract class WriteBuffer {
  /** An open box or list. */
  private static final class Frame {
    final @Nullable Frame outer;
    final boolean isBox;

    /** The index of its first value. */
    final int start;

    /** Whether a length precedes it; a box at the top level or in a list has none. */
    final boolean hasLength;

    int count;
    boolean holdsBoxes;

    Frame(@Nullable Frame outer, boolean isBox, int start, boolean hasLength) {
      this.outer = outer;
      this.isBox = isBox;
      this.start = start;
      this.hasLength = hasLength;
    }
  }

  private final Frame top = new Frame(null, false, 0, false);
  private Frame open = top;

  final Output out;

  int depth;

  WriteBuffer(Limits limits) {
    out = new Output(this, limits.maxDepth(), limits.maxSize());
  }

  final void clear() {
    out.clear(Output.KEPT_BYTES);
    open = top;
    top.count = 0;

    depth = 0;
  }

  /** Adds a key or value. */
  final void put(byte[] bytes, int offset, int length) {
    count(false);
    if (open.isBox && (open.count & 1) == 1 && (length == 0 || length > Framing.MAX_KEY_LENGTH)) {
      throw new EncodeException(Framing.badKey(length));
    }
    int at = extend(Framing.PREFIX + requireShort(length));
    BigEndian.putShort(out.bytes, at, length);
    System.arraycopy(bytes, offset, out.bytes, at + Framing.PREFIX, length);
  }

  private static int requireShort(int length) {
    if (length > Framing.MAX_VALUE_LENGTH) {
      throw new EncodeException("A value has at most 65535 bytes, but found " + length);
    }
    return length;
  }

  private int extend(int bytes) {
    out.requireRoom(out.position, bytes);
    out.position += bytes;
    return out.position - bytes;
  }

  private void count(boolean box) {
    if (depth == 0 && !box) {
      throw new EncodeException("Only a box can stand at the top level");
    } else if (!open.isBox && open.count > 0 && open.holdsBoxes != box) {
      throw new EncodeException("A list cannot hold both boxes and other values");
    }
    open.holdsBoxes = box;
    open.count++;
  }

  final void enter(boolean box) {
    count(box);
    if (open.isBox && (open.count & 1) == 1) {
      throw new EncodeException("A key cannot be " + name(box));
    } else if (depth == out.maxDepth) {
      throw out.tooDeep();
    } else if (depth == 0) {
      out.valueStart = out.position;
    }
    boolean hasLength = !box || open.isBox;
    extend(hasLength ? Framing.PREFIX : 0);
    open = new Frame(open, box, out.position, hasLength);
    depth++;
  }

  final void leave(boolean box) {
    Frame outer = open.outer;
    if (outer == null || open.isBox != box) {
      throw new IllegalStateException("Cannot end " + name(box) + ": " + openName() + " is open");
    }
    if (box) {
      sortEntries();
      int at = extend(Framing.PREFIX);
      BigEndian.putShort(out.bytes, at, 0);
    }
    if (open.hasLength) {
      BigEndian.putShort(
          out.bytes, open.start - Framing.PREFIX, requireShort(out.position - open.start));
    }
    open = outer;
    depth--;
  }

  private void sortEntries() {
    if ((open.count & 1) != 0) {
      throw new IllegalStateException("Cannot end a box: its last key has no value");
    }
    List<Span> entries = new ArrayList<>();
    int at = open.start;
    while (at < out.position) {
      int keyEnd = after(at);
      entries.add(new Span(at, at + Framing.PREFIX, keyEnd, after(keyEnd)));
      at = after(keyEnd);
    }
    Span repeated = Span.sort(entries, out.bytes);
    if (repeated != null) {
      throw new EncodeException(
          "Duplicate map key "
              + Excerpt.of(
                  new String(
                      out.bytes,
                      repeated.keyFrom(),
                      repeated.keyTo() - repeated.keyFrom(),
                      UTF_8)));
    }
    Span.rearrange(entries, out.bytes, open.start, out.position);
  }

  private int after(int at) {
    return at + Framing.PREFIX + Framing.lengthAt(out.bytes, at);
  }

  final void requireComplete() {
    if (depth != 0) {
      throw new IllegalStateException("The bytes are not complete: " + openName() + " is open");
    }
  }

  private String openName() {
    return depth == 0 ? "nothing" : name(open.isBox);
  }

  private static String name(boolean box) {
    return box ? "a box" : "a list";
  }

  /** Returns a number that rises by one as a whole value is written. */
  final long progress() {
    return ((long) depth << 32) + open.count;
  }
}
