/** The implementation behind {@code AmqpMapper.create()}. It has no public API of its own. */
@SuppressWarnings("module") // The modules that the layers go to are built after this one.
module dev.amqpmapper.impl {
  requires transitive dev.amqpmapper;
  requires net.bytebuddy;
  requires static java.sql;
  requires static org.jspecify;

  exports dev.amqpmapper.impl.amqp to
      dev.amqpmapper.cli,
      dev.amqpmapper.notation;
  exports dev.amqpmapper.impl.binding to
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus;
  exports dev.amqpmapper.impl.bytes to
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus;
  exports dev.amqpmapper.impl.generation to
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus;
  exports dev.amqpmapper.impl.mapper to
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus;
  exports dev.amqpmapper.impl.model to
      dev.amqpmapper.msgpack,
      dev.amqpmapper.amp,
      dev.amqpmapper.dbus,
      dev.amqpmapper.cli,
      dev.amqpmapper.kotlin,
      dev.amqpmapper.notation;

  uses dev.amqpmapper.impl.model.Language;

  provides dev.amqpmapper.AmqpMapper.Builder with
      dev.amqpmapper.impl.amqp.AmqpMapperBuilder;
}
