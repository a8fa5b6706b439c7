package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.generation.Unboxed;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds collections and arrays to AMQP lists and arrays. */
final class Sequences {
  private Sequences() {}

  static Binding bind(Binder binder, Request request) {
    JavaType type = request.type();
    AmqpType asked = request.wireType();
    boolean innermost =
        !Optionals.contentOf(type.element()).isSequence() || type.element().raw() == byte[].class;
    if (innermost && (asked == AmqpType.LIST || asked == AmqpType.ARRAY)) {
      return bind(binder, request.as(null), asked);
    }
    return bind(binder, request, type.raw().isArray() ? AmqpType.ARRAY : AmqpType.LIST);
  }

  /** Binds a sequence as a list or as an array; the request's wire type is that of the elements. */
  static Binding bind(Binder binder, Request request, AmqpType form) {
    JavaType type = request.type();
    Binding element = binder.bind(request.with(type.element()));
    if (form == AmqpType.LIST) {
      return Binding.of(form, binder.loops().sequence(type, Lists.INSTANCE, element.codec()));
    }
    Binding bulk =
        element.codec() instanceof Unboxed
            ? bulk(type.raw(), requireNonNull(element.shape().type()))
            : null;
    return bulk != null
        ? bulk
        : Binding.of(
            form, binder.loops().sequence(type, new Arrays(binder, element), element.codec()));
  }

  private static @Nullable Binding bulk(Class<?> raw, AmqpType element) {
    if (raw == int[].class && element == AmqpType.INT) {
      return Binding.of(
          AmqpType.ARRAY,
          (AmqpWriter out, int[] values) -> out.writeArray(values),
          AmqpReader::readIntArray);
    } else if (raw == long[].class && element == AmqpType.LONG) {
      return Binding.of(
          AmqpType.ARRAY,
          (AmqpWriter out, long[] values) -> out.writeArray(values),
          AmqpReader::readLongArray);
    } else if (raw == double[].class && element == AmqpType.DOUBLE) {
      return Binding.of(
          AmqpType.ARRAY,
          (AmqpWriter out, double[] values) -> out.writeArray(values),
          AmqpReader::readDoubleArray);
    } else if (raw == float[].class && element == AmqpType.FLOAT) {
      return Binding.of(
          AmqpType.ARRAY,
          (AmqpWriter out, float[] values) -> out.writeArray(values),
          AmqpReader::readFloatArray);
    } else if (raw == short[].class && element == AmqpType.SHORT) {
      return Binding.of(
          AmqpType.ARRAY,
          (AmqpWriter out, short[] values) -> out.writeArray(values),
          AmqpReader::readShortArray);
    }
    return null;
  }

  private enum Lists implements Container<AmqpWriter, AmqpReader> {
    INSTANCE;

    @Override
    public void beginWrite(AmqpWriter out, int size) {
      out.beginList();
    }

    @Override
    public void endWrite(AmqpWriter out) {
      out.endList();
    }

    @Override
    public int beginRead(AmqpReader in) {
      return in.beginList();
    }

    @Override
    public void endRead(AmqpReader in) {
      in.endList();
    }
  }

  private static final class Arrays implements Container<AmqpWriter, AmqpReader> {
    private Shape shape = Shape.VARIOUS;

    /** The type of the elements when that is known and they have no descriptor. */
    private @Nullable AmqpType bareType;

    Arrays(Binder binder, Binding element) {
      binder.whenComplete(
          () -> {
            shape = element.shape();
            bareType = shape.descriptors().isEmpty() ? shape.type() : null;
          });
    }

    @Override
    public void beginWrite(AmqpWriter out, int size) {
      if (bareType != null) {
        out.beginArray(bareType);
      } else if (size != 0) {
        out.beginArray();
      } else {
        out.beginArray(
            Objects.requireNonNullElse(shape.type(), AmqpType.NULL),
            shape.descriptors().stream().map(Descriptor::value).toList());
      }
    }

    @Override
    public void endWrite(AmqpWriter out) {
      out.endArray();
    }

    @Override
    public int beginRead(AmqpReader in) {
      return in.beginArray();
    }

    @Override
    public void endRead(AmqpReader in) {
      in.endArray();
    }
  }
}
