package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a whole message can be: any type of the contract, or any provider of an archetype. */
final class Roots {
  private Roots() {}

  static List<Finding> compare(Reading reading) {
    Set<String> archetypes = new LinkedHashSet<>();
    for (TypeDef type : reading.writer.types()) {
      compare(reading, type);
      archetypes.addAll(type.archetypes());
    }
    archetypes.forEach(archetype -> compare(reading, archetype));
    return reading.finish();
  }

  private static void compare(Reading reading, TypeDef written) {
    TypeDef read = reading.readerOf(written);
    if (read != null) {
      Subject subject = Subject.of(reading.newer(written, read));
      if (!read.name().equals(written.name())) {
        reading.report(
            new Change(
                subject,
                "the type was renamed " + reading.fromTo(written.name(), read.name()),
                "If it now means something else, keep the old type and add a new one"),
            Effect.WARNING,
            "The name is not in the bytes, so this is taken for the same type");
      }
      reading.compare(reading.writer.formOf(written), reading.reader.formOf(read), subject);
    } else if (reading.isBackward()
        && (written.descriptor() != null || !reading.writer.isPart(written))) {
      // A type that was added breaks no old reader until something that it reads can hold one.
      removed(reading, written);
    }
  }

  private static void removed(Reading reading, TypeDef type) {
    reading.report(
        new Change(
            Subject.of(type),
            "the type was removed",
            "Stop writing it first, and keep it until no such message is left"),
        Effect.REFUSED,
        "no type is left that reads " + type.name());
  }

  /** One that a field requires is compared at that field. */
  private static void compare(Reading reading, String archetype) {
    Use use = Use.of(Schema.ANY, List.of(archetype));
    Form written = reading.writer.formOf(use);
    Form read = reading.reader.formOf(use);
    if (written.kind() == Form.Kind.ALTERNATIVES
        && read.kind() == Form.Kind.ALTERNATIVES
        && !(reading.writer.isRequired(archetype) && reading.reader.isRequired(archetype))) {
      Contract newer = reading.newer(reading.writer, reading.reader);
      TypeDef first = newer.schema().providers(use.requires()).get(0);
      reading.compare(written, read, new Subject(archetype, first.place(), archetype, true));
    }
  }
}
