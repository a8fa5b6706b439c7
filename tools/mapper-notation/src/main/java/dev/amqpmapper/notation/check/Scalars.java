package dev.amqpmapper.notation.check;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.notation.xml.Expressions;
import java.math.BigDecimal;
import java.util.List;

/** Compares two scalar types by having the mapper write one's edge values and read the other. */
record Scalars(Forms forms) {
  /** Returns the type and class in which the mapper holds one value of a form. */
  static Scalar of(Form form) {
    Primitive wire = form.primitive();
    boolean decimal =
        wire == Primitive.DECIMAL32 || wire == Primitive.DECIMAL64 || wire == Primitive.DECIMAL128;
    boolean choice = form.kind() == Form.Kind.CHOICES;
    return new Scalar(wire, choice && decimal ? BigDecimal.class : form.source().javaClass(true));
  }

  /** Returns what a reader makes of a value, or throws {@link DecodeException}. */
  static Value pass(Value value, Scalar writer, Scalar reader) {
    return new Value(reader.read(writer.write(value.object())), reader.wire());
  }

  void compare() {
    Scalar writer = of(forms.written());
    Scalar reader = of(forms.read());
    if (writer.wire() == reader.wire() && writer.boxed() == reader.boxed()) {
      return;
    }
    List<Value> samples = Samples.of(writer).toList();
    if (samples.isEmpty()) {
      forms.reportType(Effect.WARNING, "No values of that class are known, so it is not checked");
    }
    compare(samples);
  }

  /** Reports the first value that is misread or refused. */
  void compare(List<Value> values) {
    Scalar writer = of(forms.written());
    Scalar reader = of(forms.read());
    for (Value value : values) {
      try {
        Value result = pass(value, writer, reader);
        if (!value.isSameAs(result)) {
          forms.reportType(Effect.MISREAD, value + " is read as " + result);
          return;
        }
      } catch (DecodeException e) {
        refuse(value);
        return;
      }
    }
  }

  void refuse(Value value) {
    String type = Expressions.format(forms.read().source());
    forms.reportType(Effect.REFUSED, value + " cannot be read as " + type);
  }
}
