/** AMQP 1.0 messages with typed bodies, and adapters for Qpid ProtonJ2 and Proton-J. */
@SuppressWarnings("requires-automatic") // Qpid's jars have stable names, but no descriptors.
module dev.amqpmapper.messaging {
  requires transitive dev.amqpmapper;
  requires dev.amqpmapper.impl;
  requires static org.apache.qpid.proton.j;
  requires static org.apache.qpid.protonj2;
  requires static org.apache.qpid.protonj2.client;
  requires static org.jspecify;

  exports dev.amqpmapper.messaging;

  opens dev.amqpmapper.messaging to
      dev.amqpmapper.impl;
}
