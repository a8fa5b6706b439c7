/** AMQP 1.0 as a Jackson 3 dataformat. */
module dev.amqpmapper.jackson {
  requires static org.jspecify;
  requires transitive dev.amqpmapper;
  requires transitive tools.jackson.core;
  requires transitive tools.jackson.databind;
  requires dev.amqpmapper.jackson.common;

  exports dev.amqpmapper.jackson;

  provides tools.jackson.core.TokenStreamFactory with
      dev.amqpmapper.jackson.AmqpFactory;
  provides tools.jackson.databind.ObjectMapper with
      dev.amqpmapper.jackson.AmqpObjectMapper;
}
