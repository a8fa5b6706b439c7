package dev.amqpmapper.samples.clients;

import dev.amqpmapper.annotation.AmqpComposite;

/** What every recipe sends and receives. */
@AmqpComposite(descriptor = "shop:order")
public record Order(String item, int quantity) {}
