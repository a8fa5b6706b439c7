package dev.amqpmapper.dbus;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ContainerRules;
import dev.amqpmapper.impl.binding.NamedSubtypeCodec;
import dev.amqpmapper.impl.binding.ObjectCodecs;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How collections, maps and classes become arrays, dicts, structs and variants. */
record DBusContainers(AnyVariant variant) implements ContainerRules<DBusWriter, DBusReader> {
  @Override
  public Codec<DBusWriter, DBusReader> sequence(
      Binder<DBusWriter, DBusReader> binder, Request request) {
    JavaType type = request.type();
    var element = binder.bind(request.with(type.element()));
    return binder.sequence(
        type, ArrayFrame.of(type, Signatures.of(type.element(), element)), element);
  }

  @Override
  public Codec<DBusWriter, DBusReader> map(Binder<DBusWriter, DBusReader> binder, Request request) {
    JavaType type = request.type();
    var keys = binder.bind(Request.of(type.key()));
    var values = binder.bind(request.with(type.value()));
    String keyType = Signatures.of(type.key(), keys);
    if (!Codes.isBasic(keyType.charAt(0))) {
      throw binder.cannotCarry(
          type, type.key() + " as a key", "Use a basic type, or a list of records");
    }
    var frame = ArrayFrame.of(type, "{" + keyType + Signatures.of(type.value(), values) + "}");
    var map = binder.map(type, frame, new EntryKey(keys), new EntryValue(values));
    return binder.keysStayDistinct(type.key(), keys) ? map : comparingKeys(map, keys);
  }

  /** Writes each key once more, by itself, to find two that only Java tells apart. */
  private static Codec<DBusWriter, DBusReader> comparingKeys(
      Codec<DBusWriter, DBusReader> dict, Codec<DBusWriter, DBusReader> keys) {
    return Codec.of(
        dict.shape(),
        (DBusWriter out, Map<?, ?> map) -> {
          dict.write(out, map);
          var written = new WrittenKeys();
          var scratch = new DBusWriter();
          for (Object key : map.keySet()) {
            try {
              keys.write(scratch.reset(), key);
              written.add(scratch, 0);
            } catch (MapperException e) {
              throw e.atKey(key);
            }
          }
        },
        dict::read);
  }

  @Override
  public Codec<DBusWriter, DBusReader> object(
      Binder<DBusWriter, DBusReader> binder, ClassModel model) {
    AmqpComposite composite =
        binder.settings().annotations().of(model.type().raw(), AmqpComposite.class);
    return composite != null && composite.encoding() == AmqpComposite.Encoding.MAP
        ? ObjectCodecs.byName(
            binder, model, ArrayFrame.of(model.type(), "{sv}"), new DictKeys(variant))
        : StructFrame.bind(binder, model);
  }

  @Override
  public Codec<DBusWriter, DBusReader> subtypes(
      Binder<DBusWriter, DBusReader> binder, Request request, List<JavaType> types) {
    return new Variants(request.type()).bind(binder, types);
  }

  @Override
  public Codec<DBusWriter, DBusReader> any(Binder<DBusWriter, DBusReader> binder) {
    return variant;
  }

  /** A dict's keys cannot be variants, so a map of unknown types is the usual {@code a{sv}}. */
  @Override
  public JavaType writtenAs(Class<?> runtimeClass, Settings<DBusWriter, DBusReader> settings) {
    JavaType type = ContainerRules.super.writtenAs(runtimeClass, settings);
    return type.raw() == Map.class ? AnyVariant.MAP : type;
  }

  /** Subtypes, each in a variant of its own signature. */
  private static final class Variants extends NamedSubtypeCodec<DBusWriter, DBusReader> {
    Variants(JavaType base) {
      super(base, "Give them different fields, or add a codec to the builder");
    }

    @Override
    protected String chooseName(Case<DBusWriter, DBusReader> subtype) {
      return Signatures.of(subtype.type(), subtype.codec());
    }

    @Override
    public Object shape() {
      return "v";
    }

    @Override
    public void write(DBusWriter out, Object value) {
      Case<DBusWriter, DBusReader> chosen = caseOf(value);
      chosen.codec().write(out.openVariant(nameOf(chosen)), value);
      out.endVariant();
    }

    @Override
    public @Nullable Object read(DBusReader in) {
      long offset = in.offset();
      Object value = find(in.beginVariant().toString(), offset).codec().read(in);
      in.endVariant();
      return value;
    }
  }

  /** A key, which opens its dict entry. */
  private record EntryKey(Codec<DBusWriter, DBusReader> codec)
      implements Codec<DBusWriter, DBusReader> {
    @Override
    public Object shape() {
      return codec.shape();
    }

    @Override
    public void write(DBusWriter out, Object key) {
      codec.write(out.beginEntry(), key);
    }

    @Override
    public @Nullable Object read(DBusReader in) {
      in.beginEntry();
      return codec.read(in);
    }
  }
}
