package dev.amqpmapper.checks.readme;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import java.util.HexFormat;
import java.util.List;

public final class Example {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      String isbn) {}

  public static void main(String[] args) {
    AmqpMapper mapper = AmqpMapper.create();
    byte[] bytes = mapper.write(new Book("Emma", List.of("Austen"), null));
    System.out.println(HexFormat.of().formatHex(bytes));
    System.out.println(mapper.read(bytes, Book.class));
  }
}
