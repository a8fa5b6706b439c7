package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.Release;
import tools.jackson.core.Version;
import tools.jackson.core.util.VersionUtil;

/** The version that every class of this dataformat reports. */
final class Versions {
  static final Version CURRENT =
      VersionUtil.parseVersion(Release.VERSION, Release.GROUP, "jackson-dataformat-amqp");

  private Versions() {}
}
