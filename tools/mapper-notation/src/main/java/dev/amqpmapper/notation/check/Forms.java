package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.check.Form.Kind;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.xml.Expressions;
import dev.amqpmapper.value.Described;

/** Decides which rule applies when values of one form are read as another. */
record Forms(Reading reading, Form written, Form read, Subject subject) {
  void compare() {
    if (read.takesAnything()) {
      return;
    }
    if (written.kind() == Kind.ALTERNATIVES && !written.isDescribed()) {
      new Alternatives(this).compareEachWritten();
    } else if (read.kind() == Kind.ALTERNATIVES && !read.isDescribed()) {
      new Alternatives(this).compareWithChosen();
    } else if (read.kind() == Kind.MULTIPLE) {
      new Containers(this).compareWithMultiple();
    } else if (written.kind() == Kind.CODEC || read.kind() == Kind.CODEC) {
      compareCodecs();
    } else if (written.isDescribed() || read.isDescribed()) {
      if (!written.isDescribed() || read.isDescribed() || !readsDescribed()) {
        new Descriptors(this).compare();
      }
    } else {
      compareBare();
    }
  }

  private boolean readsDescribed() {
    return read.isUntyped() && read.source().holder() == Described.class;
  }

  private void compareBare() {
    if (isOneValue(written) && isOneValue(read)) {
      if (written.kind() == Kind.CHOICES || read.kind() == Kind.CHOICES) {
        new Choices(this).compare();
      } else {
        new Scalars(this).compare();
      }
    } else if (written.kind() == Kind.COMPOSITE && read.kind() == Kind.COMPOSITE) {
      new Composites(this).compare();
    } else if (isOneValue(written)
        || isOneValue(read)
        || (written.primitive() == Primitive.MAP) != (read.primitive() == Primitive.MAP)) {
      refuseType();
    } else {
      new Containers(this).compare();
    }
  }

  private static boolean isOneValue(Form form) {
    return form.kind() == Kind.SCALAR || form.kind() == Kind.CHOICES;
  }

  private void compareCodecs() {
    String writes = codecOf(written);
    String reads = codecOf(read);
    if (!writes.equals(reads)) {
      reading.report(
          new Change(
              subject,
              "what writes it changed " + reading.fromTo(writes, reads),
              "Test the two against each other with stored bytes"),
          Effect.WARNING,
          "A contract does not say what a codec of your own writes, so this is not checked");
    } else if (written.isDescribed() && read.isDescribed()) {
      new Descriptors(this).compare();
    }
  }

  private static String codecOf(Form form) {
    Use source = form.source();
    return source.codec() == null
        ? "the mapper"
        : source.codec() + (source.primitive() == null ? "" : " (" + source.type() + ")");
  }

  /** Reports that the reader does not take the type that is on the wire. */
  void refuseType() {
    reportType(Effect.REFUSED, written.onTheWire() + " cannot be read as " + read.name());
  }

  /** Reports a change of type. */
  void reportType(Effect effect, String example) {
    boolean sameName = written.name().equals(read.name());
    String what =
        sameName
            ? "its source changed " + reading.fromTo(sourceOf(written), sourceOf(read))
            : "its type changed " + reading.fromTo(written.name(), read.name());
    reading.report(
        new Change(
            subject,
            what,
            "Keep the old type, and add a new field with the new one. If the new type only takes"
                + " more values, update every reader before any writer"),
        effect,
        example);
  }

  private static String sourceOf(Form form) {
    String source = Expressions.format(form.source());
    return switch (form.kind()) {
      case CHOICES -> "choices of " + source;
      case COMPOSITE -> "a " + source + " of fields";
      default -> source;
    };
  }

  /** Goes on with other forms, in the same place. */
  void compare(Form otherWritten, Form otherRead) {
    reading.compare(otherWritten, otherRead, subject);
  }
}
