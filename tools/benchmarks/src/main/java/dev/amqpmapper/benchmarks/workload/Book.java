package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code book} workload: Figure 1.19 of the specification. */
@AmqpComposite(descriptor = Book.NAME, code = Book.CODE)
record Book(
    @AmqpField(mandatory = true) String title,
    @AmqpField(multiple = true) List<String> authors,
    @Nullable String isbn) {
  static final String NAME = "example:book:list";
  static final long CODE = 0x0000_0003_0000_0002L;

  static Book sample() {
    return new Book(
        "AMQP for & by Dummies",
        new ArrayList<>(List.of("Rob J. Godfrey", "Rafael H. Schloming")),
        null);
  }
}
