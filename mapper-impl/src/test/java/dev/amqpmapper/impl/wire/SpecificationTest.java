package dev.amqpmapper.impl.wire;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertWire;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.Described;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The worked examples of AMQP 1.0, Part 1. */
class SpecificationTest {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      String isbn) {}

  private static final Book BOOK =
      new Book("AMQP for & by Dummies", List.of("Rob J. Godfrey", "Rafael H. Schloming"), null);
  private static final String FIELDS =
      "a1 15 'AMQP for & by Dummies' e0 25 02 a1 0e 'Rob J. Godfrey' 13 'Rafael H. Schloming'";
  private static final String FIGURE_1_19 = "00 a3 11 'example:book:list' c0 40 03" + FIELDS + "40";

  @Test
  void writesFigure1dot1() {
    assertWire("Hello Glorious Messaging World", "a1 1e 'Hello Glorious Messaging World'");
  }

  @Test
  void writesFigure1dot2() {
    assertWire(
        Described.of("URL", "http://example.org/hello-world"),
        "00 a1 03 'URL' a1 1e 'http://example.org/hello-world'");
  }

  @Test
  void writesFigure1dot19WithSymbolicDescriptorsAndTrailingNulls() {
    assertWire(
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .symbolicDescriptors(true)
            .trailingNulls(true)
            .build(),
        BOOK,
        FIGURE_1_19);
  }

  @Test
  void writesTheCodeAndNoTrailingNullByDefault() {
    assertWire(BOOK, "00 80 00000003 00000002 c0 3f 02" + FIELDS);
  }

  @Test
  void readsFigure1dot19ByDefault() {
    assertReads(FIGURE_1_19, BOOK);
  }
}
