/**
 * Typed messages for Azure's SDKs. Start at {@link dev.amqpmapper.azure.ServiceBusAdapter} or
 * {@link dev.amqpmapper.azure.EventHubsAdapter}.
 */
@NullMarked
package dev.amqpmapper.azure;

import org.jspecify.annotations.NullMarked;
