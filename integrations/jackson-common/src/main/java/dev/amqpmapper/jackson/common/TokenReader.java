package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.KeyCache;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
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

  private final AmqpReader in;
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

  TokenReader(AmqpReader in, Limits limits, @Nullable KeyCache keys) {
    this.in = in;
    this.limits = limits;
    this.keys = keys;
  }

  /** Sets the read features, which apply from the next token on. */
  public void configure(boolean strict, boolean embedTimestamps) {
    in.strict(strict);
    this.embedTimestamps = embedTimestamps;
  }

  /**
   * Moves to the next token. After a failure nobody knows where the next value starts, so every
   * later call fails in the same way.
   */
  public Token next() {
    if (failure != null) {
      throw failure;
    }
    try {
      return read();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private Token read() {
    described = null;
    boolean more = in.hasNext();
    tokenOffset = in.offset();
    if (!more) {
      return leave();
    }
    if ((frame & KIND_MASK) == MAP && (in.remaining() & 1) == 0) {
      String name = keys == null ? null : in.readKey(keys);
      return setText(name != null ? name : KeyNames.read(in), Token.NAME);
    }
    return readValue();
  }

  private Token readValue() {
    AmqpType next = in.peek();
    type = next;
    return switch (next) {
      case STRING -> setText(in.readString(), Token.STRING);
      case INT -> setInteger(in.readInt(), Token.INT);
      case LONG -> setInteger(in.readLong(), Token.LONG);
      case DOUBLE -> setReal(in.readDouble(), Token.DOUBLE);
      case BOOLEAN -> setBoolean(in.readBoolean());
      case NULL -> {
        in.skipNull();
        yield Token.NULL;
      }
      case MAP -> {
        in.beginMap();
        yield enter(MAP, Token.START_OBJECT);
      }
      case LIST -> {
        in.beginList();
        yield enter(LIST, Token.START_ARRAY);
      }
      case ARRAY -> {
        in.beginArray();
        yield enter(ARRAY, Token.START_ARRAY);
      }
      case DESCRIBED -> readDescribed();
      default -> readRareScalar(in);
    };
  }

  private Token readDescribed() {
    described = new WireValue(in.fork(), true);
    descriptors = new ArrayList<>(1);
    do {
      descriptors.add(in.beginDescribed());
    } while (in.peek() == AmqpType.DESCRIBED);
    int outerDepth = depth;
    Token token = readValue();
    if (depth == outerDepth) {
      leaveDescribed(descriptors.size());
    } else {
      frame |= descriptors.size() << KIND_BITS;
    }
    return token;
  }

  private Token enter(int kind, Token token) {
    if (depth == outerFrames.length) {
      outerFrames = Arrays.copyOf(outerFrames, 4 * depth);
    }
    outerFrames[depth++] = frame;
    frame = kind;
    return token;
  }

  private Token leave() {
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
    boolean entered = type == AmqpType.LIST || type == AmqpType.MAP || type == AmqpType.ARRAY;
    while (entered && in.hasNext()) {
      in.skipValue();
    }
    return value;
  }

  private WireValue copy() {
    var out = new AmqpWriter(limits);
    switch (type) {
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
