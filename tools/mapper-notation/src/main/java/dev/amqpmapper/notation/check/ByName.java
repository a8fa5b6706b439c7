package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.TypeDef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Compares fields that go by name. A map is written with every key, null values too. */
final class ByName {
  private static final String RETIRE = "Never give its name to another field";

  private final Fields fields;
  private final Reading reading;
  private final List<FieldDef> written;
  private final List<FieldDef> read;
  private final boolean keepsUnknown;

  ByName(Fields fields, TypeDef writer, TypeDef reader) {
    this.fields = fields;
    this.reading = fields.reading();
    this.written = inUse(writer);
    this.read = inUse(reader);
    this.keepsUnknown = reader.extras().unknownFields() != null;
  }

  private static List<FieldDef> inUse(TypeDef type) {
    return type.fields().stream().filter(field -> !field.extras().unused()).toList();
  }

  void compare() {
    List<FieldDef> dropped = new ArrayList<>(written);
    List<FieldDef> absent = new ArrayList<>();
    for (FieldDef to : read) {
      List<FieldDef> keys = keysOf(to);
      dropped.removeAll(keys);
      if (keys.isEmpty()) {
        absent.add(to);
      } else if (keys.size() > 1) {
        reportDuplicate(keys, to);
      } else {
        fields.compare(keys.get(0), to);
      }
    }
    findRenames(dropped, absent, true);
    findRenames(dropped, absent, false);
    dropped.forEach(field -> fields.onlyWritten(field, RETIRE));
    absent.forEach(field -> fields.onlyRead(field, RETIRE));
  }

  /** Returns the written fields whose keys the mapper takes for this one. An exact key wins. */
  private List<FieldDef> keysOf(FieldDef to) {
    List<FieldDef> exact = written(to.name()::equals);
    return !exact.isEmpty() ? exact : written(key -> standsFor(key, to));
  }

  /** A key that is no field's name stands for the field that has it as an alias, or nearly. */
  private boolean standsFor(String key, FieldDef to) {
    if (read.stream().anyMatch(field -> Spelling.of(field).contains(key))) {
      return to.extras().aliases().contains(key);
    }
    return !keepsUnknown && isNearOnly(key, to);
  }

  private List<FieldDef> written(Predicate<String> key) {
    return written.stream().filter(field -> key.test(field.name())).toList();
  }

  private boolean isNearOnly(String key, FieldDef to) {
    return read.stream()
        .filter(field -> Spelling.of(field).stream().anyMatch(name -> Spelling.areNear(name, key)))
        .toList()
        .equals(List.of(to));
  }

  private void reportDuplicate(List<FieldDef> keys, FieldDef to) {
    String names = String.join(" and ", keys.stream().map(FieldDef::name).toList());
    reading.report(
        new Change(
            fields.subjectOf(to),
            "it stands for both " + names,
            "Give each field a name and aliases that no other field has in either version"),
        Effect.REFUSED,
        "two keys name one field");
  }

  /**
   * A key that is dropped while another is missed looks like a rename: for certain if an alias or
   * the spelling says so, and likely if their types are alike.
   */
  private void findRenames(List<FieldDef> dropped, List<FieldDef> absent, boolean certain) {
    for (FieldDef from : List.copyOf(dropped)) {
      absent.stream()
          .filter(to -> certain ? Spelling.areRelated(from, to) : fields.areAlike(from, to))
          .findFirst()
          .ifPresent(
              to -> {
                dropped.remove(from);
                absent.remove(to);
                reportRename(from, to, certain);
              });
    }
  }

  private void reportRename(FieldDef from, FieldDef to, boolean certain) {
    String old = reading.older(from, to).name();
    reading.report(
        new Change(
            fields.subjectOf(reading.newer(from, to)),
            "the field was renamed " + reading.fromTo(from.name(), to.name()),
            "Fields go by name. Keep the key with @AmqpField(name = \"%s\"), or give the field the"
                    .formatted(old)
                + " alias %s and update every reader before any writer".formatted(old)
                + (certain ? "" : ". If they are two fields, remove and add in separate steps")),
        to.mandatory() ? Effect.REFUSED : Effect.MISREAD,
        "the key %s is skipped, so %s has no value".formatted(from.name(), to.name()));
  }
}
