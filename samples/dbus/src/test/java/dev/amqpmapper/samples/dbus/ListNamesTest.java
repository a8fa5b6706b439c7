package dev.amqpmapper.samples.dbus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.dbus.DBusMapper;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("debian")
@Timeout(120) // Only so that a daemon that never answers cannot hang the build.
class ListNamesTest {
  @Test
  void theDaemonAnswersInEitherByteOrder() throws Exception {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      assertThat(ListNames.run(DBusMapper.builder().byteOrder(order).build()))
          .containsExactly(
              "We are :1.0 in process " + ProcessHandle.current().pid(),
              "The bus knows [:1.0, org.example.Sample, org.freedesktop.DBus]");
    }
  }
}
