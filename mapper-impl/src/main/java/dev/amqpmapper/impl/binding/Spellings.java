package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for when it is spelt otherwise: as an alias, or nearly right. */
final class Spellings<T> {
  private final Map<String, T> aliases = new HashMap<>();

  /** Empty where two things are spelt nearly alike, so that neither is guessed. */
  private final Map<String, Optional<T>> folded = new HashMap<>();

  void add(String name, List<String> others, T meaning) {
    addNear(name, meaning);
    for (String alias : others) {
      aliases.put(alias, meaning);
      addNear(alias, meaning);
    }
  }

  private void addNear(String name, T meaning) {
    String key = Names.fold(name);
    Optional<T> only = Optional.of(meaning);
    if (!key.isEmpty()) {
      folded.put(key, folded.getOrDefault(key, only).equals(only) ? only : Optional.empty());
    }
  }

  @Nullable T ofAlias(String name) {
    return aliases.get(name);
  }

  /** Returns the one thing whose name differs only in case, {@code _} and {@code -}, or null. */
  @Nullable T near(String name) {
    return folded.getOrDefault(Names.fold(name), Optional.empty()).orElse(null);
  }
}
