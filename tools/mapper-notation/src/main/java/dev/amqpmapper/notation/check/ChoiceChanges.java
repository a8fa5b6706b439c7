package dev.amqpmapper.notation.check;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Judges what each choice of one enum reads as in another. Their names tell which choice was meant
 * to be which.
 *
 * @param results for each written choice, the one that has its value; or null if none has
 */
record ChoiceChanges(
    Reading reading,
    Subject owner,
    TypeDef written,
    TypeDef read,
    Map<ChoiceDef, @Nullable ChoiceDef> results) {

  void compare(ChoiceDef from) {
    ChoiceDef result = results.get(from);
    String fallback = read.extras().fallback();
    String outcome = result != null ? result.name() : fallback;
    if (from.name().equals(outcome)) {
      return;
    }
    ChoiceDef meant = named(read, from.name());
    if (meant == null && result == null) {
      meant = renamed(from);
    }
    if (meant != null) {
      changedValue(from, meant, outcome);
    } else if (result == null) {
      missing(from, fallback == null ? Effect.REFUSED : Effect.WARNING, fallback);
    } else if (result.aliases().isEmpty() || result.value().equals(from.value())) {
      if (named(written, result.name()) != null) {
        missing(from, Effect.MISREAD, result.name());
      } else {
        renamedInPlace(from, result);
      }
    }
  }

  private static @Nullable ChoiceDef named(TypeDef type, String name) {
    return type.choices().stream().filter(each -> each.name().equals(name)).findAny().orElse(null);
  }

  /**
   * Returns the choice that this one seems to have become, with another name and value: one that
   * only the reader has, and that is an alias of this one or stands in its place.
   */
  private @Nullable ChoiceDef renamed(ChoiceDef from) {
    int position = written.choices().indexOf(from);
    return read.choices().stream()
        .filter(to -> named(written, to.name()) == null && !results.containsValue(to))
        .filter(to -> !to.name().equals(read.extras().fallback()))
        .filter(to -> from.aliases().contains(to.value()) || read.choices().indexOf(to) == position)
        .findFirst()
        .orElse(null);
  }

  private void changedValue(ChoiceDef from, ChoiceDef to, @Nullable String outcome) {
    String old = Excerpt.of(reading.older(from, to).value());
    reading.report(
        new Change(
            subjectOf(reading.newer(from, to)),
            "its value changed " + reading.fromTo(Excerpt.of(from.value()), Excerpt.of(to.value())),
            "Keep the value with @AmqpChoice(%s), or make that an alias and update every reader"
                    .formatted(old)
                + " before any writer"),
        outcome == null ? Effect.REFUSED : Effect.MISREAD,
        example(from, outcome));
  }

  private void missing(ChoiceDef from, Effect effect, @Nullable String outcome) {
    Change change =
        reading.isBackward()
            ? new Change(
                subjectOf(from),
                "the choice was removed",
                "Stop writing it first, and keep it until no such message is left. Never reuse its"
                    + " value")
            : new Change(
                subjectOf(from),
                "the choice was added",
                "Give it a new value, and update every reader before any writer sends it. A"
                    + " fallback choice lets readers accept later ones");
    String fallsBack =
        "%s readers read it as the fallback %s, so a relay does not pass it on as it came"
            .formatted(reading.isBackward() ? "New" : "Old", outcome);
    reading.report(change, effect, effect == Effect.WARNING ? fallsBack : example(from, outcome));
  }

  private void renamedInPlace(ChoiceDef from, ChoiceDef to) {
    reading.report(
        new Change(
            subjectOf(reading.newer(from, to)),
            "the choice was renamed " + reading.fromTo(from.name(), to.name()),
            "If it now means something else, keep the old choice and give the new one a new value"),
        Effect.WARNING,
        "The name is not in the bytes, so one is read as the other");
  }

  private static String example(ChoiceDef from, @Nullable String outcome) {
    return outcome == null
        ? Excerpt.of(from.value()) + " is not one of the reader's choices"
        : from.name() + " is read as " + outcome;
  }

  private Subject subjectOf(ChoiceDef choice) {
    return owner.member(choice.name(), choice.place());
  }
}
