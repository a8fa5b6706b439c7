package dev.amqpmapper.messaging;

/**
 * One of the nine sections that an AMQP 1.0 message is made of. They are ordinary annotated types,
 * so {@code mapper.readAll(bytes, Section.class)} lists any message section by section. To work
 * with a whole message, use {@link AmqpMessage}.
 */
public sealed interface Section
    permits Header,
        DeliveryAnnotations,
        MessageAnnotations,
        Properties,
        ApplicationProperties,
        Data,
        AmqpSequence,
        AmqpValue,
        Footer {}
