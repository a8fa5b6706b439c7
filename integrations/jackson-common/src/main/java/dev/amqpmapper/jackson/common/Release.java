package dev.amqpmapper.jackson.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The Maven coordinates that the dataformats report to Jackson. */
public final class Release {
  public static final String GROUP = "dev.amqpmapper";
  public static final String VERSION = readVersion();

  private Release() {}

  private static String readVersion() {
    try (InputStream in = Release.class.getResourceAsStream("version.txt")) {
      return new String(requireNonNull(in, "version.txt").readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
