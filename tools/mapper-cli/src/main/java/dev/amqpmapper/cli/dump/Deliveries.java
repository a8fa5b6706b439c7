package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.cli.names.StandardTypes;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Node;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the transfers of a connection, and prints each message once its last one has come. */
final class Deliveries {
  static final int TRANSFER = 0x14;
  private static final int DETACH = 0x16;
  private static final int END = 0x17;
  private static final int CLOSE = 0x18;

  // The positions of the fields of a transfer. A detach also starts with its handle.
  private static final int HANDLE = 0;
  private static final int DELIVERY_ID = 1;
  private static final int MESSAGE_FORMAT = 3;
  private static final int MORE = 5;
  private static final int ABORTED = 9;

  private final Sections.Settings settings;
  private final Map<Delivery.Link, Delivery> unfinished = new LinkedHashMap<>();

  Deliveries(Sections.Settings settings) {
    this.settings = settings;
  }

  /** Takes account of a sound performative, whose frame is whole unless the input ends in it. */
  void follow(int channel, Node performative, Bytes payload, boolean whole) throws IOException {
    @Nullable Object[] fields = fieldsOf(performative);
    var link = new Delivery.Link(channel, number(fields[HANDLE]));
    switch (StandardTypes.codeOf(performative)) {
      case TRANSFER -> transfer(link, fields, payload, whole);
      case DETACH -> end(link::equals);
      case END -> end(other -> other.channel() == channel);
      case CLOSE -> endAll();
      default -> {}
    }
  }

  /** Prints what has come of each message that is still unfinished. */
  void endAll() throws IOException {
    end(link -> true);
  }

  private void transfer(Delivery.Link link, @Nullable Object[] fields, Bytes payload, boolean whole)
      throws IOException {
    long id = number(fields[DELIVERY_ID]);
    Delivery delivery = unfinished.get(link);
    if (delivery == null || (id >= 0 && id != delivery.id)) {
      if (delivery != null) {
        end(link::equals);
      }
      delivery = new Delivery(link, id, Math.max(0, number(fields[MESSAGE_FORMAT])));
    }
    unfinished.remove(link);
    if (Objects.equals(fields[ABORTED], true)) {
      return;
    }
    boolean last = whole && !Objects.equals(fields[MORE], true);
    delivery.add(payload, last);
    if (!last) {
      unfinished.put(link, delivery);
    } else if (!delivery.isEmpty()) {
      settings.report().print(delivery.toNode(settings, true));
    }
  }

  private void end(Predicate<Delivery.Link> ended) throws IOException {
    for (Iterator<Delivery> each = unfinished.values().iterator(); each.hasNext(); ) {
      Delivery delivery = each.next();
      if (ended.test(delivery.link)) {
        each.remove();
        settings.report().print(delivery.toNode(settings, false));
        settings
            .report()
            .fault(
                "The message on " + delivery.link + " ends before its last transfer is complete");
      }
    }
  }

  private static @Nullable Object[] fieldsOf(Node performative) {
    @Nullable Object[] fields = new Object[ABORTED + 1];
    Node list = requireNonNull(performative.next());
    for (int i = 0; i < fields.length; i++) {
      Node field = list.next();
      fields[i] = field == null ? null : field.value;
    }
    return fields;
  }

  private static long number(@Nullable Object field) {
    return field instanceof Number number ? number.longValue() : -1;
  }
}
