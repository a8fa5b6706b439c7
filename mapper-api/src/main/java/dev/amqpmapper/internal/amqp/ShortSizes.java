package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.BigEndian;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds each list32 and map32 whose size leaves out its count field, as early RabbitMQ stream
 * clients wrote them. Only the count tells where such a container ends, so this walks a whole value
 * once. With the sizes put right every offset stays the same, and no reader needs to know.
 *
 * <p>It judges nothing else: at any other fault it stops, and the reader reports that.
 */
public final class ShortSizes {
  private static final int MALFORMED = -1;

  /** A container that the walk is in. */
  private static final class Open {
    int code;
    int sizeAt;
    long claimedEnd;
    long count;
    long valuesLeft;
    boolean beforeConstructor;
    int element = ReadCursor.NO_ARRAY;
  }

  private final byte[] bytes;
  private final int end;
  private final int maxDepth;
  private final boolean repairs;
  private final Deque<Open> outer = new ArrayDeque<>();
  private Open inner = new Open();
  private long at;
  private boolean found;

  private ShortSizes(byte[] bytes, int from, int end, int maxDepth, boolean repairs) {
    this.bytes = bytes;
    this.at = from;
    this.end = end;
    this.maxDepth = maxDepth;
    this.repairs = repairs;
  }

  /**
   * Corrects the sizes of the values between two indexes, in place, and returns whether those are
   * whole values.
   */
  public static boolean repair(byte[] bytes, int from, int end, int maxDepth) {
    var walk = new ShortSizes(bytes, from, end, maxDepth, true);
    while (walk.at < end) {
      if (!walk.passValue()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether short sizes are all that is wrong with the framing of a value. */
  static boolean areTheFault(byte[] bytes, int from, int end, int maxDepth) {
    var walk = new ShortSizes(bytes, from, end, maxDepth, false);
    return walk.passValue() && walk.found;
  }

  private boolean passValue() {
    inner.valuesLeft = 1;
    boolean sound = true;
    while (sound && (inner.valuesLeft > 0 || !outer.isEmpty())) {
      if (inner.valuesLeft > 0) {
        sound = passOrEnter();
      } else {
        sound = inner.beforeConstructor ? passConstructor() : leave();
      }
    }
    return sound;
  }

  private boolean passOrEnter() {
    int code = inner.element != ReadCursor.NO_ARRAY ? inner.element : nextCode();
    if (code == MALFORMED) {
      return false;
    } else if (code == Codes.DESCRIBED) {
      inner.valuesLeft++;
      return true;
    }
    inner.valuesLeft--;
    int width = Codes.width(code);
    if (isContainer(code)) {
      return at + 2L * width <= end && outer.size() < maxDepth && enter(code, width);
    }
    at += width;
    if (at <= end && Codes.isSized(code)) {
      at += Codes.size(bytes, (int) at - width, width);
    }
    return at <= end;
  }

  private boolean enter(int code, int width) {
    outer.push(inner);
    inner = new Open();
    inner.code = code;
    inner.sizeAt = (int) at;
    inner.claimedEnd = at + width + Codes.size(bytes, inner.sizeAt, width);
    inner.count = Codes.size(bytes, inner.sizeAt + width, width);
    at += 2L * width;
    if (code < Codes.ARRAY8) {
      inner.valuesLeft = inner.count;
    } else {
      inner.beforeConstructor = at < inner.claimedEnd;
    }
    return inner.claimedEnd <= end && at <= inner.claimedEnd + Integer.BYTES;
  }

  /** Passes the next part of an array's constructor, and all its elements if they are scalars. */
  private boolean passConstructor() {
    int code = nextCode();
    inner.beforeConstructor = code == Codes.DESCRIBED;
    if (code == Codes.DESCRIBED) {
      inner.valuesLeft = 1;
    } else if (isContainer(code)) {
      inner.element = code;
      inner.valuesLeft = inner.count;
    } else {
      at = Math.max(at, inner.claimedEnd);
    }
    return code != MALFORMED;
  }

  private boolean leave() {
    Open closed = inner;
    inner = outer.pop();
    boolean wide = closed.code == Codes.LIST32 || closed.code == Codes.MAP32;
    if (!wide || at != closed.claimedEnd + Integer.BYTES) {
      return at == closed.claimedEnd;
    }
    found = true;
    if (repairs) {
      BigEndian.putInt(bytes, closed.sizeAt, (int) at - closed.sizeAt - Integer.BYTES);
    }
    return true;
  }

  private int nextCode() {
    if (at >= end) {
      return MALFORMED;
    }
    int code = bytes[(int) at++] & 0xff;
    return Codes.typeOf(code) == null ? MALFORMED : code;
  }

  private static boolean isContainer(int code) {
    return code >= Codes.LIST8;
  }
}
