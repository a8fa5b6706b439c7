package dev.amqpmapper.notation.check;

import dev.amqpmapper.impl.model.Names;
import dev.amqpmapper.notation.model.FieldDef;
import java.util.List;
import java.util.stream.Stream;

/** Names that the mapper takes for the same. */
final class Spelling {
  private Spelling() {}

  /** Returns whether two names are equal when case, underscores and hyphens are ignored. */
  static boolean areNear(String one, String other) {
    return !Names.fold(one).isEmpty() && Names.fold(one).equals(Names.fold(other));
  }

  /** Returns the name of a field, and then its aliases. */
  static List<String> of(FieldDef field) {
    return Stream.concat(Stream.of(field.name()), field.extras().aliases().stream()).toList();
  }

  /**
   * Returns whether one of two fields goes by the other's name, in some spelling or as an alias.
   */
  static boolean areRelated(FieldDef one, FieldDef other) {
    return of(one).stream().anyMatch(name -> areNear(name, other.name()))
        || of(other).stream().anyMatch(name -> areNear(name, one.name()));
  }
}
