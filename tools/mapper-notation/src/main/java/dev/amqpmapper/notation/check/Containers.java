package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.check.Form.Kind;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Use;

/** Compares lists, arrays, maps and multiple fields, with each other and with composites. */
record Containers(Forms forms) {
  /** Both forms are bare, and both or neither are maps. */
  void compare() {
    Form written = forms.written();
    Form read = forms.read();
    if (read.kind() == Kind.COMPOSITE) {
      reportAsComposite();
    } else if (read.kind() == Kind.MAP) {
      compareMaps();
    } else if (isPlainArray(read) && !isAlwaysArray(written)) {
      forms.reportType(Effect.REFUSED, "a list cannot be read as an array of any type");
    } else {
      compareElements();
    }
  }

  /** The reader's field is multiple, so it also takes one bare value. */
  void compareWithMultiple() {
    Form written = forms.written();
    Form element = forms.reading().reader.formOf(forms.read().source().values());
    Primitive found = written.isDescribed() ? null : written.primitive();
    boolean listIsOneValue = element.primitive() == Primitive.LIST && !element.isDescribed();
    if (written.isUntyped() && !written.isDescribed() && element.takesAnything()) {
      if (written.takesAnything()) {
        forms.reportType(Effect.MISREAD, "one value that is a list is read as several");
      }
    } else if (found != Primitive.ARRAY && (found != Primitive.LIST || listIsOneValue)) {
      forms.compare(written, element);
    } else if (written.kind() == Kind.COMPOSITE) {
      forms.reportType(Effect.MISREAD, "the fields of one value are read as several values");
    } else {
      compareElements();
    }
  }

  /** A container may hold more or less than a composite's fields, so this is always a break. */
  private void reportAsComposite() {
    Reading reading = forms.reading();
    boolean map = forms.read().primitive() == Primitive.MAP;
    Form values = reading.writer.formOf(forms.written().source().values());
    for (FieldDef field : forms.read().definition().fields()) {
      if (field.mandatory()) {
        forms.reportType(Effect.REFUSED, "it may have no value for the mandatory " + field.name());
        return;
      } else if (!map
          && reading.wouldRefuse(values, reading.reader.formOf(field), forms.subject())) {
        forms.reportType(Effect.REFUSED, "an element cannot be read as the field " + field.name());
        return;
      }
    }
    forms.reportType(
        Effect.MISREAD,
        map
            ? "an entry whose key names no field is dropped"
            : "the elements are taken for fields, and any more are dropped");
  }

  /** An array that does not say what it holds is an {@code AmqpArray} in Java. */
  private static boolean isPlainArray(Form form) {
    Use source = form.source();
    return form.primitive() == Primitive.ARRAY && source.contents().isEmpty() && !source.isSet();
  }

  /** An {@code Object[]} whose elements differ is written as a list. */
  private boolean isAlwaysArray(Form written) {
    return written.primitive() == Primitive.ARRAY
        && (written.kind() == Kind.MULTIPLE
            || isPlainArray(written)
            || !forms.reading().writer.formOf(written.source().values()).isUntyped());
  }

  private void compareElements() {
    Form written = forms.written();
    Form read = forms.read();
    if (read.source().isSet() && !written.source().isSet()) {
      forms.reportType(Effect.REFUSED, "a set cannot hold an element twice");
    } else if (read.hasPrimitiveElements()
        && written.primitive() == Primitive.LIST
        && !written.hasPrimitiveElements()) {
      forms.reportType(Effect.REFUSED, "an array of primitives cannot hold a null element");
    }
    compareValues("[]");
  }

  private void compareMaps() {
    Reading reading = forms.reading();
    Form written = forms.written();
    Use keys = written.kind() == Kind.MAP ? written.source().keys() : Use.of("string");
    reading.compare(
        reading.writer.formOf(keys),
        reading.reader.formOf(forms.read().source().keys()),
        forms.subject().part("[key]"));
    compareValues("[value]");
  }

  private void compareValues(String suffix) {
    Reading reading = forms.reading();
    Form written = forms.written();
    Form read = reading.reader.formOf(forms.read().source().values());
    Subject subject = forms.subject().part(suffix);
    if (written.kind() != Kind.COMPOSITE) {
      reading.compare(reading.writer.formOf(written.source().values()), read, subject);
      return;
    }
    for (FieldDef field : written.definition().fields()) {
      if (!field.mandatory() && !field.defaults().isEmpty()) {
        forms.reportType(Effect.MISREAD, "a null no longer means the default of " + field.name());
      }
      if (!field.extras().unused()) {
        reading.compare(reading.writer.formOf(field), read, subject);
      }
    }
  }
}
