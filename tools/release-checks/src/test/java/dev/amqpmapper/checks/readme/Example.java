package dev.amqpmapper.checks.readme;

import dev.amqpmapper.AmqpMapper;
import java.util.HexFormat;

public final class Example {
  record Book(String title, int year) {}

  public static void main(String[] args) {
    AmqpMapper mapper = AmqpMapper.create();
    byte[] bytes = mapper.write(new Book("Emma", 1815));
    System.out.println(HexFormat.of().formatHex(bytes));
    System.out.println(mapper.read(bytes, Book.class));
  }
}
