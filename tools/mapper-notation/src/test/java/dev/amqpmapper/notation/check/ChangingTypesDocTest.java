package dev.amqpmapper.notation.check;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.notation.classes.ClassReader;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The examples of docs/changing-types.md, as the mapper reads them and as the check judges them.
 */
class ChangingTypesDocTest {
  private final AmqpMapper mapper = AmqpMapper.create();

  interface First {
    @AmqpComposite(descriptor = "example:book:list")
    record Book(String title, String isbn) {}

    record Member(String name) {}

    record Order(Status status) {}
  }

  @AmqpComposite(descriptor = "example:book:list")
  record Book(String title, String isbn, @AmqpField(defaultValue = "1") int edition) {}

  @Test
  void addsAField() {
    assertThat(mapper.read(mapper.write(new First.Book("Emma", "1")), Book.class))
        .isEqualTo(new Book("Emma", "1", 1));
    assertThat(check(First.Book.class, Book.class, Mode.FULL)).hasToString("Compatible (full)");
  }

  @AmqpComposite(descriptor = "example:book:list")
  record BookWithoutIsbn(
      @AmqpField(index = 0) String title, @AmqpField(index = 2, defaultValue = "1") int edition) {}

  @Test
  void removesAField() {
    assertThat(mapper.read(mapper.write(new Book("Emma", "1", 2)), BookWithoutIsbn.class))
        .isEqualTo(new BookWithoutIsbn("Emma", 2));
    assertThat(check(Book.class, BookWithoutIsbn.class, Mode.FULL).breaks()).isEmpty();
  }

  record Member(@AmqpField(aliases = "name") String fullName) {}

  @Test
  void renamesAField() {
    assertThat(mapper.read(mapper.write(new First.Member("Jo")), Member.class))
        .isEqualTo(new Member("Jo"));
    assertThat(check(First.Member.class, Member.class, Mode.BACKWARD))
        .hasToString("Compatible (backward)");
    assertThat(check(First.Member.class, Member.class, Mode.FORWARD).breaks()).hasSize(1);
  }

  @AmqpComposite(descriptor = "example:book:list")
  record Titled(String title, @AmqpUnknownFields List<Object> rest) {}

  @Test
  void aRelayKeepsUnknownFields() {
    byte[] sent = mapper.write(new Book("Emma", "1", 2));

    assertThat(mapper.write(mapper.read(sent, Titled.class))).isEqualTo(sent);
  }

  enum Status {
    PLACED,
    SENT,
    @AmqpChoice(fallback = true)
    UNKNOWN
  }

  @AmqpRestricted(source = AmqpType.SYMBOL)
  record StatusCode(String value) {
    Status status() {
      return Stream.of(Status.values())
          .filter(status -> status.name().equals(value))
          .findFirst()
          .orElse(Status.UNKNOWN);
    }
  }

  record Order(StatusCode status) {}

  @Test
  void aRelayRewritesAnUnknownChoiceUnlessItKeepsTheValue() {
    byte[] sent = bytes("a3 08 'RETURNED'");

    assertThat(mapper.write(mapper.read(sent, Status.class))).isEqualTo(bytes("a3 07 'UNKNOWN'"));
    assertThat(mapper.write(mapper.read(sent, StatusCode.class))).isEqualTo(sent);
    assertThat(mapper.read(sent, StatusCode.class).status()).isEqualTo(Status.UNKNOWN);
    assertThat(new StatusCode("SENT").status()).isEqualTo(Status.SENT);
    assertThat(check(First.Order.class, Order.class, Mode.BACKWARD))
        .hasToString("Compatible (backward)");
  }

  private static Report check(Class<?> before, Class<?> after, Mode mode) {
    return Report.of(ClassReader.read(List.of(before)), ClassReader.read(List.of(after)), mode);
  }
}
