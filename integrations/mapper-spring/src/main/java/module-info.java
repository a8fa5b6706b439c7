/** Message converters for spring-amqp, spring-messaging and spring-jms. Each needs only its own. */
@SuppressWarnings("requires-automatic") // Spring's jars have stable names, but no descriptors.
module dev.amqpmapper.spring {
  requires transitive dev.amqpmapper;
  requires dev.amqpmapper.messaging;
  requires spring.core;
  requires static jakarta.messaging;
  requires static org.apache.commons.logging;
  requires static org.apache.qpid.protonj2.client;
  requires static org.jspecify;
  requires static spring.amqp;
  requires static spring.amqp.client;
  requires static spring.aop;
  requires static spring.jms;
  requires static spring.messaging;

  exports dev.amqpmapper.spring;
}
