package dev.amqpmapper.checks.classes;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.net.InetAddress;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Input that would take quadratic time or memory in a careless reader, in a 64 MB heap. */
class HostileSpellingsTest {
  private static final int LARGE = 1 << 21;

  record Node(Node nextNodeOfThisLongChain, List<Integer> values) {}

  @Test
  void nearKeysAndTheJdksTypesStayInBounds() throws Exception {
    assertThat(Jvm.runConstrained(HostileSpellingsTest.class)).isEqualToIgnoringNewLines("done");
  }

  public static void main(String[] args) {
    for (Wire wire : List.of(Wire.AMQP, Wire.MESSAGE_PACK)) {
      refuses(wire, spellings(), Node.class);
      reads(wire, Map.of("_".repeat(LARGE), 1), Node.class);
      reads(wire, chain(1), Node.class);
      refuses(wire, chain("x"), Node.class);
    }
    reads(Wire.AMQP, "http://127.0.0.1/" + "a/../".repeat(LARGE / 5), URL.class);
    refuses(Wire.AMQP, "jar:".repeat(LARGE / 4), URL.class);
    reads(Wire.AMQP, "jar:file:a!/" + "a/../".repeat(LARGE / 5), URL.class);
    reads(Wire.AMQP, "a//".repeat(LARGE / 3), Path.class);
    reads(Wire.AMQP, "a//".repeat(LARGE / 3), File.class);
    refuses(Wire.AMQP, "en" + "-abcde".repeat(LARGE / 6), Locale.class);
    refuses(Wire.AMQP, ":".repeat(LARGE), InetAddress.class);
    refuses(Wire.AMQP, "GMT+" + "0".repeat(LARGE) + "x", TimeZone.class);
    refuses(Wire.AMQP, "a".repeat(LARGE), Charset.class);
    reads(Wire.AMQP, new byte[LARGE + 1], BitSet.class);
    reads(Wire.AMQP, nCopies(100, Map.of("pattern", "a".repeat(2048))), Pattern[].class);
    reads(Wire.AMQP, nCopies(LARGE / 32, "zh-Hant-TW-u-nu-thai"), Locale[].class);
    System.out.println("done");
  }

  /** Returns one key in many of its mixes of case. */
  private static Map<String, Object> spellings() {
    Map<String, Object> spellings = new HashMap<>();
    for (int mix = 0; mix < 50_000; mix++) {
      char[] key = "nextnodeofthislongchain".toCharArray();
      for (int i = 0; i < key.length; i++) {
        key[i] = (mix >> i & 1) == 0 ? key[i] : Character.toUpperCase(key[i]);
      }
      spellings.put(new String(key), null);
    }
    return spellings;
  }

  /** Returns many levels of near keys around many values and a last one. */
  private static Object chain(Object last) {
    List<Object> values = new ArrayList<>(nCopies(LARGE / 8, 1));
    values.add(last);
    Object node = Map.of("Values", values);
    for (int depth = 0; depth < 50; depth++) {
      node = Map.of("next_node_of_this_long_chain", node);
    }
    return node;
  }

  private static void reads(Wire wire, Object sent, Class<?> type) {
    assertThat(type.isInstance(Trips.as(wire.mapper(), sent, type))).isTrue();
  }

  private static void refuses(Wire wire, Object sent, Class<?> type) {
    assertThatThrownBy(() -> Trips.as(wire.mapper(), sent, type))
        .isInstanceOf(DecodeException.class)
        .hasMessageNotContaining("stack");
  }
}
