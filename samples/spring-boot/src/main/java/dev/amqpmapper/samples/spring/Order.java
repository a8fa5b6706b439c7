package dev.amqpmapper.samples.spring;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.value.AmqpType;

/** What the shop is asked for. */
@AmqpComposite(descriptor = "example:order:list")
record Order(
    @AmqpField(mandatory = true) String item, @AmqpField(type = AmqpType.UINT) int quantity) {}
