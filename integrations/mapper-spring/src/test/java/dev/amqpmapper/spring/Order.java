package dev.amqpmapper.spring;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.value.AmqpType;

/** The body that the tests send. */
@AmqpComposite(descriptor = "test:order:list", code = 0x1_0000_0001L)
public record Order(
    @AmqpField(mandatory = true) String item, @AmqpField(type = AmqpType.UINT) int quantity) {
  public static final Order TEA = new Order("tea", 3);
  public static final String TEA_HEX = "00 800000000100000001 c00802 a103'tea' 5203";
}
