package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;

/**
 * The reader's place in its input, and how many values the containers around it have left. Every
 * bound and limit is checked here.
 *
 * <p>A stream's next bytes may arrive in a new array, so {@link #buffer} must be read after any
 * call that asks for bytes, never before.
 */
abstract class ReadCursor {
  final Limits limits;
  private final Input input;
  byte[] buffer;
  int position;
  int limit;

  /** The values left in the innermost container. At the top level it is 1 while a value is due. */
  int remaining;

  int depth;
  boolean inMap;
  boolean strict;
  private long topLevelValues;

  /**
   * Two numbers for each open container: the depth outside it, and what was left in the one around
   * it, inverted if that is a map.
   */
  private int[] outer = new int[8];

  private int top;

  ReadCursor(Input input, Limits limits) {
    this.input = input;
    this.limits = limits;
    this.buffer = input.bytes();
    this.position = input.start();
    this.limit = input.limit();
    this.remaining = position < limit ? 1 : 0;
  }

  final boolean nextTopLevelValue() {
    if (!input.has(position)) {
      return false;
    }
    input.restart(position);
    position = input.start();
    buffer = input.bytes();
    limit = input.limit();
    remaining = 1;
    topLevelValues++;
    return true;
  }

  /** Returns the first byte of the next value, without consuming it. */
  final int code() {
    if (remaining == 0 || position >= limit) {
      requireValue();
    }
    return buffer[position] & 0xff;
  }

  private void requireValue() {
    if (remaining == 0 && depth > 0) {
      throw error("Expected a value but found the end of the " + container(inMap));
    } else if (remaining == 0 && !nextTopLevelValue()) {
      throw error(LimitErrors.noValue());
    }
    require(1);
  }

  /**
   * At the top level of a stream, brings in all of the next value and no more. It judges nothing:
   * where the value is cut short, malformed or too large it stops, and reading finds the fault.
   */
  final void loadValue() {
    code();
    if (depth > 0 || !input.isStream()) {
      return;
    }
    long length = 0;
    for (long pending = 1; pending > 0 && input.load(position, length + pending); pending--) {
      int at = position + (int) length;
      int code = input.bytes()[at] & 0xff;
      if (Codes.typeOf(code) == null
          || !input.load(position, length + pending + Codes.width(code))) {
        break;
      }
      length += Codes.ownLength(input.bytes(), at);
      pending += Codes.valuesInside(input.bytes(), at);
      if (pending == 1) {
        input.load(position, length);
      }
    }
    buffer = input.bytes();
    limit = input.limit();
  }

  /** Returns whether this many bytes from the start of the next value are at hand. */
  final boolean has(int count) {
    return count <= limit - position;
  }

  private boolean load(int count) {
    boolean loaded = input.load(position, count);
    buffer = input.bytes();
    limit = input.limit();
    return loaded;
  }

  /** Makes sure of this many bytes from the start of the next value. */
  final void require(long count) {
    if (count > limit - position) {
      input.require(position, count);
      buffer = input.bytes();
      limit = input.limit();
    }
  }

  /** Consumes a value that is just its code. */
  final void takeCode() {
    position++;
    remaining--;
  }

  /** Consumes a value with {@code width} bytes after its code, and returns their index. */
  final int take(int width) {
    require(1L + width);
    int at = position + 1;
    position = at + width;
    remaining--;
    return at;
  }

  /**
   * Consumes a string or binary, or with {@code extra} 1 an extension; returns where data starts.
   */
  final int takeSized(int code, int extra) {
    int header = 1 + Codes.width(code);
    require(header);
    long total = header + extra + Codes.size(buffer, position);
    require(total);
    int at = position + header + extra;
    position += (int) total;
    remaining--;
    return at;
  }

  /** Consumes an extension and returns the index of its data, which its type precedes. */
  final int takeExtension(int code) {
    int start = position;
    int at = takeSized(code, 1);
    String fault =
        buffer[at - 1] == Timestamps.TYPE ? Timestamps.fault(buffer, at, position - at) : null;
    if (fault != null) {
      throw errorAt(start, fault);
    }
    return at;
  }

  /**
   * Consumes the next value if it has just these bytes, which are those of a whole value. A value
   * that is cut short is left to be read, so that its error does not depend on what was guessed.
   */
  final boolean takeIfEqual(byte[] encoded) {
    // One byte at a time: only while they match are the next ones sure to belong to the value.
    for (int i = 0; i < encoded.length; i++) {
      if (!(has(i + 1) || load(i + 1)) || buffer[position + i] != encoded[i]) {
        return false;
      }
    }
    position += encoded.length;
    remaining--;
    return true;
  }

  /** Steps into an array or map, each of whose values must have a byte, and returns its count. */
  final int enter(int code, boolean map) {
    int header = 1;
    long count = code & Codes.MAX_FIX_COUNT;
    if (code >= Codes.NIL) {
      header += Codes.width(code);
      require(header);
      count = Codes.size(buffer, position);
    }
    long values = map ? 2 * count : count;
    require(header + values);
    if (depth == limits.maxDepth()) {
      throw error(LimitErrors.depth(depth));
    }
    remaining--;
    push();
    depth++;
    position += header;
    remaining = (int) values;
    inMap = map;
    return (int) count;
  }

  private void push() {
    if (top == outer.length) {
      outer = Arrays.copyOf(outer, 2 * top);
    }
    outer[top++] = depth;
    outer[top++] = inMap ? ~remaining : remaining;
  }

  /** Goes into a container that generated code has entered, until {@link #pop}. */
  final void borrow(boolean map, int at, int newDepth, int left) {
    push();
    inMap = map;
    position = at;
    depth = newDepth;
    remaining = left;
  }

  final void leave(boolean map) {
    if (remaining != 0 || inMap != map || depth == 0) {
      throw unfinished(map);
    }
    pop();
  }

  /** Goes back to the container around the innermost. */
  final void pop() {
    int left = outer[--top];
    depth = outer[--top];
    inMap = left < 0;
    remaining = left < 0 ? ~left : left;
  }

  /** Returns what comes back to the next value, from anywhere inside it. */
  final Runnable bookmark() {
    int at = position;
    int left = remaining;
    int frames = top;
    return () -> {
      while (top > frames) {
        pop();
      }
      position = at;
      remaining = left;
    };
  }

  private RuntimeException unfinished(boolean map) {
    if (inMap != map || depth == 0) {
      return new IllegalStateException(
          "Cannot end the "
              + container(map)
              + ": the reader is in the "
              + (depth == 0 ? "input" : container(inMap)));
    }
    return error(
        "Expected the end of the "
            + container(map)
            + " but found "
            + remaining
            + (remaining == 1 ? " more value" : " more values"));
  }

  private static MessagePackType container(boolean map) {
    return map ? MessagePackType.MAP : MessagePackType.ARRAY;
  }

  /** Returns a number that rises by one as the next value is consumed. */
  final long progress() {
    return ((long) depth << 32) - remaining + (depth == 0 ? topLevelValues : 0);
  }

  final MessagePackType typeOf(int code) {
    MessagePackType type = Codes.typeOf(code);
    if (type == null) {
      throw error("The code 0xc1 is never used");
    }
    return type;
  }

  /** Returns the code of the next value, which must have this type. */
  final int expect(MessagePackType type) {
    int code = code();
    if (Codes.typeOf(code) != type) {
      throw mismatch(type, code);
    }
    return code;
  }

  final DecodeException mismatch(Object expected, int code) {
    return error("Expected " + expected + " but found " + typeOf(code));
  }

  final long offsetOf(int index) {
    return input.offsetOf(index);
  }

  final DecodeException error(String reason) {
    return errorAt(position, reason);
  }

  final DecodeException errorAt(int index, String reason) {
    return new DecodeException(reason, offsetOf(index));
  }
}
