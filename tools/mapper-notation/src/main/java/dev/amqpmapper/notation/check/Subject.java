package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.text.Place;

/**
 * The type or member that a finding is about.
 *
 * @param path its name, such as {@code order.total}
 * @param origin the start of the path, up to the first member; recursion cannot lengthen it
 * @param isType whether the path names just a type
 */
record Subject(String path, Place place, String origin, boolean isType) {
  static Subject of(TypeDef type) {
    return new Subject(type.name(), type.place(), type.name(), true);
  }

  Subject member(String name, Place definedAt) {
    String longer = path + "." + name;
    return new Subject(longer, definedAt, isType ? longer : origin, false);
  }

  /** Returns a part of a container, such as {@code [key]}. */
  Subject part(String suffix) {
    return new Subject(path + suffix, place, origin, false);
  }
}
