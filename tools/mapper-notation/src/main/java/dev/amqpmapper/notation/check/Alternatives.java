package dev.amqpmapper.notation.check;

import static dev.amqpmapper.notation.model.Primitive.ARRAY;
import static dev.amqpmapper.notation.model.Primitive.BYTE;
import static dev.amqpmapper.notation.model.Primitive.DECIMAL128;
import static dev.amqpmapper.notation.model.Primitive.DECIMAL32;
import static dev.amqpmapper.notation.model.Primitive.DECIMAL64;
import static dev.amqpmapper.notation.model.Primitive.DOUBLE;
import static dev.amqpmapper.notation.model.Primitive.FLOAT;
import static dev.amqpmapper.notation.model.Primitive.INT;
import static dev.amqpmapper.notation.model.Primitive.LIST;
import static dev.amqpmapper.notation.model.Primitive.LONG;
import static dev.amqpmapper.notation.model.Primitive.SHORT;
import static dev.amqpmapper.notation.model.Primitive.STRING;
import static dev.amqpmapper.notation.model.Primitive.SYMBOL;
import static dev.amqpmapper.notation.model.Primitive.UBYTE;
import static dev.amqpmapper.notation.model.Primitive.UINT;
import static dev.amqpmapper.notation.model.Primitive.ULONG;
import static dev.amqpmapper.notation.model.Primitive.USHORT;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares forms of which one or both stand for several types: an archetype, or subtypes. */
record Alternatives(Forms forms) {
  /** The alternatives that take an integer of another type, in the mapper's order of choosing. */
  private static final List<Primitive> NUMBERS =
      List.of(
          LONG,
          ULONG,
          INT,
          UINT,
          SHORT,
          USHORT,
          BYTE,
          UBYTE,
          DECIMAL128,
          DOUBLE,
          DECIMAL64,
          FLOAT,
          DECIMAL32);

  /** The writer has several types, and each must read. */
  void compareEachWritten() {
    Form read = forms.read();
    boolean several = read.kind() == Form.Kind.ALTERNATIVES && !read.isDescribed();
    for (Form written : forms.reading().writer.alternativesOf(forms.written())) {
      if (several) {
        compareSubtype(written);
      } else {
        forms.compare(written, read);
      }
    }
  }

  /** Only the reader has several types. */
  void compareWithChosen() {
    Form chosen = choose(forms.written());
    if (chosen == null) {
      forms.refuseType();
    } else {
      forms.compare(forms.written(), chosen);
    }
  }

  private void compareSubtype(Form written) {
    Reading reading = forms.reading();
    TypeDef type = requireNonNull(written.type());
    Form chosen = choose(written);
    Form same =
        reading.reader.alternativesOf(forms.read()).stream()
            .filter(read -> reading.areCounterparts(type, read.type()))
            .findFirst()
            .orElse(null);
    if (same != null) {
      forms.compare(written, same);
      if (chosen != null && !chosen.equals(same)) {
        reading.report(
            new Change(
                forms.subject(),
                "%s and %s are no longer told apart as they were"
                    .formatted(type.name(), chosen.name()),
                "Give each subtype a descriptor of its own, and never change it"),
            reading.effectOfMistaking(written, chosen, forms.subject()),
            type.name() + " is taken for " + chosen.name());
      } else if (chosen == null && !reading.wouldRefuse(written, same, forms.subject())) {
        new Forms(reading, written, same, Subject.of(reading.newer(type, typeOf(same))))
            .reportType(Effect.REFUSED, "among subtypes, nothing takes " + written.onTheWire());
      }
    } else if (chosen == null) {
      missing(type, Effect.REFUSED, "the reader has no subtype for " + type.name());
    } else if (isAnotherSubtype(chosen)) {
      missing(
          type,
          reading.effectOfMistaking(written, chosen, forms.subject()),
          type.name() + " is taken for " + chosen.name());
    } else {
      forms.compare(written, chosen);
    }
  }

  private static TypeDef typeOf(Form alternative) {
    return requireNonNull(alternative.type());
  }

  /** Returns whether the writer knows this as well, so that it is not the same type renamed. */
  private boolean isAnotherSubtype(Form read) {
    Reading reading = forms.reading();
    return reading.writer.alternativesOf(forms.written()).stream()
        .anyMatch(written -> reading.areCounterparts(written.type(), read.type()));
  }

  private void missing(TypeDef type, Effect effect, String example) {
    Reading reading = forms.reading();
    reading.report(
        reading.isBackward()
            ? new Change(
                forms.subject(),
                "the subtype " + type.name() + " was removed",
                "Stop writing it first, and keep it until no such message is left")
            : new Change(
                forms.subject(),
                "the subtype " + type.name() + " was added",
                "Update every reader before any writer sends it"),
        effect,
        example);
  }

  /** Returns the alternative that the mapper picks: by descriptor, or else by the wire type. */
  private @Nullable Form choose(Form written) {
    List<Form> alternatives = forms.reading().reader.alternativesOf(forms.read());
    if (written.isDescribed()) {
      Object descriptor = Descriptors.writtenForm(written.descriptors().get(0));
      return alternatives.stream()
          .filter(Form::isDescribed)
          .filter(read -> read.descriptors().get(0).forms().contains(descriptor))
          .findFirst()
          .orElse(null);
    }
    Primitive found = written.primitive();
    if (found == null) {
      return null;
    }
    return Stream.concat(Stream.of(found), tolerated(found).stream())
        .flatMap(
            type ->
                alternatives.stream()
                    .filter(read -> !read.isDescribed() && read.primitive() == type))
        .findFirst()
        .orElse(null);
  }

  private static List<Primitive> tolerated(Primitive found) {
    return switch (found) {
      case STRING -> List.of(SYMBOL);
      case SYMBOL -> List.of(STRING);
      case LIST -> List.of(ARRAY);
      case ARRAY -> List.of(LIST);
      case BYTE, SHORT, INT, LONG, UBYTE, USHORT, UINT, ULONG -> NUMBERS;
      default -> List.of();
    };
  }
}
