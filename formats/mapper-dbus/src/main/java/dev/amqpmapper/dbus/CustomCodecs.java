package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.CustomCodec;
import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.Limits;
import java.lang.reflect.Type;
import java.nio.ByteOrder;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  @SuppressWarnings("unchecked")
  private static Codec<DBusWriter, DBusReader> guarded(DBusCodec<?> codec) {
    Signature signature = codec.signature();
    if (!signature.isSingleType()) {
      throw new ModelException(
          JavaType.of(codec.getClass()).toString(),
          "its signature \"" + signature + "\" is not one complete type",
          "Put its values in a struct");
    }
    return new Guarded((DBusCodec<Object>) codec, signature);
  }

  static Settings.Factory<DBusWriter, DBusReader> always(DBusCodec<?> codec) {
    Codec<DBusWriter, DBusReader> guarded = guarded(codec);
    return (binder, request, next) -> guarded;
  }

  static Settings.Factory<DBusWriter, DBusReader> asking(DBusCodec.Factory factory) {
    return (binder, request, next) -> {
      var context =
          new DBusCodec.Context() {
            @Override
            public DBusCodec<Object> codec(Type other) {
              JavaType resolved = JavaType.of(other);
              return exposed(resolved, binder.bind(Request.of(resolved)));
            }

            @Override
            public DBusCodec<Object> next() {
              return exposed(request.type(), next.get());
            }
          };
      DBusCodec<?> codec = factory.create(request.type().reflect(), context);
      return codec == null ? null : guarded(codec);
    };
  }

  static <T> DBusCodec<T> exposed(JavaType type, Codec<DBusWriter, DBusReader> codec) {
    return new Exposed<>(Signature.of(Signatures.of(type, codec)), codec);
  }

  private record Exposed<T>(Signature signature, Codec<DBusWriter, DBusReader> codec)
      implements DBusCodec<T> {
    @Override
    public void write(DBusWriter writer, T value) {
      codec.write(writer, requireNonNull(value, "value"));
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(DBusReader reader) {
      return (T) requireNonNull(codec.read(reader));
    }
  }

  /**
   * Holds a user's codec to its signature by going over its bytes again. Anything else would shift
   * every field after it, and a bus drops a connection that sends such a message.
   */
  private record Guarded(DBusCodec<Object> codec, Signature signature)
      implements CustomCodec<DBusWriter, DBusReader> {
    private static final Limits ANY_SIZE = Limits.defaults().withMaxSize(Integer.MAX_VALUE);

    @Override
    public Object shape() {
      return signature.toString();
    }

    @Override
    public void write(DBusWriter out, Object value) {
      int start = out.size();
      int phase = out.phase();
      int depth = out.depth;
      codec.write(out, value);
      if (out.depth != depth
          || !isOneValue(out.bytes(), start, out.size(), phase, out.byteOrder())) {
        throw new EncodeException(complaint("write"));
      }
    }

    @Override
    public Object read(DBusReader in) {
      if (in.standIn != null) {
        throw in.standIn.mismatch().get();
      }
      long offset = in.offset();
      int start = in.position;
      int phase = in.phase();
      int depth = in.depth;
      Object value;
      try {
        value = codec.read(in);
      } catch (RuntimeException e) {
        throw Failures.reading(e, offset);
      }
      if (in.depth != depth || !isOneValue(in.buffer, start, in.position, phase, in.byteOrder())) {
        throw new DecodeException(complaint("read"), offset);
      }
      return value;
    }

    private boolean isOneValue(byte[] bytes, int from, int to, int phase, ByteOrder order) {
      DBusReader again =
          DBusReader.of(bytes, from, to - from, ANY_SIZE).byteOrder(order).startOffset(phase);
      try {
        again.skipValue(signature);
        return !again.hasNext();
      } catch (DecodeException e) {
        return false;
      }
    }

    private String complaint(String verb) {
      return JavaType.of(codec.getClass())
          + " must "
          + verb
          + " exactly one whole value of \""
          + signature
          + "\"";
    }
  }
}
