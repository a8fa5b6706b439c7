package dev.amqpmapper.notation.check;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.text.InvalidInput;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two single values, of which one or both are an enum. */
final class Choices {
  private final Forms forms;
  private final Reading reading;
  private final Scalar writer;
  private final Scalar reader;

  /** The reader's choices, by the meaning of each value and alias. */
  private final Map<Object, ChoiceDef> byValue = new LinkedHashMap<>();

  Choices(Forms forms) {
    this.forms = forms;
    this.reading = forms.reading();
    this.writer = Scalars.of(forms.written());
    this.reader = Scalars.of(forms.read());
  }

  void compare() {
    if (forms.read().kind() != Form.Kind.CHOICES) {
      List<ChoiceDef> choices = forms.written().definition().choices();
      new Scalars(forms).compare(choices.stream().map(this::writtenValueOf).toList());
      return;
    }
    TypeDef read = forms.read().definition();
    for (ChoiceDef choice : read.choices()) {
      choice.values().forEach(text -> byValue.put(parse(text, choice, reader).meaning(), choice));
    }
    if (forms.written().kind() == Form.Kind.CHOICES) {
      compare(forms.written().definition(), read);
    } else {
      compareOpenWith(read);
    }
  }

  /** The writer can write any value of its type, which is nearly always more than the choices. */
  private void compareOpenWith(TypeDef read) {
    Stream<Value> counted =
        IntStream.rangeClosed(0, byValue.size())
            .mapToObj(number -> writer.parse(Integer.toString(number)))
            .filter(Objects::nonNull)
            .map(object -> new Value(object, writer.wire()));
    String fallback = read.extras().fallback();
    for (Value value : Stream.concat(Samples.of(writer), counted).toList()) {
      try {
        if (choiceFor(value) != null) {
          continue;
        }
        forms.reportType(
            fallback == null ? Effect.REFUSED : Effect.MISREAD,
            value + (fallback == null ? " is not a choice" : " is read as " + fallback));
      } catch (DecodeException e) {
        new Scalars(forms).refuse(value);
      }
      return;
    }
  }

  private void compare(TypeDef written, TypeDef read) {
    Subject owner = reading.subjectOf(written, read, forms.subject());
    Map<ChoiceDef, @Nullable ChoiceDef> results = new HashMap<>();
    for (ChoiceDef from : written.choices()) {
      Value value = writtenValueOf(from);
      try {
        results.put(from, choiceFor(value));
      } catch (DecodeException e) {
        new Scalars(forms).refuse(value);
        return;
      }
    }
    var changes = new ChoiceChanges(reading, owner, written, read, results);
    written.choices().forEach(changes::compare);
  }

  /** Returns the choice that the mapper reads a value as, before any fallback; or null for none. */
  private @Nullable ChoiceDef choiceFor(Value value) {
    Object found = Scalars.pass(value, writer, reader).meaning();
    ChoiceDef exact = byValue.get(found);
    if (exact != null || !(found instanceof String text) || reader.wire() == Primitive.CHAR) {
      return exact;
    }
    List<ChoiceDef> near =
        byValue.entrySet().stream()
            .filter(entry -> entry.getKey() instanceof String name && Spelling.areNear(name, text))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return near.size() == 1 ? near.get(0) : null;
  }

  private Value writtenValueOf(ChoiceDef choice) {
    return parse(choice.value(), choice, writer);
  }

  private static Value parse(String text, ChoiceDef choice, Scalar scalar) {
    if (scalar.literal(text) == null) {
      String source = Objects.toString(scalar.wire(), "*");
      throw new InvalidInput(choice.place(), Excerpt.of(text) + " is not a value of " + source);
    }
    return Value.parse(text, scalar);
  }
}
