package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.ObjectMapper;

/** A descriptor changes nothing for a class that has both a type id and an object id. */
class DescribedIdentityTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
  @JsonTypeName("node")
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Node {
    public String id;
    public Node next;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
  @JsonTypeName("part")
  static class Part {
    public String id;
  }

  static class Holder {
    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    public Part part;
  }

  static List<ObjectMapper> mappers() {
    return List.of(
        PLAIN,
        NATIVE,
        AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build());
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void theIdOfAClassComesFromItsProperty(ObjectMapper mapper) throws Exception {
    Object reference = Described.of(Symbol.of("x:ref"), "k");
    Node node =
        mapper.readValue(wire(described("t", "node", "id", "k", "next", reference)), Node.class);
    assertThat(node.id).isEqualTo("k");
    assertThat(node.next).isSameAs(node);
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void soDoesOneThatWasBufferedOrThatAPropertyAsksFor(ObjectMapper mapper) throws Exception {
    Object inner = described("t", "node", "id", "b");
    Node node =
        mapper.readValue(wire(described("next", inner, "id", "a", "t", "node")), Node.class);
    assertThat(List.of(node.id, node.next.id)).containsExactly("a", "b");

    byte[] held = wire(described("part", described("t", "part", "id", "p")));
    assertThat(mapper.readValue(held, Holder.class).part.id).isEqualTo("p");
  }

  private static Described described(Object... keysAndValues) {
    var map = new LinkedHashMap<Object, Object>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return Described.of(Symbol.of("x:map"), map);
  }

  private static byte[] wire(Object value) {
    return new AmqpWriter().writeValue(value).toByteArray();
  }
}
