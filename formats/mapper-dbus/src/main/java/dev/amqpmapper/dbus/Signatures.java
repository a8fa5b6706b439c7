package dev.amqpmapper.dbus;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;

/** Finds the signatures of Java types, and refuses those that D-Bus does not allow. */
final class Signatures {
  private Signatures() {}

  /** Returns the signature of a type that is to be part of another. */
  static String of(JavaType type, Codec<DBusWriter, DBusReader> codec) {
    if (codec.shape().equals(Codec.UNFINISHED)) {
      throw new ModelException(
          type.toString(),
          "it contains itself, so its D-Bus signature would never end",
          "Hold it through a sealed interface or Object, which is a variant");
    } else if (codec.shape().equals(MessageCodec.SHAPE)) {
      throw new ModelException(
          type.toString(),
          "it has no signature, and cannot be part of a value",
          "Write and read it on its own");
    }
    return (String) codec.shape();
  }

  static String of(Property property, Codec<DBusWriter, DBusReader> codec) {
    try {
      return of(Optionals.contentOf(property.type()), codec);
    } catch (ModelException e) {
      throw e.inField(property.toString());
    }
  }

  /** Returns the signature that has been put together for a type, if D-Bus allows it. */
  static String checked(JavaType type, String signature) {
    String fault = SignatureChecker.fault(signature);
    if (fault != null) {
      throw new ModelException(
          type.toString(),
          "D-Bus does not allow its signature, as " + fault,
          "Put a part of it in a variant");
    }
    return signature;
  }
}
