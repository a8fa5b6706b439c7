package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.InstanceCodec;
import dev.amqpmapper.impl.binding.IntegerCodec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.ScalarCodec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/** Binds collections and arrays to AMQP lists and arrays. */
final class Sequences {
  private Sequences() {}

  static Codec<AmqpWriter, AmqpReader> bind(
      Binder<AmqpWriter, AmqpReader> binder, Request request) {
    JavaType type = request.type();
    JavaType element = type.element();
    AmqpType asked = request.hint();
    boolean innermost = !Optionals.contentOf(element).isSequence() || element.raw() == byte[].class;
    if (innermost && (asked == AmqpType.LIST || asked == AmqpType.ARRAY)) {
      return bind(binder, request.as(null), asked);
    }
    Codec<AmqpWriter, AmqpReader> list = bind(binder, request, AmqpType.LIST);
    if (!type.raw().isArray()) {
      return list;
    }
    Codec<AmqpWriter, AmqpReader> array = bind(binder, request, AmqpType.ARRAY);
    return InstanceCodec.isOpen(element.raw())
        ? new MixedArrayCodec(binder.bindings(), array, list)
        : array;
  }

  /** Binds a sequence as a list or as an array; the request's hint is for the elements. */
  static Codec<AmqpWriter, AmqpReader> bind(
      Binder<AmqpWriter, AmqpReader> binder, Request request, AmqpType form) {
    JavaType type = request.type();
    Codec<AmqpWriter, AmqpReader> element = binder.bind(request.with(type.element()));
    if (form == AmqpType.LIST) {
      return binder.sequence(type, ListFrame.PLAIN, element);
    }
    var frame = new ArrayFrame(binder, element);
    boolean builtIn = element instanceof ScalarCodec || element instanceof IntegerCodec;
    AmqpType scalar = builtIn ? Shape.of(element).type() : null;
    if (scalar == AmqpType.STRING || scalar == AmqpType.SYMBOL) {
      int code = scalar == AmqpType.STRING ? Codes.STR8 : Codes.SYM8;
      return binder.sequence(type, new TextArrayFrame(frame, code), element);
    }
    Codec<AmqpWriter, AmqpReader> bulk = bulk(type.raw(), scalar);
    return bulk != null ? bulk : binder.sequence(type, frame, element);
  }

  /** Returns the codec of an array that can be copied whole, or null. */
  private static @Nullable Codec<AmqpWriter, AmqpReader> bulk(
      Class<?> raw, @Nullable AmqpType element) {
    Shape shape = Shape.of(AmqpType.ARRAY);
    if (raw == int[].class && element == AmqpType.INT) {
      return Codec.of(
          shape, (AmqpWriter out, int[] all) -> out.writeArray(all), AmqpReader::readIntArray);
    } else if (raw == long[].class && element == AmqpType.LONG) {
      return Codec.of(
          shape, (AmqpWriter out, long[] all) -> out.writeArray(all), AmqpReader::readLongArray);
    } else if (raw == double[].class && element == AmqpType.DOUBLE) {
      return Codec.of(
          shape,
          (AmqpWriter out, double[] all) -> out.writeArray(all),
          AmqpReader::readDoubleArray);
    } else if (raw == float[].class && element == AmqpType.FLOAT) {
      return Codec.of(
          shape, (AmqpWriter out, float[] all) -> out.writeArray(all), AmqpReader::readFloatArray);
    } else if (raw == short[].class && element == AmqpType.SHORT) {
      return Codec.of(
          shape, (AmqpWriter out, short[] all) -> out.writeArray(all), AmqpReader::readShortArray);
    }
    return null;
  }
}
