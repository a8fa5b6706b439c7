package dev.amqpmapper.dbus;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.ContainerRules;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.Subtyping;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How collections, maps and classes become arrays, dicts, structs and variants. */
record Structures(AnyVariant variant) implements ContainerRules<DBusWriter, DBusReader> {
  /** Returns the signature of a type that is to be part of another. */
  static String signatureOf(JavaType type, Mapping<DBusWriter, DBusReader> mapping) {
    if (mapping.shape().equals(Mapping.UNFINISHED)) {
      throw new ModelException(
          type.toString(),
          "it contains itself, so its D-Bus signature would never end",
          "Hold it through a sealed interface or Object, which is a variant");
    } else if (mapping.shape().equals(MessageCodec.SHAPE)) {
      throw new ModelException(
          type.toString(),
          "it has no signature, and cannot be part of a value",
          "Write and read it on its own");
    }
    return mapping.shape();
  }

  static String signatureOf(Property property, Mapping<DBusWriter, DBusReader> mapping) {
    try {
      return signatureOf(Optionals.contentOf(property.type()), mapping);
    } catch (ModelException e) {
      throw e.inField(property.toString());
    }
  }

  static Mapping<DBusWriter, DBusReader> checked(
      JavaType type, Codec<DBusWriter, DBusReader> codec, String signature) {
    String fault = SignatureChecker.fault(signature);
    if (fault != null) {
      throw new ModelException(
          type.toString(),
          "D-Bus does not allow its signature, as " + fault,
          "Put a part of it in a variant");
    }
    return new Mapping<>(codec, signature);
  }

  @Override
  public String name() {
    return "D-Bus";
  }

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public Mapping<DBusWriter, DBusReader> sequence(
      Binder<DBusWriter, DBusReader> binder,
      JavaType type,
      Mapping<DBusWriter, DBusReader> element) {
    String signature = signatureOf(type.element(), element);
    var frame = new ArrayFrame(Codes.alignment(signature.charAt(0)));
    return checked(type, binder.loops().sequence(type, frame, element.codec()), "a" + signature);
  }

  @Override
  public Mapping<DBusWriter, DBusReader> map(
      Binder<DBusWriter, DBusReader> binder,
      JavaType type,
      Mapping<DBusWriter, DBusReader> key,
      Mapping<DBusWriter, DBusReader> value) {
    String keyType = signatureOf(type.key(), key);
    if (!Codes.isBasic(keyType.charAt(0))) {
      throw binder.cannotCarry(
          type, type.key() + " as a key", "Use a basic type, or a list of records");
    }
    Codec<DBusWriter, DBusReader> loop =
        binder
            .loops()
            .map(
                type,
                new ArrayFrame(Codes.STRUCT_ALIGNMENT),
                new EntryKey(key.codec()),
                new EntryValue(value.codec()));
    Codec<DBusWriter, DBusReader> codec =
        binder.keysStayDistinct(type.key()) ? loop : comparingKeys(loop, key.codec());
    return checked(type, codec, "a{" + keyType + signatureOf(type.value(), value) + "}");
  }

  /** Writes each key once more, by itself, to find two that only Java tells apart. */
  private static Codec<DBusWriter, DBusReader> comparingKeys(
      Codec<DBusWriter, DBusReader> loop, Codec<DBusWriter, DBusReader> keys) {
    return Codec.of(
        (DBusWriter out, Map<?, ?> map) -> {
          loop.write(out, map);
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
        loop);
  }

  @Override
  public Mapping<DBusWriter, DBusReader> object(
      Binder<DBusWriter, DBusReader> binder, ClassModel model) {
    AmqpComposite composite = model.type().raw().getAnnotation(AmqpComposite.class);
    boolean byName = composite != null && composite.encoding() == AmqpComposite.Encoding.MAP;
    return byName
        ? DictLayout.mapping(binder, model, variant)
        : StructLayout.mapping(binder, model);
  }

  @Override
  public Mapping<DBusWriter, DBusReader> alternatives(
      Binder<DBusWriter, DBusReader> binder, Subtyping<DBusWriter, DBusReader> subtypes) {
    subtypes.mark(
        Structures::signatureOf, "Give them different fields, or add a codec to the builder");
    return Mapping.of(
        "v",
        (DBusWriter out, Object value) -> {
          Subtyping.Case<DBusWriter, DBusReader> chosen = subtypes.of(value);
          chosen.mapping().codec().write(out.openVariant(chosen.mark()), value);
          out.endVariant();
        },
        in -> {
          long offset = in.offset();
          Object value =
              subtypes.find(in.beginVariant().toString(), offset).mapping().codec().read(in);
          in.endVariant();
          return value;
        });
  }

  @Override
  public Mapping<DBusWriter, DBusReader> any(Binder<DBusWriter, DBusReader> binder) {
    return new Mapping<>(variant, "v");
  }

  private record ArrayFrame(int alignment) implements Container<DBusWriter, DBusReader> {
    @Override
    public void beginWrite(DBusWriter out, int size) {
      out.openArray(alignment);
    }

    @Override
    public void endWrite(DBusWriter out) {
      out.endArray();
    }

    /** The wire gives bytes and no count; this many elements is the most there can be. */
    @Override
    public int beginRead(DBusReader in) {
      return (in.enterArray(alignment) + alignment - 1) / alignment;
    }

    @Override
    public boolean hasNext(DBusReader in, int index, int size) {
      return in.hasNext();
    }

    @Override
    public void endRead(DBusReader in) {
      in.endArray();
    }
  }

  /** A key, which opens its dict entry. */
  private record EntryKey(Codec<DBusWriter, DBusReader> codec)
      implements Codec<DBusWriter, DBusReader> {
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

  /** A value, which closes its dict entry. */
  private record EntryValue(Codec<DBusWriter, DBusReader> codec)
      implements Codec<DBusWriter, DBusReader> {
    @Override
    public void write(DBusWriter out, Object value) {
      codec.write(out, value);
      out.endEntry();
    }

    @Override
    public @Nullable Object read(DBusReader in) {
      Object value = codec.read(in);
      in.endEntry();
      return value;
    }
  }
}
