package dev.amqpmapper.samples.xml;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.samples.xml.library.Book;
import dev.amqpmapper.samples.xml.library.Condition;
import dev.amqpmapper.samples.xml.library.Days;
import dev.amqpmapper.samples.xml.library.Loan;
import java.util.HexFormat;
import java.util.List;

/** Writes and reads the types of {@code src/main/amqp/library.xml}. */
public final class Lending {
  private Lending() {}

  /** Prints the bytes of a loan, and a loan from a peer that left out the fields with defaults. */
  public static void main(String[] args) {
    AmqpMapper mapper = AmqpMapper.create();
    var book = new Book("Emma", List.of("Jane Austen"));
    byte[] bytes = mapper.write(new Loan(book, new Days(14), Condition.WORN));
    System.out.println(HexFormat.of().formatHex(bytes));

    byte[] received = HexFormat.of().parseHex("00800000000300000001c00701a30441343137");
    System.out.println(mapper.read(received, Loan.class));
  }
}
