package dev.amqpmapper.benchmarks.workload;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.messages.Message;

/**
 * The marshalling of dbus-java at its best: straight to the methods that do the bytes, with structs
 * as arrays, and so with no header and none of its reflection on classes.
 */
final class DBusJavaByHand extends Message {
  private static final String SIGNATURE = "sxssba(sixd)s";
  private static final MethodHandle EXTRACT = findExtract();

  private DBusJavaByHand() {}

  static Contender order(Order order) {
    return Contender.of(
        "dbus-java", order, value -> new DBusJavaByHand().write(value), new DBusJavaByHand()::read);
  }

  /** The method is protected, but its last parameter has a class that no subclass can name. */
  private static MethodHandle findExtract() {
    try {
      Field options = Message.class.getDeclaredField("DEFAULT_OPTIONS");
      options.setAccessible(true);
      MethodType type =
          MethodType.methodType(
              Object[].class, String.class, byte[].class, int.class, options.getType());
      MethodHandle extract =
          MethodHandles.privateLookupIn(Message.class, MethodHandles.lookup())
              .findVirtual(Message.class, "extract", type);
      return MethodHandles.insertArguments(extract, 3, 0, options.get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("dbus-java has changed", e);
    }
  }

  private byte[] write(Order order) {
    Object[] lines = new Object[order.lines().size()];
    for (int i = 0; i < lines.length; i++) {
      Order.Line line = order.lines().get(i);
      lines[i] = new Object[] {line.sku(), line.quantity(), line.cents(), line.weight()};
    }
    try {
      append(
          SIGNATURE,
          order.id().toString(),
          order.placed().toEpochMilli() * 1000,
          order.customer(),
          order.currency(),
          order.paid(),
          lines,
          order.note());
    } catch (DBusException e) {
      throw new IllegalStateException(e);
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) getByteCounter());
    for (byte[] piece : getWireData()) {
      if (piece != null) {
        bytes.put(piece);
      }
    }
    return bytes.array();
  }

  private Order read(byte[] bytes) {
    Object[] values;
    try {
      values = (Object[]) EXTRACT.invokeExact((Message) this, SIGNATURE, bytes);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
    List<?> structs = (List<?>) values[5];
    List<Order.Line> lines = new ArrayList<>(structs.size());
    for (Object struct : structs) {
      Object[] line = (Object[]) struct;
      lines.add(
          new Order.Line((String) line[0], (Integer) line[1], (Long) line[2], (Double) line[3]));
    }
    return new Order(
        UUID.fromString((String) values[0]),
        Instant.ofEpochMilli((Long) values[1] / 1000),
        (String) values[2],
        (String) values[3],
        (Boolean) values[4],
        lines,
        (String) values[6]);
  }
}
