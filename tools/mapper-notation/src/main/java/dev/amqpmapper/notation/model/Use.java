package dev.amqpmapper.notation.model;

import dev.amqpmapper.impl.model.JavaType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of the values of a field, of a restricted type, or of a container's contents.
 *
 * @param type the name of a type, or {@link Schema#ANY}
 * @param requires the archetypes of which a value must provide one
 * @param contents the elements of a list or array, or the keys and the values of a map; empty if
 *     they can be anything
 * @param holder the Java class, if it is not the usual one for the type
 * @param codec what names the user's own codec, which hides all else; or null for none
 */
public record Use(
    String type,
    List<String> requires,
    List<Use> contents,
    @Nullable Class<?> holder,
    @Nullable String codec) {

  public static final Use ANY = of(Schema.ANY);

  public static Use of(String type) {
    return of(type, List.of());
  }

  public static Use of(String type, List<String> requires) {
    return new Use(type, requires, List.of(), null, null);
  }

  public Use containing(List<Use> others) {
    return new Use(type, requires, others, holder, codec);
  }

  public Use heldIn(@Nullable Class<?> other) {
    return new Use(type, requires, contents, other, codec);
  }

  public Use writtenBy(@Nullable String other) {
    return new Use(type, requires, contents, holder, other);
  }

  /** Returns the type if it is a primitive, or else null. */
  public @Nullable Primitive primitive() {
    return Primitive.named(type);
  }

  /** Returns whether this is a value of any type that provides one of some archetypes. */
  public boolean isArchetype() {
    return type.equals(Schema.ANY) && !requires.isEmpty();
  }

  public boolean isSequence() {
    return primitive() == Primitive.LIST || primitive() == Primitive.ARRAY;
  }

  public boolean isSet() {
    return holder == Set.class;
  }

  /** Returns whether this is a Java array, whose elements are unboxed unless they say otherwise. */
  public boolean unboxesContents() {
    return primitive() == Primitive.ARRAY && !isSet();
  }

  /** Returns the elements of a list or array, or the values of a map. */
  public Use values() {
    return contents.isEmpty() ? ANY : contents.get(contents.size() - 1);
  }

  public Use keys() {
    return contents.isEmpty() ? ANY : contents.get(0);
  }

  /** Returns the Java class of a primitive type, which is {@code Object} for any other. */
  public Class<?> javaClass(boolean boxed) {
    if (holder != null) {
      return holder;
    }
    Primitive primitive = primitive();
    Class<?> usual = primitive == null ? Object.class : primitive.javaClass();
    return boxed ? JavaType.of(usual).boxed() : usual;
  }

  /** Returns this use and those within it, at any depth. */
  public Stream<Use> all() {
    return Stream.concat(Stream.of(this), contents.stream().flatMap(Use::all));
  }
}
