package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractMapper;
import dev.amqpmapper.impl.mapper.Root;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The mapper: the shared entry points over D-Bus's rules, and bodies and variants beside them. */
final class DefaultMapper extends AbstractMapper<DBusWriter, DBusReader> implements DBusMapper {
  private final DBusFormat format;

  DefaultMapper(Settings<DBusWriter, DBusReader> settings, DBusFormat format, AnyVariant any) {
    super(settings, format, DBusScalars.INSTANCE, new DBusContainers(any), null);
    this.format = format;
    any.attach(bindings);
  }

  /** Bytes of the wrong type can read as other values, with no error. */
  @Override
  protected Codec<DBusWriter, DBusReader> codecOfObject(JavaType type) {
    if (type.raw().getTypeParameters().length > 0) {
      throw new ModelException(
          type.raw().getSimpleName(),
          "an object does not tell its type arguments, and bare D-Bus bytes do not either",
          "Write it with the TypeRef that will read it");
    }
    return super.codecOfObject(type);
  }

  @Override
  public List<Object> read(byte[] bytes, Signature signature) {
    DBusReader in = format.newReader(bytes, 0, bytes.length);
    String types = signature.toString();
    List<Object> values = ValueReader.readEach(in, types, 0, types.length());
    if (in.hasNext()) {
      throw Failures.leftOver(bytes.length - in.offset(), in.offset());
    }
    return values;
  }

  @Override
  public DBusBody writeBody(Object value) {
    return writeBody(value, typeOf(value));
  }

  @Override
  public <T> DBusBody writeBody(T value, TypeRef<T> type) {
    return body(JavaType.of(type.type()), write(value, type));
  }

  /** At the start of a body, a struct has the very bytes of its fields. */
  private DBusBody body(JavaType type, byte[] bytes) {
    String signature = signatureOf(type);
    return new DBusBody(Signature.of(withoutParentheses(signature)), format.byteOrder(), bytes);
  }

  private static String withoutParentheses(String signature) {
    return signature.startsWith("(") ? signature.substring(1, signature.length() - 1) : signature;
  }

  @Override
  public <T> T readBody(DBusBody body, Class<T> type) {
    return bind(body, type, true);
  }

  @Override
  public <T> T readBody(DBusBody body, TypeRef<T> type) {
    return bind(body, type.type(), true);
  }

  @Override
  public Variant writeVariant(Object value) {
    return writeVariant(value, typeOf(value));
  }

  @Override
  public <T> Variant writeVariant(T value, TypeRef<T> type) {
    return variant(JavaType.of(type.type()), write(value, type));
  }

  private Variant variant(JavaType type, byte[] bytes) {
    Signature signature = Signature.of(signatureOf(type));
    return new Variant(signature, read(bytes, signature).get(0));
  }

  @Override
  public <T> T readVariant(Variant variant, Class<T> type) {
    return bind(DBusBody.of(variant.signature().toString(), List.of(variant.value())), type, false);
  }

  @Override
  public <T> T readVariant(Variant variant, TypeRef<T> type) {
    return bind(
        DBusBody.of(variant.signature().toString(), List.of(variant.value())), type.type(), false);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private <T> T bind(DBusBody body, Type type, boolean isBody) {
    Root<DBusWriter, DBusReader> root = root(type);
    String wanted = signatureOf(root.type());
    String found = body.signature().toString();
    DBusReader in = format.newReader(body.bytes, 0, body.bytes.length).byteOrder(body.byteOrder());
    Supplier<Object> read = () -> requireNonNull(root.read(in));
    if (found.equals(wanted) || (isBody && found.equals(withoutParentheses(wanted)))) {
      return (T) read.get();
    }
    Supplier<DecodeException> mismatch =
        () ->
            new DecodeException(
                "Expected "
                    + root.type()
                    + ", which is \""
                    + wanted
                    + "\", but found "
                    + Excerpt.of(found),
                0);
    if (isBody) {
      throw mismatch.get();
    }
    return (T) StandIn.read(in, found, wanted, read, mismatch);
  }

  /** A body or a variant has a signature, so there the class of a generic value will do. */
  @SuppressWarnings("unchecked")
  private TypeRef<Object> typeOf(@Nullable Object value) {
    JavaType type = value == null ? JavaType.OBJECT : bindings.writtenAs(value.getClass());
    return (TypeRef<Object>) TypeRef.of(type.reflect());
  }

  private String signatureOf(JavaType type) {
    return Signatures.of(type, bindings.declared(type));
  }

  @Override
  public <T> DBusCodec<T> codec(Class<T> type) {
    return exposed(JavaType.of(type));
  }

  @Override
  public <T> DBusCodec<T> codec(TypeRef<T> type) {
    return exposed(JavaType.of(type.type()));
  }

  private <T> DBusCodec<T> exposed(JavaType type) {
    return CustomCodecs.exposed(type, bindings.declared(type));
  }

  @Override
  public DBusReader newReader(byte[] bytes, int offset, int length) {
    return format.newReader(bytes, offset, length);
  }

  @Override
  public DBusReader newReader(InputStream in) {
    return format.newReader(in);
  }

  @Override
  public DBusWriter newWriter() {
    return format.newWriter();
  }
}
