/** The annotations, values, streaming reader and writer, and mapper interface of AMQP Mapper. */
@SuppressWarnings(
    "module") // The modules that the internal packages go to are built after this one.
module dev.amqpmapper {
  requires static org.jspecify;

  exports dev.amqpmapper;
  exports dev.amqpmapper.annotation;
  exports dev.amqpmapper.error;
  exports dev.amqpmapper.stream;
  exports dev.amqpmapper.value;
  exports dev.amqpmapper.internal.access to
      dev.amqpmapper.impl,
      dev.amqpmapper.cli,
      dev.amqpmapper.messaging,
      dev.amqpmapper.jackson.common;
  exports dev.amqpmapper.internal.amqp to
      dev.amqpmapper.impl,
      dev.amqpmapper.cli,
      dev.amqpmapper.messaging,
      dev.amqpmapper.jackson.common;
  exports dev.amqpmapper.internal.bytes to
      dev.amqpmapper.impl,
      dev.amqpmapper.cli,
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus,
      dev.amqpmapper.messaging,
      dev.amqpmapper.jackson.common;
  exports dev.amqpmapper.internal.collect to
      dev.amqpmapper.impl,
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus,
      dev.amqpmapper.messaging;
  exports dev.amqpmapper.internal.text to
      dev.amqpmapper.impl,
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus,
      dev.amqpmapper.cli,
      dev.amqpmapper.notation,
      dev.amqpmapper.azure,
      dev.amqpmapper.messaging,
      dev.amqpmapper.spring,
      dev.amqpmapper.jackson.common;

  uses dev.amqpmapper.AmqpMapper.Builder;
}
