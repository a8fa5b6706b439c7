package dev.amqpmapper.msgpack;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads or skips a value of any type. */
final class ValueReader {
  private ValueReader() {}

  /** Reads a value, giving the data of an extension to the function for its type, if any. */
  static @Nullable Object read(MessagePackReader in, Map<Integer, Function<byte[], ?>> extensions) {
    int code = in.code();
    return switch (in.typeOf(code)) {
      case NIL -> {
        in.takeCode();
        yield null;
      }
      case BOOLEAN -> in.readBoolean();
      case INTEGER -> {
        long bits = Numbers.takeBits(in, code);
        yield code == Codes.UINT64 && bits < 0 ? UnsignedLong.ofBits(bits) : (Object) bits;
      }
      case FLOAT -> code == Codes.FLOAT32 ? (Object) in.readFloat() : (Object) in.readDouble();
      case STRING -> {
        int at = in.takeSized(code, 0);
        String text = Utf8.decode(in.buffer, at, in.position - at);
        yield text != null ? text : RawString.of(Binary.of(in.buffer, at, in.position - at));
      }
      case BINARY -> {
        int at = in.takeSized(code, 0);
        yield Binary.of(in.buffer, at, in.position - at);
      }
      case ARRAY -> readArray(in, extensions);
      case MAP -> readMap(in, extensions);
      case EXTENSION -> readExtension(in, code, extensions);
    };
  }

  private static Object readArray(
      MessagePackReader in, Map<Integer, Function<byte[], ?>> extensions) {
    int size = in.beginArray();
    var items = new FrozenList.Builder(size);
    for (int i = 0; i < size; i++) {
      try {
        items.add(read(in, extensions));
      } catch (MapperException e) {
        throw e.atIndex(i);
      }
    }
    in.endArray();
    return items.build();
  }

  private static Object readMap(
      MessagePackReader in, Map<Integer, Function<byte[], ?>> extensions) {
    int size = in.beginMap();
    var entries = new OrderedMap.Builder<@Nullable Object, @Nullable Object>(size);
    for (int i = 0; i < size; i++) {
      long offset = in.offset();
      Object key = read(in, extensions);
      Object value;
      try {
        value = read(in, extensions);
      } catch (MapperException e) {
        throw e.atKey(key);
      }
      if (!entries.add(key, value, offset)) {
        throw OrderedMap.duplicateKey(key, offset);
      }
    }
    in.endMap();
    return entries.build();
  }

  private static Object readExtension(
      MessagePackReader in, int code, Map<Integer, Function<byte[], ?>> extensions) {
    long offset = in.offset();
    int at = in.takeExtension(code);
    int type = in.buffer[at - 1];
    Function<byte[], ?> decoder = extensions.get(type);
    if (decoder != null) {
      try {
        return requireNonNull(
            decoder.apply(Arrays.copyOfRange(in.buffer, at, in.position)),
            "the decoder returned null");
      } catch (RuntimeException e) {
        throw Failures.reading(e, offset);
      }
    }
    Instant time = type == Timestamps.TYPE ? Timestamps.get(in.buffer, at, in.position - at) : null;
    return time != null ? time : Extension.of(type, Binary.of(in.buffer, at, in.position - at));
  }

  static void skip(ReadCursor in) {
    int floor = in.depth;
    do {
      int code = in.code();
      switch (in.typeOf(code)) {
        case ARRAY -> in.enter(code, false);
        case MAP -> in.enter(code, true);
        case STRING, BINARY -> in.takeSized(code, 0);
        case EXTENSION -> in.takeExtension(code);
        default -> in.take(Codes.width(code));
      }
      while (in.depth > floor && in.remaining == 0) {
        in.leave(in.inMap);
      }
    } while (in.depth > floor);
  }
}
