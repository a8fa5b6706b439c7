package dev.amqpmapper.checks.allformats;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.amp.AmpMapper;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.impl.mapper.AbstractBuilder;
import dev.amqpmapper.msgpack.MessagePackMapper;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import java.util.function.Consumer;

/** The four formats. */
public enum Wire {
  AMQP,
  MESSAGE_PACK,
  AMP,
  DBUS;

  public Mapper mapper() {
    return mapper(Limits.defaults());
  }

  Mapper mapper(Limits limits, Class<?>... registered) {
    return mapper(
        builder -> {
          builder.limits(limits);
          builder.register(registered);
        });
  }

  /** Returns a mapper with some of the settings that all builders have. */
  public Mapper mapper(Consumer<AbstractBuilder<?, ?, ?>> settings) {
    return switch (this) {
      case AMQP -> with(AmqpMapper.builder(), settings).build();
      case MESSAGE_PACK -> with(MessagePackMapper.builder(), settings).build();
      case AMP -> with(AmpMapper.builder(), settings).build();
      case DBUS -> with(DBusMapper.builder(), settings).build();
    };
  }

  private static <B> B with(B builder, Consumer<AbstractBuilder<?, ?, ?>> settings) {
    var shared = (AbstractBuilder<?, ?, ?>) builder;
    shared.generatedCode(Generation.ON);
    settings.accept(shared);
    return builder;
  }
}
