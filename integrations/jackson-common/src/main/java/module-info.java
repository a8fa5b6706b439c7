/** What the Jackson 2 and Jackson 3 dataformats share. It has no API for users. */
@SuppressWarnings("module") // The dataformats are built after this module.
module dev.amqpmapper.jackson.common {
  requires static org.jspecify;
  requires transitive dev.amqpmapper;

  exports dev.amqpmapper.jackson.common to
      dev.amqpmapper.jackson,
      dev.amqpmapper.jackson2;
}
