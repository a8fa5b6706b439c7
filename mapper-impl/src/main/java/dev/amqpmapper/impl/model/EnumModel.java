package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.error.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The constants of an enum and what each stands for on the wire.
 *
 * @param type the enum
 * @param choices one for each constant, by ordinal
 * @param fallback the constant for an unknown value, if there is one
 */
public record EnumModel(Class<?> type, List<Choice> choices, @Nullable Enum<?> fallback) {
  /**
   * One constant.
   *
   * @param constant the constant
   * @param name the name of the choice, by default that of the constant
   * @param text the value as text, by default the name of the constant
   * @param explicit whether an annotation gives the value
   * @param aliases other values that read as the constant, as text
   */
  public record Choice(
      Enum<?> constant, String name, String text, boolean explicit, List<String> aliases) {
    /** Returns the error for a mistake in this constant. */
    public ModelException mistake(String problem, String fix) {
      return new ModelException(toString(), problem, fix);
    }

    @Override
    public String toString() {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    }
  }

  static EnumModel of(Class<?> type, Annotations annotations) {
    List<Choice> choices = new ArrayList<>();
    Enum<?> fallback = null;
    for (Object value : type.getEnumConstants()) {
      Enum<?> constant = (Enum<?>) value;
      AmqpChoice annotation = annotations.of(constant);
      String[] text = annotation == null ? new String[0] : annotation.value();
      String name =
          annotation == null || annotation.name().isEmpty() ? constant.name() : annotation.name();
      var choice =
          new Choice(
              constant,
              name,
              text.length == 0 ? constant.name() : text[0],
              text.length != 0,
              annotation == null ? List.of() : List.of(annotation.aliases()));
      if (text.length > 1) {
        throw choice.mistake("it has " + text.length + " values", "Give it one");
      }
      if (annotation != null && annotation.fallback()) {
        if (fallback != null) {
          throw choice.mistake(fallback.name() + " is the fallback already", "Keep one fallback");
        }
        fallback = constant;
      }
      choices.add(choice);
    }
    return new EnumModel(type, List.copyOf(choices), fallback);
  }

  /** Returns the constant with this Java name, else this choice name, else this value. */
  Enum<?> parse(String text) {
    for (Function<Choice, String> key :
        List.<Function<Choice, String>>of(
            choice -> choice.constant().name(), Choice::name, Choice::text)) {
      for (Choice choice : choices) {
        if (key.apply(choice).equals(text)) {
          return choice.constant();
        }
      }
    }
    throw new IllegalArgumentException("No such choice");
  }
}
