package dev.amqpmapper.checks.allformats;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.amp.AmpMapper;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.msgpack.MessagePackMapper;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;

/** The four formats. */
enum Wire {
  AMQP,
  MESSAGE_PACK,
  AMP,
  DBUS;

  Mapper mapper() {
    return mapper(Limits.defaults());
  }

  Mapper mapper(Limits limits, Class<?>... registered) {
    return switch (this) {
      case AMQP ->
          AmqpMapper.builder()
              .generatedCode(Generation.ON)
              .limits(limits)
              .register(registered)
              .build();
      case MESSAGE_PACK ->
          MessagePackMapper.builder()
              .generatedCode(Generation.ON)
              .limits(limits)
              .register(registered)
              .build();
      case AMP ->
          AmpMapper.builder()
              .generatedCode(Generation.ON)
              .limits(limits)
              .register(registered)
              .build();
      case DBUS ->
          DBusMapper.builder()
              .generatedCode(Generation.ON)
              .limits(limits)
              .register(registered)
              .build();
    };
  }
}
