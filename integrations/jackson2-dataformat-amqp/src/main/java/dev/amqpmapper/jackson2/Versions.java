package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.util.VersionUtil;
import dev.amqpmapper.jackson.common.Release;

/** The version that every class of this dataformat reports. */
final class Versions {
  static final Version CURRENT =
      VersionUtil.parseVersion(Release.VERSION, Release.GROUP, "jackson2-dataformat-amqp");

  private Versions() {}
}
