package dev.amqpmapper.azure;

import static dev.amqpmapper.azure.Fixtures.MAPPER;
import static dev.amqpmapper.azure.Fixtures.ORDER;
import static dev.amqpmapper.azure.Fixtures.ORDER_HEX;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.azure.core.util.BinaryData;
import com.azure.core.util.serializer.ObjectSerializer;
import com.azure.core.util.serializer.TypeReference;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.azure.Fixtures.Order;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class AmqpObjectSerializerTest {
  private static final TypeReference<Order> AN_ORDER = TypeReference.createInstance(Order.class);

  private final ObjectSerializer serializer = AmqpObjectSerializer.create(MAPPER);

  @Test
  void makesBinaryDataOfOneEncodedValue() {
    assertThat(BinaryData.fromObject(ORDER, serializer).toBytes()).isEqualTo(bytes(ORDER_HEX));
    assertThat(BinaryData.fromObject(null, serializer).toBytes()).isEqualTo(bytes("40"));
  }

  @Test
  void readsClassesAndGenericTypes() {
    assertThat(BinaryData.fromBytes(bytes(ORDER_HEX)).toObject(Order.class, serializer))
        .isEqualTo(ORDER);
    BinaryData list =
        BinaryData.fromStream(new ByteArrayInputStream(bytes("c0 18 01" + ORDER_HEX)));
    assertThat(list.toObject(new TypeReference<List<Order>>() {}, serializer))
        .containsExactly(ORDER);
  }

  @Test
  void worksOnlyOnceAMonoIsSubscribedTo() {
    var out = new ByteArrayOutputStream();
    Mono<Void> writing = serializer.serializeAsync(out, ORDER);
    assertThat(out.size()).isZero();
    writing.block();
    assertThat(out.toByteArray()).isEqualTo(bytes(ORDER_HEX));

    var in = new ByteArrayInputStream(bytes(ORDER_HEX));
    Mono<Order> reading = serializer.deserializeAsync(in, AN_ORDER);
    assertThat(in.available()).isEqualTo(out.size());
    assertThat(reading.block()).isEqualTo(ORDER);
  }

  @Test
  void readsNullAsNothing() {
    assertThat(serializer.deserializeFromBytes(bytes("40"), AN_ORDER)).isNull();
    assertThat(serializer.deserializeFromBytesAsync(bytes("40"), AN_ORDER).blockOptional())
        .isEmpty();
  }

  @Test
  void refusesAnythingButOneValue() {
    var longer = new ByteArrayInputStream(bytes(ORDER_HEX + "40"));
    assertThatThrownBy(() -> serializer.deserialize(longer, AN_ORDER))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("left after the value");
    assertThatThrownBy(() -> serializer.deserializeFromBytes(null, AN_ORDER))
        .isInstanceOf(DecodeException.class);
    Mono<Order> wrong = serializer.deserializeFromBytesAsync(bytes("41"), AN_ORDER);
    assertThatThrownBy(wrong::block).isInstanceOf(DecodeException.class);
  }

  @Test
  void readsNoFurtherThanTheSizeLimit() {
    ObjectSerializer limited =
        AmqpObjectSerializer.create(
            AmqpMapper.builder().limits(Limits.defaults().withMaxSize(100)).build());
    var large = new ByteArrayInputStream(MAPPER.write(new Order("x".repeat(9_000), 1)));
    assertThatThrownBy(() -> limited.deserialize(large, AN_ORDER))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("maxSize");
    assertThat(large.available()).isGreaterThan(8_000);
  }
}
