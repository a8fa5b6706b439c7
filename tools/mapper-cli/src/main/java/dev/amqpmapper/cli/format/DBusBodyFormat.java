package dev.amqpmapper.cli.format;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.error.DecodeException;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The body of one D-Bus message, without the header that would say how to read it. */
public record DBusBodyFormat(Signature signature, ByteOrder order) implements Format {
  @Override
  public Node open(Bytes bytes, @Nullable Padding padding) {
    var values = new DBusValues(bytes, padding);
    values.reader.byteOrder(order);
    Node body =
        values.node("body", Node.Shape.LIST, bytes.from).with("order", DBusNames.nameOf(order));
    body.count = signature.types().size();
    body.end = bytes.to;
    body.contents =
        values.each(
            signature,
            () -> {
              if (values.place() < bytes.to) {
                throw new DecodeException(
                    "The body is longer than its signature says", values.reader.offset());
              }
            });
    return body;
  }

  @Override
  public boolean takesWholeInput() {
    return true;
  }
}
