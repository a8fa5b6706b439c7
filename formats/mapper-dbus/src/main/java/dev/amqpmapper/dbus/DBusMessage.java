package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A whole D-Bus message: a valid header, and a body. A mapper writes and reads one like any other
 * whole value, in the message's own byte order. Immutable.
 *
 * <pre>{@code
 * DBusMessage call = DBusMessage.methodCall("/org/example/Player", "Stop").serial(1).build();
 * mapper.write(call, out);
 * DBusMessage reply = mapper.read(in, DBusMessage.class);
 * }</pre>
 *
 * <p>Header fields that the specification does not define are checked and then ignored, as it asks.
 */
public final class DBusMessage {
  /** The flag that says that no reply is wanted. */
  public static final int NO_REPLY_EXPECTED = 1;

  /** The flag that keeps the bus from starting the destination. */
  public static final int NO_AUTO_START = 2;

  /** The flag that says that the caller can wait for the user to authorise the call. */
  public static final int ALLOW_INTERACTIVE_AUTHORIZATION = 4;

  /** What a message is for. */
  public enum Type {
    /** A call of a method. */
    METHOD_CALL,
    /** The answer to a call. */
    METHOD_RETURN,
    /** The failure of a call. */
    ERROR,
    /** A notice that expects no answer. */
    SIGNAL,
    /** A type that a later specification may define. Such a message should be ignored. */
    UNKNOWN;

    static Type of(int code) {
      return code >= 1 && code <= 4 ? values()[code - 1] : UNKNOWN;
    }
  }

  final int typeCode;
  private final int flags;
  private final long serial;

  /** In the order of their codes, and without the signature, which the body has. */
  final Map<HeaderField, Object> fields;

  private final DBusBody body;

  DBusMessage(
      int typeCode, int flags, long serial, Map<HeaderField, Object> fields, DBusBody body) {
    this.typeCode = typeCode;
    this.flags = flags;
    this.serial = serial;
    this.fields = new EnumMap<>(fields);
    this.body = body;
  }

  /** Starts a call of a method of an object. */
  public static Builder methodCall(String path, String member) {
    return new Builder(1)
        .set(HeaderField.PATH, ObjectPath.of(path))
        .set(HeaderField.MEMBER, member);
  }

  /** Starts the answer to the call with a serial. */
  public static Builder methodReturn(long replySerial) {
    return new Builder(2).set(HeaderField.REPLY_SERIAL, UnsignedInt.of(replySerial));
  }

  /** Starts the failure of the call with a serial. */
  public static Builder error(long replySerial, String errorName) {
    return new Builder(3)
        .set(HeaderField.REPLY_SERIAL, UnsignedInt.of(replySerial))
        .set(HeaderField.ERROR_NAME, errorName);
  }

  /** Starts a signal from an object. */
  public static Builder signal(String path, String interfaceName, String member) {
    return new Builder(4)
        .set(HeaderField.PATH, ObjectPath.of(path))
        .interfaceName(interfaceName)
        .set(HeaderField.MEMBER, member);
  }

  /** Returns what the message is for. */
  public Type type() {
    return Type.of(typeCode);
  }

  /** Returns the flags, such as {@link #NO_REPLY_EXPECTED}, those unknown here included. */
  public int flags() {
    return flags;
  }

  /** Returns the number by which a reply refers to this message; never 0. */
  public long serial() {
    return serial;
  }

  /** Returns the object that is called or that signals. */
  public Optional<ObjectPath> path() {
    return field(HeaderField.PATH, ObjectPath.class);
  }

  /** Returns the interface of the method or signal. */
  public Optional<String> interfaceName() {
    return field(HeaderField.INTERFACE, String.class);
  }

  /** Returns the name of the method or signal. */
  public Optional<String> member() {
    return field(HeaderField.MEMBER, String.class);
  }

  /** Returns the name of the error. */
  public Optional<String> errorName() {
    return field(HeaderField.ERROR_NAME, String.class);
  }

  /** Returns the serial of the call that this answers, or 0 if it answers none. */
  public long replySerial() {
    return number(HeaderField.REPLY_SERIAL);
  }

  /** Returns the bus name that the message is for. */
  public Optional<String> destination() {
    return field(HeaderField.DESTINATION, String.class);
  }

  /** Returns the bus name that the message is from. */
  public Optional<String> sender() {
    return field(HeaderField.SENDER, String.class);
  }

  /** Returns how many file descriptors travel beside the message. */
  public long unixFds() {
    return number(HeaderField.UNIX_FDS);
  }

  /** Returns the arguments. */
  public DBusBody body() {
    return body;
  }

  private <T> Optional<T> field(HeaderField field, Class<T> type) {
    return Optional.ofNullable(type.cast(fields.get(field)));
  }

  private long number(HeaderField field) {
    return field(field, UnsignedInt.class).map(UnsignedInt::longValue).orElse(0L);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DBusMessage that
        && typeCode == that.typeCode
        && flags == that.flags
        && serial == that.serial
        && fields.equals(that.fields)
        && body.equals(that.body);
  }

  @Override
  public int hashCode() {
    return Objects.hash(typeCode, flags, serial, fields, body);
  }

  /** Returns the type, the serial, the header fields and the body's signature. */
  @Override
  public String toString() {
    return type() + " " + serial + " " + fields + " " + body;
  }

  /**
   * Collects the parts of a message. A name or number that the specification forbids is an {@link
   * IllegalArgumentException}. Not thread-safe; it can build several messages.
   */
  public static final class Builder {
    private final int typeCode;
    private final Map<HeaderField, Object> fields = new EnumMap<>(HeaderField.class);
    private int flags;
    private long serial;
    private DBusBody body = DBusBody.of("", List.of());

    private Builder(int typeCode) {
      this.typeCode = typeCode;
    }

    private Builder set(HeaderField field, Object value) {
      String fault = field.fault(value);
      if (fault != null) {
        throw new IllegalArgumentException(fault);
      }
      fields.put(field, value);
      return this;
    }

    /** Sets the serial, from 1 to 2<sup>32</sup> - 1. Every message needs one. */
    public Builder serial(long serial) {
      if (serial < 1 || serial > 0xffff_ffffL) {
        throw new IllegalArgumentException(serial + " is not a valid serial");
      }
      this.serial = serial;
      return this;
    }

    /** Sets the flags, from 0 to 255. By default there are none. */
    public Builder flags(int flags) {
      this.flags = UnsignedByte.of(flags).intValue();
      return this;
    }

    /** Sets the interface of the method or signal. */
    public Builder interfaceName(String name) {
      return set(HeaderField.INTERFACE, name);
    }

    /** Sets the bus name that the message is for. */
    public Builder destination(String name) {
      return set(HeaderField.DESTINATION, name);
    }

    /** Sets the bus name that the message is from. A bus overwrites it. */
    public Builder sender(String name) {
      return set(HeaderField.SENDER, name);
    }

    /** Sets how many file descriptors travel beside the message. */
    public Builder unixFds(long count) {
      return set(HeaderField.UNIX_FDS, UnsignedInt.of(count));
    }

    /** Sets the arguments, and so the byte order. By default there are none, little-endian. */
    public Builder body(DBusBody body) {
      this.body = requireNonNull(body, "body");
      return this;
    }

    /**
     * Returns the message.
     *
     * @throws IllegalStateException if it has no serial
     */
    public DBusMessage build() {
      if (serial == 0) {
        throw new IllegalStateException("A message needs a serial");
      }
      return new DBusMessage(typeCode, flags, serial, fields, body);
    }
  }
}
