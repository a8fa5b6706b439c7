package dev.amqpmapper.notation.check;

import static dev.amqpmapper.notation.check.Contracts.choices;
import static dev.amqpmapper.notation.check.Contracts.composite;
import static dev.amqpmapper.notation.check.Contracts.list;
import static dev.amqpmapper.notation.check.Contracts.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.notation.classes.ClassReader;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report says: where, what happens to a message, and the safe way. */
class ReportTest {
  @TempDir Path folder;

  @Test
  void aRemovalIsOneBreakHoweverManyFieldsItMoves() throws IOException {
    assertThat(full(list("a string", "b string", "c string"), list("b string", "c string")))
        .isEqualTo(
            """
            old:1: break: t.a: removing a moved b and c
              Old messages are misread silently by new readers: a is read as b, b is read as c, c is dropped
              New messages are misread silently by old readers: b is read as a, c is read as b
              Safe way: Fields go by position. Leave a gap for a removed field with @AmqpField(index), \
            or m:unused="true" in XML

            Not compatible (full): 1 break\
            """);
  }

  @Test
  void aRenamedKeySuggestsAnAlias() throws IOException {
    assertThat(full(map("name string"), map("title string m:aliases='name'")))
        .isEqualTo(
            """
            new:1: break: t.title: the field was renamed from name to title
              New messages are misread silently by old readers: the key title is skipped, so name has no value
              Safe way: Fields go by name. Keep the key with @AmqpField(name = "name"), or give the field \
            the alias name and update every reader before any writer

            Not compatible (full): 1 break\
            """);
  }

  @Test
  void aBreakInANestedTypeIsReportedOnceAtThatType() throws IOException {
    String users = list("a p", "b list m:of='p'", "c map m:of='p'");

    assertThat(
            full(
                users + composite("p", "", "x int default='1'"),
                users + composite("p", "", "x int default='2'")))
        .startsWith(
            """
            new:1: break: p.x: what it is when absent changed from 1 to 2
              Old messages are misread silently by new readers: a null, which meant 1, is read as 2
            """)
        .endsWith("1 break");
  }

  @Test
  void eachFieldOfATypeIsNamed() throws IOException {
    String id = "<type name='id' class='restricted' source='long'/>";

    assertThat(
            full(
                id + list("a int", "b int", "c map m:keys='int'"),
                id + list("a id", "b id", "c map m:keys='id'")))
        .contains("t.a: its type changed from int to id", "t.b: its", "t.c[key]: its")
        .contains("4294967295 cannot be read as int");
  }

  @Test
  void aNewChoiceWarnsOfRelays() throws IOException {
    String lenient = "source='int' m:fallback='other'";

    assertThat(full(choices(lenient, "a 0"), choices(lenient, "a 0", "b 1")))
        .startsWith(
            """
            new:1: warning: e.b: the choice was added
              Old readers read it as the fallback other, so a relay does not pass it on as it came
            """)
        .endsWith("Compatible (full), 1 warning");
  }

  @Test
  void aChoiceThatIsNoValueIsAFault() {
    assertThatThrownBy(() -> full(choices("source='int'", "a 0"), choices("source='int'", "a x")))
        .hasMessageEndingWith("new:1: \"x\" is not a value of int");
  }

  sealed interface Result<T> {}

  @AmqpComposite(descriptor = "ok")
  record Ok<T>(T value) implements Result<T> {}

  @AmqpComposite(descriptor = "failed")
  record Failed<T>(String reason) implements Result<T> {}

  interface Before {
    enum Colour {
      RED,
      BLUE
    }

    record Reply(
        Ok<Long> one, Result<Long> any, @AmqpField(type = AmqpType.STRING) Before.Colour colour) {}
  }

  interface After {
    enum Colour {
      RED
    }

    record Reply(
        Ok<Long> one,
        Result<Integer> any,
        @AmqpField(type = AmqpType.STRING) After.Colour colour) {}
  }

  @Test
  void seesTypeArgumentsAndAnEnumThatAFieldWritesAsText() {
    Report report =
        Report.of(
            ClassReader.read(List.of(Before.Reply.class)),
            ClassReader.read(List.of(After.Reply.class)),
            Mode.BACKWARD);

    assertThat(report.breaks())
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("reply.any.value: its type changed from long to int"),
            text -> assertThat(text).contains("colour-as-string.blue: the choice was removed"));
  }

  private String full(String before, String after) throws IOException {
    return new Contracts(folder).report(before, after, Mode.FULL);
  }
}
