package dev.amqpmapper.notation.check;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a field reads as when it is null or missing.
 *
 * @param parts the default, which has several parts only for a collection; empty for none
 * @param multiple whether none is an empty collection
 */
record Absent(List<Part> parts, boolean multiple) {
  /**
   * One value.
   *
   * @param choice the name of its choice, if it is one
   */
  record Part(Value value, @Nullable String choice) {
    /** A choice that keeps its name is the same, even if its value has become an alias. */
    boolean isSameAs(Part other) {
      return (choice != null && choice.equals(other.choice)) || value.isSameAs(other.value);
    }

    @Override
    public String toString() {
      return choice != null ? choice : value.toString();
    }
  }

  static Absent of(FieldDef field, Contract contract) {
    if (field.defaults().isEmpty() && isPrimitive(field)) {
      Class<?> holder = field.use().javaClass(true);
      Object zero = Objects.requireNonNull(Optionals.absent(JavaType.of(holder)));
      return new Absent(List.of(new Part(new Value(zero, field.use().primitive()), null)), false);
    }
    Use element = field.defaultValue() == null ? contract.schema().elementOf(field) : null;
    Use use = element != null ? element : field.use();
    return new Absent(
        field.defaults().stream().map(text -> part(text, use, contract)).toList(),
        field.multiple());
  }

  /** Returns whether the field is a Java primitive, which reads a null as zero. */
  static boolean isPrimitive(FieldDef field) {
    return !field.multiple() && field.use().javaClass(true).isPrimitive();
  }

  private static Part part(String text, Use use, Contract contract) {
    Form form = contract.formOf(use);
    Scalar scalar = Scalars.of(form);
    Value value = Value.parse(text, scalar);
    TypeDef enumeration = contract.schema().enumerationOf(use.type());
    List<ChoiceDef> choices =
        enumeration != null
            ? enumeration.choices()
            : contract.schema().providers(use.requires()).stream()
                .flatMap(provider -> provider.choices().stream())
                .toList();
    for (ChoiceDef choice : choices) {
      if (choice.name().equals(text)) {
        return new Part(Value.parse(choice.value(), scalar), enumeration == null ? null : text);
      }
    }
    for (ChoiceDef choice : enumeration == null ? List.<ChoiceDef>of() : choices) {
      if (Value.parse(choice.value(), scalar).isSameAs(value)) {
        return new Part(value, choice.name());
      }
    }
    return new Part(value, null);
  }

  /** Returns whether a reader of some form makes of a null what the writer meant by it. */
  boolean isSameAs(Absent taken, Form read) {
    // A multiple field writes an empty collection as null, which a plain one reads as null.
    boolean emptyBecomesNull = multiple && parts.isEmpty() && read.kind() == Form.Kind.SEQUENCE;
    return !emptyBecomesNull
        && parts.size() == taken.parts.size()
        && IntStream.range(0, parts.size())
            .allMatch(i -> parts.get(i).isSameAs(taken.parts.get(i)));
  }

  @Override
  public String toString() {
    return parts.isEmpty()
        ? multiple ? "empty" : "null"
        : parts.stream().map(Part::toString).collect(joining(", "));
  }
}
