/** AMQP 1.0 as a Jackson 2 dataformat. */
@SuppressWarnings("module") // The digit is Jackson's version, not this module's.
module dev.amqpmapper.jackson2 {
  requires static org.jspecify;
  requires transitive com.fasterxml.jackson.core;
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.amqpmapper;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires dev.amqpmapper.jackson.common;

  exports dev.amqpmapper.jackson2;

  provides com.fasterxml.jackson.core.JsonFactory with
      dev.amqpmapper.jackson2.AmqpFactory;
  provides com.fasterxml.jackson.core.ObjectCodec with
      dev.amqpmapper.jackson2.AmqpObjectMapper;
}
