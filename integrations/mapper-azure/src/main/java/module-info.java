/** Typed messages for the Azure Service Bus and Event Hubs SDKs, either of which may be absent. */
@SuppressWarnings("requires-automatic") // Proton-J's jar has a stable name, but no descriptor.
module dev.amqpmapper.azure {
  requires transitive dev.amqpmapper.messaging;
  requires static com.azure.core;
  requires static com.azure.core.amqp;
  requires static com.azure.messaging.eventhubs;
  requires static com.azure.messaging.servicebus;
  requires static org.apache.qpid.proton.j;
  requires static org.jspecify;

  exports dev.amqpmapper.azure;
}
