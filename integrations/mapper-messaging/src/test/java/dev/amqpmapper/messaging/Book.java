package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.value.AmqpType;
import java.util.List;

/** The body that most tests send. */
@AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
record Book(
    @AmqpField(mandatory = true) String title,
    @AmqpField(multiple = true) List<String> authors,
    @AmqpField(type = AmqpType.UINT) int pages) {
  static final Book EMMA = new Book("Emma", List.of("Jane Austen"), 474);

  /** The encoding of {@link #EMMA}, which takes 40 bytes. */
  static final String EMMA_HEX =
      "00 800000000300000002 c0 1c 03 a104'Emma' e0 0e 01 a1 0b'Jane Austen' 70000001da";
}
