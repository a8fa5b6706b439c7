package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Failures;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.MapperSettings;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.stream.Limits;
import java.lang.reflect.Type;
import java.nio.ByteOrder;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  @SuppressWarnings("unchecked")
  static Mapping<DBusWriter, DBusReader> mapping(DBusCodec<?> codec) {
    Signature signature = codec.signature();
    if (!signature.isSingleType()) {
      throw new ModelException(
          JavaType.of(codec.getClass()).toString(),
          "its signature \"" + signature + "\" is not one complete type",
          "Put its values in a struct");
    }
    return new Mapping<>(new Guarded((DBusCodec<Object>) codec, signature), signature.toString());
  }

  static MapperSettings.Factory<DBusWriter, DBusReader> factory(DBusCodec.Factory factory) {
    return (type, binder, next) -> {
      var context =
          new DBusCodec.Context() {
            @Override
            public DBusCodec<Object> codec(Type other) {
              JavaType resolved = JavaType.of(other);
              return exposed(resolved, binder.bind(resolved));
            }

            @Override
            public DBusCodec<Object> next() {
              return exposed(type, next.get());
            }
          };
      DBusCodec<?> codec = factory.create(type.reflect(), context);
      return codec == null ? null : mapping(codec);
    };
  }

  static <T> DBusCodec<T> exposed(JavaType type, Mapping<DBusWriter, DBusReader> mapping) {
    return new Exposed<>(Signature.of(Structures.signatureOf(type, mapping)), mapping.codec());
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
      implements Codec<DBusWriter, DBusReader> {
    private static final Limits ANY_SIZE = Limits.defaults().withMaxSize(Integer.MAX_VALUE);

    @Override
    public void write(DBusWriter out, Object value) {
      int start = out.position;
      int phase = out.phase();
      int depth = out.depth;
      codec.write(out, value);
      if (out.depth != depth
          || !isOneValue(out.buffer, start, out.position, phase, out.byteOrder())) {
        throw new EncodeException(complaint("write"));
      }
    }

    @Override
    public Object read(DBusReader in) {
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
