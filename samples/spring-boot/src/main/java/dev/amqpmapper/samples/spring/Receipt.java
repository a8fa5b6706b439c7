package dev.amqpmapper.samples.spring;

import dev.amqpmapper.annotation.AmqpComposite;
import java.math.BigDecimal;

/** What the shop answers. */
@AmqpComposite(descriptor = "example:receipt:list")
record Receipt(String item, BigDecimal total) {}
