package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The codec of {@code Object}: a variant of the value's own type. A read gives the bare value
 * wherever that would be written back as the same type, and otherwise a {@link Variant}.
 */
final class AnyVariant implements Codec<DBusWriter, DBusReader> {
  static final JavaType MAP =
      new JavaType(Map.class, List.of(JavaType.of(String.class), JavaType.OBJECT));
  private static final JavaType LIST = JavaType.of(List.class);

  private final Map<String, JavaType> boundTypes = new HashMap<>(Map.of("av", LIST, "a{sv}", MAP));
  private @Nullable Bindings<DBusWriter, DBusReader> bindings;

  /** Joins this to its mapper, while that is being built. */
  void attach(Bindings<DBusWriter, DBusReader> owner) {
    bindings = owner;
    owner
        .registered()
        .forEach(
            (type, codec) -> {
              String signature = (String) codec.shape();
              JavaType earlier = signature.startsWith("(") ? boundTypes.put(signature, type) : null;
              if (earlier != null) {
                throw new ModelException(
                    type.toString(),
                    "it and "
                        + earlier
                        + " are both "
                        + Excerpt.of(signature)
                        + " on the wire, so a variant could be either",
                    "Register only one of them");
              }
            });
  }

  static String requireStringKey(@Nullable Object key) {
    if (key instanceof String text) {
      return text;
    }
    throw new EncodeException(
        "A map of undeclared types needs strings as keys, but found "
            + Excerpt.of(key)
            + "; declare its type");
  }

  @Override
  public Object shape() {
    return "v";
  }

  @Override
  public void write(DBusWriter out, Object value) {
    if (value instanceof Variant variant) {
      out.writeVariant(variant);
      return;
    }
    Codec<DBusWriter, DBusReader> codec = requireNonNull(bindings).of(value);
    String signature = (String) codec.shape();
    if (value instanceof DBusMessage) {
      throw new EncodeException("A message cannot be part of a value");
    } else if (value instanceof Map<?, ?> map && signature.equals("a{sv}")) {
      map.keySet().forEach(AnyVariant::requireStringKey);
    }
    codec.write(out.openVariant(signature), value);
    out.endVariant();
  }

  @Override
  public Object read(DBusReader in) {
    Signature signature = in.beginVariant();
    String text = signature.toString();
    JavaType bound = boundTypes.get(text);
    Object value =
        bound != null
            ? requireNonNull(bindings).exact(bound).read(in)
            : ValueReader.read(in, text, 0);
    in.endVariant();
    boolean bare = bound != null || Codes.isBasic(text.charAt(0)) || text.equals("ay");
    return bare ? requireNonNull(value) : new Variant(signature, requireNonNull(value));
  }
}
