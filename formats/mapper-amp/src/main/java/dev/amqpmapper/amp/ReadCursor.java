package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The reader's place among boxes and lists. Every bound and limit is checked here.
 *
 * <p>A stream's next bytes may arrive in a new array, so {@link #buffer} must be read after any
 * call that asks for bytes, never before.
 */
abstract class ReadCursor {
  private static final int UNBOUNDED = -1;

  /** An open box or list. */
  private static final class Frame {
    final @Nullable Frame outer;
    final boolean isBox;

    /** The end of the value that it is or lies in; unbounded for a box at the top level. */
    final int end;

    /** Whether it must reach that end; a box in a list is followed by the next. */
    final boolean fillsValue;

    int count;

    Frame(@Nullable Frame outer, boolean isBox, int end, boolean fillsValue) {
      this.outer = outer;
      this.isBox = isBox;
      this.end = end;
      this.fillsValue = fillsValue;
    }
  }

  private final Input input;
  private final int maxDepth;
  private final Frame top = new Frame(null, false, UNBOUNDED, false);
  private Frame open = top;
  byte[] buffer;
  int position;
  int depth;

  ReadCursor(Input input, Limits limits) {
    this.input = input;
    this.maxDepth = limits.maxDepth();
    this.buffer = input.bytes();
    this.position = input.start();
  }

  final boolean atKey() {
    return open.isBox && (open.count & 1) == 0;
  }

  final boolean hasMore() {
    if (depth == 0) {
      return input.has(position);
    } else if (atKey()) {
      return nextLength() != 0;
    }
    return open.isBox || position < open.end;
  }

  private void require(int count) {
    if (open.end == UNBOUNDED) {
      input.require(position, count);
      buffer = input.bytes();
    } else if (count > open.end - position) {
      throw error("A length runs past the end of the value around it");
    }
  }

  /** Returns the length in front of the next key or value; for the end of a box, zero. */
  private int nextLength() {
    require(Framing.PREFIX);
    int length = Framing.lengthAt(buffer, position);
    if (length > Framing.MAX_KEY_LENGTH && atKey()) {
      throw error(Framing.badKey(length));
    }
    return length;
  }

  /** Returns the length of the next key or value, having made sure of its bytes. */
  private int look() {
    if (depth == 0) {
      throw new IllegalStateException("Only a box can stand at the top level");
    } else if (!hasMore()) {
      throw error("Expected a value but found the end of the " + name(open.isBox));
    }
    int length = nextLength();
    require(Framing.PREFIX + length);
    return length;
  }

  /** Consumes a key or value, and returns the index of its bytes. */
  final int take() {
    int length = look();
    int at = position + Framing.PREFIX;
    position = at + length;
    open.count++;
    return at;
  }

  final boolean takeIfEqual(byte[] key) {
    if (!hasMore() || look() != key.length) {
      return false;
    }
    int at = position + Framing.PREFIX;
    if (!Arrays.equals(buffer, at, at + key.length, key, 0, key.length)) {
      return false;
    }
    take();
    return true;
  }

  final void enter(boolean box) {
    if (atKey()) {
      throw new IllegalStateException("A " + name(box) + " cannot be a key");
    } else if (depth == maxDepth) {
      throw error(LimitErrors.depth(maxDepth));
    }
    if (box && depth == 0) {
      input.restart(position);
      position = input.start();
    }
    Frame outer = open;
    if (box && !outer.isBox) {
      open = new Frame(outer, true, outer.end, false);
    } else {
      int length = look();
      if (box && length == 0) {
        throw error("Expected one box but found none");
      }
      position += Framing.PREFIX;
      open = new Frame(outer, box, position + length, true);
    }
    outer.count++;
    depth++;
  }

  final void leave(boolean box) {
    Frame outer = open.outer;
    if (outer == null || open.isBox != box) {
      throw new IllegalStateException(
          "Cannot end the "
              + name(box)
              + ": the reader is in the "
              + (outer == null ? "input" : name(open.isBox)));
    } else if (hasMore()) {
      throw error("Expected the end of the " + name(box) + " but found more values");
    }
    position += box ? Framing.PREFIX : 0;
    if (open.fillsValue && position != open.end) {
      throw error("Expected one box but found more");
    }
    open = outer;
    depth--;
  }

  /** Returns what comes back to the next value, from anywhere inside it. */
  final Runnable bookmark() {
    int at = position;
    int level = depth;
    Frame frame = open;
    int count = open.count;
    return () -> {
      position = at;
      depth = level;
      open = frame;
      open.count = count;
    };
  }

  private static String name(boolean box) {
    return box ? "box" : "list";
  }

  /** Returns a number that rises by one as a whole value is consumed. */
  final long progress() {
    return ((long) depth << 32) + open.count;
  }

  final long offsetOf(int index) {
    return input.offsetOf(index);
  }

  private DecodeException error(String reason) {
    return new DecodeException(reason, offsetOf(position));
  }
}
