package dev.amqpmapper.impl.model;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that make an object from the values of its fields. The general path makes them through
 * an {@link Assembler}, and generated code makes the same ones on constants.
 *
 * @param start takes one argument for each source; null if only {@code boxed} can take them
 * @param boxed takes the same arguments boxed, when there are more than a handle can have or one is
 *     {@link Missing}
 * @param sources for each argument, the index of its value; -1 if its field is ignored
 * @param blanks the arguments for the ignored fields
 * @param steps what is then done to the builder, and to the object
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Assembly(
    @Nullable MethodHandle start,
    Creator.@Nullable Call boxed,
    int[] sources,
    @Nullable Object[] blanks,
    List<Step> steps) {

  /**
   * One call on what has been made so far. If it returns anything, that takes its place.
   *
   * @param handle takes that, and the value if there is one
   * @param source the index of the value, or -1 for none
   * @param getter for a setter of the object, tells what it holds if the value is {@link Missing}
   */
  public record Step(MethodHandle handle, int source, @Nullable MethodHandle getter) {}
}
