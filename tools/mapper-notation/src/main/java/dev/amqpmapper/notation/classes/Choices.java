package dev.amqpmapper.notation.classes;

import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.Doc;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.notation.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constants of an enum as the choices of a restricted type. */
final class Choices {
  private Choices() {}

  static List<ChoiceDef> of(Class<?> type, @Nullable Primitive source, Place place) {
    boolean text = source == Primitive.SYMBOL || source == Primitive.STRING;
    return Declared.MODELS.enumOf(type).choices().stream()
        .filter(choice -> text || choice.explicit()) // A fallback need not have a number.
        .map(
            choice ->
                new ChoiceDef(nameOf(choice), choice.text(), choice.aliases(), Doc.NONE, place))
        .toList();
  }

  /** Returns the name of the choice that an unknown value reads as, or null. */
  static @Nullable String fallbackOf(Class<?> type) {
    Enum<?> fallback = Declared.MODELS.enumOf(type).fallback();
    return fallback == null ? null : nameOf(choiceOf(fallback, type));
  }

  /** Returns a default as the name of its choice if it is one and may be, or else as the value. */
  static String literal(String text, Class<?> type, boolean mayName) {
    EnumModel.Choice choice = choiceOf(Literals.parse(text, type), type);
    boolean byName = text.equals(choice.constant().name()) || text.equals(choice.name());
    return byName && mayName ? nameOf(choice) : choice.text();
  }

  private static EnumModel.Choice choiceOf(Object constant, Class<?> type) {
    return Declared.MODELS.enumOf(type).choices().stream()
        .filter(choice -> choice.constant() == constant)
        .findFirst()
        .orElseThrow();
  }

  private static String nameOf(EnumModel.Choice choice) {
    boolean named = !choice.name().equals(choice.constant().name());
    return named ? choice.name() : Words.hyphenated(choice.name());
  }
}
