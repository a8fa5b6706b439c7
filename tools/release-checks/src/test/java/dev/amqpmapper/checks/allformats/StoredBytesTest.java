package dev.amqpmapper.checks.allformats;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bytes that a release wrote are read by every later one. */
class StoredBytesTest {
  private static final Path STORED =
      TestData.projectRoot().resolve("tools/release-checks/src/test/resources/stored");
  private static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

  @ParameterizedTest
  @EnumSource
  void theBytesOfEveryReleaseAreRead(Wire wire) throws IOException {
    for (String release : RELEASES) {
      assertThat(mapper(wire).read(stored(release, wire), Model.Everything.class))
          .as(release)
          .usingRecursiveComparison()
          .isEqualTo(Model.everything());
    }
  }

  /** When this fails on purpose, store the new bytes under a new release. */
  @ParameterizedTest
  @EnumSource
  void theBytesOfTheLatestReleaseAreStillWritten(Wire wire) throws IOException {
    assertThat(hex(mapper(wire).write(Model.everything())))
        .isEqualTo(hex(stored(RELEASES.get(RELEASES.size() - 1), wire)));
  }

  @ParameterizedTest
  @EnumSource
  void soAreThoseOfTheJdksOtherTypes(Wire wire) throws IOException {
    byte[] stored = stored("0.2.0/jdk", wire);
    assertThat(wire.mapper().read(stored, JdkModel.class).spelt())
        .isEqualTo(JdkModel.sample().spelt());
    assertThat(hex(wire.mapper().write(JdkModel.sample()))).isEqualTo(hex(stored));
  }

  private static Mapper mapper(Wire wire) {
    return wire.mapper(Limits.defaults(), Model.Card.class, Model.Cash.class);
  }

  private static byte[] stored(String release, Wire wire) throws IOException {
    return bytes(
        Files.readString(
            STORED.resolve(release).resolve(wire.name().toLowerCase(Locale.ROOT) + ".hex")));
  }
}
