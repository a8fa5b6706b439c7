/** Maps Java objects to MessagePack and back. */
module dev.amqpmapper.msgpack {
  requires transitive dev.amqpmapper;
  requires dev.amqpmapper.impl;
  requires static org.jspecify;

  exports dev.amqpmapper.msgpack;
}
