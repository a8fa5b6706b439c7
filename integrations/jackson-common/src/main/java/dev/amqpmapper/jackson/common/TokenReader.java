package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.KeyCache;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns what an {@link AmqpReader} reads into tokens. Bad input is a {@link DecodeException}, and a
 * stream that fails is an {@link UncheckedIOException}.
 */
public final class TokenReader extends CurrentValue {
  // A frame is one of these kinds, and above it the number of descriptors around the container.
  private static final int TOP = 0;
  private static final int LIST = 1;
  private static final int MAP = 2;
  private static final int ARRAY = 3;
  private static final int KIND_BITS = 2;
  private static final int KIND_MASK = 3;

  /** In place of the length of a slice, says that the input is a stream. */
  static final int STREAM = -1;

  private final AmqpReader in;
  private final int sliceLength;
  private final Limits limits;
  private final @Nullable KeyCache keys;

  private int frame = TOP;
  private int[] outerFrames = new int[4];
  private int depth;
  private long tokenOffset;
  private @Nullable RuntimeException failure;

  /** The current value from its first descriptor on, or null if it has none. */
  private @Nullable WireValue described;

  private List<@Nullable Object> descriptors = List.of();

  TokenReader(AmqpReader in, int sliceLength, Limits limits, @Nullable KeyCache keys) {
    this.in = in;
    this.sliceLength = sliceLength;
    this.limits = limits;
    this.keys = keys;
  }

  /** Sets the read features, which apply from the next token on. */
  public void configure(boolean strict, boolean embedTimestamps) {
    in.strict(strict);
    this.embedTimestamps = embedTimestamps;
  }

  /** Returns whether the next token is a name, for {@link #nextName}, or else for {@link #next}. */
  public boolean isNameDue() {
    int remaining = in.remaining();
    return (frame & KIND_MASK) == MAP && (remaining & 1) == 0 && remaining != 0;
  }

  /** Moves to the next token, which is a name, and returns it. */
  public String nextName() {
    startToken();
    try {
      tokenOffset = in.offset();
      String name = keys == null ? null : in.readKey(keys);
      return name != null ? name : KeyNames.read(in);
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  /** Moves to the next {@link Token}. */
  public int next() {
    startToken();
    try {
      boolean more = in.hasNext();
      tokenOffset = in.offset();
      return more ? readValue() : leave();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  /** After a failure nobody knows where the next value starts, so every later call repeats it. */
  private void startToken() {
    if (failure != null) {
      throw failure;
    }
    if (described != null) { // A store costs a GC barrier.
      described = null;
    }
  }

  /**
   * A chain of tests, each setting a constant type, has none of the dependent loads of a switch.
   */
  private int readValue() {
    AmqpType next = in.peek();
    if (next == AmqpType.STRING) {
      setType(AmqpType.STRING);
      return setText(in.readString(), Token.STRING);
    } else if (next == AmqpType.INT) {
      setType(AmqpType.INT);
      return setInteger(in.readInt(), Token.INT);
    } else if (next == AmqpType.DOUBLE) {
      setType(AmqpType.DOUBLE);
      return setReal(in.readDouble(), Token.DOUBLE);
    } else if (next == AmqpType.LONG) {
      setType(AmqpType.LONG);
      return setInteger(in.readLong(), Token.LONG);
    } else if (next == AmqpType.MAP) {
      setType(AmqpType.MAP);
      in.beginMap();
      return enter(MAP, Token.START_OBJECT);
    } else if (next == AmqpType.LIST) {
      setType(AmqpType.LIST);
      in.beginList();
      return enter(LIST, Token.START_ARRAY);
    } else if (next == AmqpType.BOOLEAN) {
      setType(AmqpType.BOOLEAN);
      return setBoolean(in.readBoolean());
    } else if (next == AmqpType.NULL) {
      setType(AmqpType.NULL);
      in.skipNull();
      return Token.NULL;
    } else if (next == AmqpType.ARRAY) {
      setType(AmqpType.ARRAY);
      in.beginArray();
      return enter(ARRAY, Token.START_ARRAY);
    }
    setType(next);
    return next == AmqpType.DESCRIBED ? readDescribed() : readRareScalar(in);
  }

  private int readDescribed() {
    described = new WireValue(in.fork(), true);
    descriptors = new ArrayList<>(1);
    do {
      descriptors.add(in.beginDescribed());
    } while (in.peek() == AmqpType.DESCRIBED);
    int outerDepth = depth;
    int token = readValue();
    if (depth == outerDepth) {
      leaveDescribed(descriptors.size());
    } else {
      frame |= descriptors.size() << KIND_BITS;
    }
    return token;
  }

  private int enter(int kind, int token) {
    if (depth == outerFrames.length) {
      outerFrames = Arrays.copyOf(outerFrames, 4 * depth);
    }
    outerFrames[depth++] = frame;
    frame = kind;
    return token;
  }

  private int leave() {
    int kind = frame & KIND_MASK;
    if (kind == MAP) {
      in.endMap();
    } else if (kind == LIST) {
      in.endList();
    } else if (kind == ARRAY) {
      in.endArray();
    } else {
      return Token.END_OF_INPUT;
    }
    if (frame != kind) {
      leaveDescribed(frame >>> KIND_BITS);
    }
    frame = outerFrames[--depth];
    return kind == MAP ? Token.END_OBJECT : Token.END_ARRAY;
  }

  private void leaveDescribed(int count) {
    for (int i = 0; i < count; i++) {
      in.endDescribed();
    }
  }

  /** Returns the offset at which the current token starts, descriptors included. */
  public long tokenOffset() {
    return tokenOffset;
  }

  /** Returns the offset of the first byte that has not been read. */
  public long offset() {
    return in.offset();
  }

  /** Returns the offset at which a failure of this reader lies. */
  public long offsetOf(MapperException fault) {
    return fault instanceof DecodeException bad ? bad.offset() : tokenOffset;
  }

  /**
   * Hands over the bytes that are held but not read yet, and returns how many: the rest of a slice,
   * or the rest of a stream's current top-level value. No token comes of them afterwards.
   */
  public int release(OutputStream target) throws IOException {
    ReadCursor cursor = Insides.cursorOf(in);
    int count;
    if (sliceLength != STREAM) {
      count = sliceLength - (int) in.offset();
    } else {
      count = depth == 0 ? 0 : Codes.endOfValue(cursor.buffer, 0) - cursor.position;
    }
    if (count > 0) {
      target.write(cursor.buffer, cursor.position, count);
      cursor.position += count;
      cursor.remaining = 0;
      if (depth != 0 && failure == null) {
        failure =
            new DecodeException(
                LimitErrors.TRUNCATED + ": the rest of the value was released", in.offset());
      }
    }
    return count;
  }

  /** Returns the descriptors of the value that the current token starts, outermost first. */
  public List<@Nullable Object> descriptors() {
    return described == null ? List.of() : Collections.unmodifiableList(descriptors);
  }

  /** Returns the whole value that the current token starts if it is described, or else null. */
  public @Nullable WireValue described() {
    return described;
  }

  /**
   * Returns the whole value that the current token starts. If it is a container, the next token is
   * its end.
   */
  public WireValue takeValue() {
    try {
      return described == null ? copy() : skipContent(described);
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private WireValue skipContent(WireValue value) {
    AmqpType type = type();
    boolean entered = type == AmqpType.LIST || type == AmqpType.MAP || type == AmqpType.ARRAY;
    while (entered && in.hasNext()) {
      in.skipValue();
    }
    return value;
  }

  private WireValue copy() {
    var out = new AmqpWriter(limits);
    switch (type()) {
      case LIST -> copyRest(out.beginList()).endList();
      case MAP -> copyRest(out.beginMap()).endMapOfDistinctKeys();
      // An array that is opened without a type takes it, and any descriptors, from its elements.
      case ARRAY -> copyRest(in.hasNext() ? out.beginArray() : beginEmptyArray(out)).endArray();
      default -> writeScalar(out);
    }
    byte[] bytes = out.toByteArray();
    return new WireValue(AmqpReader.of(bytes, 0, bytes.length, limits), true);
  }

  private AmqpWriter beginEmptyArray(AmqpWriter out) {
    return out.beginArray(requireNonNull(in.elementType()), in.elementDescriptors());
  }

  private AmqpWriter copyRest(AmqpWriter out) {
    while (in.hasNext()) {
      out.writeValue(in.readValue());
    }
    return out;
  }
}
