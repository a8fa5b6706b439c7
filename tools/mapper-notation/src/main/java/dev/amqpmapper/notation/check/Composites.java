package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.TypeDef;

/** Compares two composites, whose descriptors have matched. */
record Composites(Forms forms) {
  void compare() {
    Reading reading = forms.reading();
    TypeDef written = forms.written().definition();
    TypeDef read = forms.read().definition();
    Subject subject = reading.subjectOf(written, read, forms.subject());
    var fields = new Fields(reading, subject);
    if (written.isMap() != read.isMap()) {
      reading.report(
          new Change(
              subject,
              "its encoding changed " + reading.fromTo(written.source(), read.source()),
              "Keep the encoding. Add a type with a descriptor of its own beside this one, and have"
                  + " readers take either"),
          Effect.REFUSED,
          "a " + written.source() + " cannot be read as a " + read.source());
    } else if (written.isMap()) {
      new ByName(fields, written, read).compare();
    } else {
      new ByPosition(fields, written.fields(), read.fields()).compare();
    }
  }
}
