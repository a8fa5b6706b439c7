/** The implementation behind {@code AmqpMapper.create()}. It has no public API of its own. */
module dev.amqpmapper.impl {
  requires transitive dev.amqpmapper;
  requires net.bytebuddy;
  requires static org.jspecify;

  provides dev.amqpmapper.AmqpMapper.Builder with
      dev.amqpmapper.impl.amqp.AmqpMapperBuilder;
}
