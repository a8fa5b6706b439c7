package dev.amqpmapper.cli.names;

import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The described types of parts 2 to 5 of the AMQP 1.0 specification. */
public final class StandardTypes {
  /** The choices of the fields that have any, in the order of their values. */
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "attach role", List.of("sender", "receiver"),
          "attach snd-settle-mode", List.of("unsettled", "settled", "mixed"),
          "attach rcv-settle-mode", List.of("first", "second"),
          "transfer rcv-settle-mode", List.of("first", "second"),
          "disposition role", List.of("sender", "receiver"),
          "source durable", List.of("none", "configuration", "unsettled-state"),
          "target durable", List.of("none", "configuration", "unsettled-state"),
          "sasl-outcome code", List.of("ok", "auth", "sys", "sys-perm", "sys-temp"));

  /** For each type its code, its symbol without the prefix, and its fields. */
  private static final String TABLE =
      """
      10 open:list container-id hostname max-frame-size channel-max idle-time-out \
      outgoing-locales incoming-locales offered-capabilities desired-capabilities properties
      11 begin:list remote-channel next-outgoing-id incoming-window outgoing-window handle-max \
      offered-capabilities desired-capabilities properties
      12 attach:list name handle role snd-settle-mode rcv-settle-mode source target unsettled \
      incomplete-unsettled initial-delivery-count max-message-size offered-capabilities \
      desired-capabilities properties
      13 flow:list next-incoming-id incoming-window next-outgoing-id outgoing-window handle \
      delivery-count link-credit available drain echo properties
      14 transfer:list handle delivery-id delivery-tag message-format settled more \
      rcv-settle-mode state resume aborted batchable
      15 disposition:list role first last settled state batchable
      16 detach:list handle closed error
      17 end:list error
      18 close:list error
      1d error:list condition description info
      23 received:list section-number section-offset
      24 accepted:list
      25 rejected:list error
      26 released:list
      27 modified:list delivery-failed undeliverable-here message-annotations
      28 source:list address durable expiry-policy timeout dynamic dynamic-node-properties \
      distribution-mode filter default-outcome outcomes capabilities
      29 target:list address durable expiry-policy timeout dynamic dynamic-node-properties \
      capabilities
      2b delete-on-close:list
      2c delete-on-no-links:list
      2d delete-on-no-messages:list
      2e delete-on-no-links-or-messages:list
      30 coordinator:list capabilities
      31 declare:list global-id
      32 discharge:list txn-id fail
      33 declared:list txn-id
      34 transactional-state:list txn-id outcome
      40 sasl-mechanisms:list sasl-server-mechanisms
      41 sasl-init:list mechanism initial-response hostname
      42 sasl-challenge:list challenge
      43 sasl-response:list response
      44 sasl-outcome:list code additional-data
      70 header:list durable priority ttl first-acquirer delivery-count
      71 delivery-annotations:map
      72 message-annotations:map
      73 properties:list message-id user-id to subject reply-to correlation-id content-type \
      content-encoding absolute-expiry-time creation-time group-id group-sequence \
      reply-to-group-id
      74 application-properties:map
      75 data:binary
      76 amqp-sequence:list
      77 amqp-value:*
      78 footer:map
      """;

  private static final Map<Object, Type> BY_DESCRIPTOR = new HashMap<>();
  private static final Map<Object, Integer> CODES = new HashMap<>();
  private static final Map<Object, String> SOURCES = new HashMap<>();

  static {
    TABLE.lines().map(line -> List.of(line.split(" ", -1))).forEach(StandardTypes::define);
  }

  private StandardTypes() {}

  private static void define(List<String> words) {
    int code = Integer.parseInt(words.get(0), 16);
    String[] symbol = words.get(1).split(":", -1);
    List<Type.Field> fields = words.stream().skip(2).map(name -> field(symbol[0], name)).toList();
    var type = new Type(symbol[0], true, fields, List.of(), Type.ANY.explain());
    for (Object form : List.of(UnsignedLong.of(code), Symbol.of("amqp:" + words.get(1)))) {
      BY_DESCRIPTOR.put(form, type);
      CODES.put(form, code);
      SOURCES.put(form, symbol[1]);
    }
  }

  private static Type.Field field(String owner, String name) {
    List<String> choices = CHOICES.getOrDefault(owner + " " + name, List.of());
    Type type =
        Type.scalar(
            node -> {
              long index = node.value instanceof Boolean flag ? (flag ? 1 : 0) : integerIn(node);
              node.choice = index >= 0 && index < choices.size() ? choices.get((int) index) : null;
            });
    return new Type.Field(name, () -> type);
  }

  private static long integerIn(Node node) {
    return ((AmqpType) node.type).isInteger() && node.value instanceof Number number
        ? number.longValue()
        : -1;
  }

  static @Nullable Type describedBy(Object descriptor) {
    return BY_DESCRIPTOR.get(descriptor);
  }

  /** Returns the code of a value of one of these types, under either descriptor; or else -1. */
  public static int codeOf(Node node) {
    return node.type == AmqpType.DESCRIBED ? CODES.getOrDefault(node.value, -1) : -1;
  }

  /**
   * Returns the name of the type that a value of one of these types must hold; {@code *} for any.
   */
  public static String sourceOf(Node node) {
    return SOURCES.getOrDefault(node.value, Schema.ANY);
  }
}
