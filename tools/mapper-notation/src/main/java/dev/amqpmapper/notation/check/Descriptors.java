package dev.amqpmapper.notation.check;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the outermost descriptors of two forms, of which at least one has any. */
record Descriptors(Forms forms) {
  private static final String ADVICE =
      "Keep the descriptor. For a new layout, add a type with a descriptor of its own beside this"
          + " one, and have readers take either";

  /** Returns the form of a descriptor that the mapper writes: the code, where there is one. */
  static Object writtenForm(DescriptorDef descriptor) {
    return descriptor.code() != null ? descriptor.code() : requireNonNull(descriptor.name());
  }

  void compare() {
    Form written = forms.written();
    Form read = forms.read();
    if (written.isDescribed() && read.isDescribed()) {
      compare(written.descriptors().get(0), read.descriptors().get(0));
    } else if (written.descriptors().size() == 1 && isBareMapOfFields(read) && isMap(written)) {
      forms.compare(written.afterDescriptor(), read);
    } else if (!written.name().equals(read.name())) {
      forms.refuseType();
    } else {
      boolean added = forms.reading().newer(written, read).isDescribed();
      report(
          "its descriptor was " + (added ? "added" : "removed"),
          Effect.REFUSED,
          written.isDescribed()
              ? "the reader expects no descriptor"
              : "the reader expects a descriptor, and there is none");
    }
  }

  /** The mapper reads a class that has no descriptor from a described map. */
  private static boolean isBareMapOfFields(Form form) {
    return form.kind() == Form.Kind.COMPOSITE && isMap(form);
  }

  private static boolean isMap(Form form) {
    return form.primitive() == Primitive.MAP;
  }

  private void compare(DescriptorDef written, DescriptorDef read) {
    Reading reading = forms.reading();
    String what = "its descriptor changed " + reading.fromTo(format(written), format(read));
    if (!read.forms().contains(writtenForm(written))) {
      TypeDef owner = reading.reader.schema().describedBy(writtenForm(written));
      if (owner != null && !reading.areCounterparts(forms.written().type(), owner)) {
        Form other = reading.reader.formOf(owner);
        boolean misread =
            forms.subject().isType()
                && !reading.wouldRefuse(forms.written(), other, forms.subject());
        report(
            what,
            misread ? Effect.MISREAD : Effect.REFUSED,
            "the reader takes that descriptor for " + owner.name());
      } else {
        report(what, Effect.REFUSED, "the reader expects another descriptor");
      }
      return;
    }
    if (written.name() != null && !written.name().equals(read.name())) {
      report(
          what,
          Effect.WARNING,
          "The mapper writes the code, which is the same. A writer that sends the name, as with"
              + " symbolicDescriptors, is refused");
    }
    if (forms.written().holdsNull() && !forms.read().holdsNull()) {
      forms.reportType(Effect.REFUSED, "a null after the descriptor has no place");
    }
    forms.compare(forms.written().afterDescriptor(), forms.read().afterDescriptor());
  }

  private void report(String what, Effect effect, String example) {
    forms.reading().report(new Change(forms.subject(), what, ADVICE), effect, example);
  }

  private static String format(DescriptorDef descriptor) {
    return Stream.of(
            descriptor.name(),
            descriptor.code() == null ? null : DescriptorDef.format(descriptor.code()))
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }
}
