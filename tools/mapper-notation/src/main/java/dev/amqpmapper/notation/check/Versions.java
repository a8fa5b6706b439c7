package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The old and the new contract, and which type of one is which of the other. */
final class Versions {
  final Contract before;
  final Contract after;
  private final Map<String, TypeDef> successors = new HashMap<>();
  private final Map<String, TypeDef> predecessors = new HashMap<>();

  Versions(Contract before, Contract after) {
    this.before = before;
    this.after = after;
    // First by descriptor, so that "order" may live on as "order-v1" beside a new "order".
    pair(this::renamedWithItsDescriptor);
    pair(type -> Stream.ofNullable(after.schema().named(type.name())));
    pair(this::renamedWithItsMembers);
  }

  /** Returns what a type of one contract is in the other, or null if it is not there. */
  @Nullable TypeDef counterpartOf(TypeDef type, boolean isOld) {
    return (isOld ? successors : predecessors).get(type.name());
  }

  private void pair(Function<TypeDef, Stream<TypeDef>> candidates) {
    for (TypeDef old : before.types()) {
      if (!successors.containsKey(old.name())) {
        candidates
            .apply(old)
            .filter(type -> !predecessors.containsKey(type.name()))
            .findFirst()
            .ifPresent(
                type -> {
                  successors.put(old.name(), type);
                  predecessors.put(type.name(), old);
                });
      }
    }
  }

  private Stream<TypeDef> renamedWithItsDescriptor(TypeDef old) {
    return Stream.ofNullable(old.descriptor())
        .map(DescriptorDef::forms)
        .flatMap(List::stream)
        .map(after.schema()::describedBy)
        .filter(Objects::nonNull)
        .filter(this::hasNewName);
  }

  /** A type that is part of another needs no guess: it is compared where it is used. */
  private Stream<TypeDef> renamedWithItsMembers(TypeDef old) {
    if (before.isPart(old) || old.descriptor() != null) {
      return Stream.of();
    }
    List<String> members = membersOf(old);
    return after.types().stream()
        .filter(type -> hasNewName(type) && !after.isPart(type) && type.kind() == old.kind())
        .filter(type -> type.descriptor() == null && startsWith(membersOf(type), members));
  }

  private boolean hasNewName(TypeDef type) {
    return before.schema().named(type.name()) == null;
  }

  private static boolean startsWith(List<String> all, List<String> first) {
    return first.isEmpty()
        ? all.isEmpty()
        : all.size() >= first.size() && all.subList(0, first.size()).equals(first);
  }

  private static List<String> membersOf(TypeDef type) {
    return Stream.concat(
            type.fields().stream().map(FieldDef::name),
            type.choices().stream().map(ChoiceDef::name))
        .toList();
  }
}
