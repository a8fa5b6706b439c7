package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;

/**
 * The rules for single fields, whether they go by position or by name.
 *
 * @param owner the composite
 */
record Fields(Reading reading, Subject owner) {
  Subject subjectOf(FieldDef field) {
    return owner.member(field.name(), field.place());
  }

  /** Compares a field with the one that reads it: its values, and then its having none. */
  void compare(FieldDef from, FieldDef to) {
    Subject subject = subjectOf(reading.newer(from, to));
    Form written = reading.writer.formOf(from);
    Form read = reading.reader.formOf(to);
    reading.compare(written, read, subject);

    Absent meant = Absent.of(from, reading.writer);
    Absent taken = Absent.of(to, reading.reader);
    // A Java primitive is always written. But a default is a promise that it may be left out.
    boolean mayBeNull =
        !from.mandatory() && (!from.defaults().isEmpty() || !Absent.isPrimitive(from));
    // For a multiple field, an empty list or array is no value either.
    boolean mayBeEmpty =
        to.multiple()
            && written.kind() == Form.Kind.SEQUENCE
            && !written.isDescribed()
            && (written.primitive() == Primitive.ARRAY
                || reading.reader.formOf(to.use()).primitive() != Primitive.LIST);
    if (to.mandatory() && (mayBeNull || mayBeEmpty)) {
      reading.report(
          new Change(
              subject,
              reading.isBackward() ? "the field became mandatory" : "the field became optional",
              reading.isBackward()
                  ? "Leave it optional, and have writers always set it. Make it mandatory once no"
                      + " message without it is left"
                  : "Update every reader before any writer leaves it out"),
          Effect.REFUSED,
          "a message may have no value for " + to.name());
    } else if (mayBeNull && !meant.isSameAs(taken, read)) {
      reportAbsence(
          subject,
          meant,
          taken,
          meant.parts().isEmpty() ? "a null" : "a null, which meant " + meant + ",");
    } else if (mayBeEmpty && !to.defaults().isEmpty()) {
      reportAbsence(subject, meant, taken, "an empty " + written.primitive());
    }
  }

  private void reportAbsence(Subject subject, Absent meant, Absent taken, String value) {
    reading.report(
        new Change(
            subject,
            "what it is when absent changed " + reading.fromTo(meant, taken),
            "Keep the default and the Java type's room for null. Apply the new default in your own"
                + " code, or add a new field that has it"),
        Effect.MISREAD,
        value + " is read as " + taken);
  }

  /** Looks at a field that the reader skips. */
  void onlyWritten(FieldDef field, String adviceOnRemoval) {
    if (reading.isBackward()) {
      reading.report(
          removal(field, adviceOnRemoval),
          Effect.WARNING,
          "New readers skip its value in old messages");
    }
  }

  /** Looks at a field that the reader finds no value for. */
  void onlyRead(FieldDef field, String adviceOnRemoval) {
    String example = "they have no value for " + field.name();
    if (reading.isBackward() && field.mandatory()) {
      reading.report(
          new Change(
              subjectOf(field),
              "a mandatory field was added",
              "Add it as optional, or with a default"),
          Effect.REFUSED,
          example);
    } else if (!reading.isBackward() && field.mandatory()) {
      reading.report(removal(field, adviceOnRemoval), Effect.REFUSED, example);
    } else if (!reading.isBackward()) {
      reading.report(
          removal(field, adviceOnRemoval),
          Effect.WARNING,
          "Old readers read it as " + Absent.of(field, reading.reader) + " in new messages");
    }
  }

  private Change removal(FieldDef field, String advice) {
    return field.mandatory()
        ? new Change(
            subjectOf(field),
            "a mandatory field was removed",
            "Make it optional in every reader first. " + advice)
        : new Change(subjectOf(field), "the field was removed", advice);
  }

  boolean wouldRefuse(FieldDef from, FieldDef to) {
    return reading.wouldRefuse(reading.writer.formOf(from), reading.reader.formOf(to), owner);
  }

  boolean areAlike(FieldDef from, FieldDef to) {
    return reading.areAlike(reading.writer.formOf(from), reading.reader.formOf(to), owner);
  }
}
