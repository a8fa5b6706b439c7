package dev.amqpmapper.impl.model;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a value in a constructor came from, as far as its instructions tell.
 *
 * @param source the index of the parameter that it is, or one of the three marks
 * @param traits what else may be true of it, as bits
 */
record Origin(int source, int traits) {
  static final int THIS = -1;
  static final int CONSTANT = -2;
  static final int COMPUTED = -3;

  /** Other objects reach it too, through a static field. */
  static final int SHARED = 1;

  /** It differs from one object to the next, as the time does. */
  static final int VARYING = 2;

  /** It was made for this object. */
  static final int FRESH = 4;

  /** It was scaled down, and not up again as rounding would. */
  static final int DIVIDED = 8;

  /** It is a constant other than null. */
  static final int NOT_NULL = 16;

  static final Origin UNKNOWN = new Origin(COMPUTED, 0);

  /** The names of methods, by what they do. Compiled only once a constructor calls one. */
  private static final class Names {
    static final Pattern SAME =
        Pattern.compile("requireNonNull.*|checkNotNull|copyOf|clone|unmodifiable.*|ofNullable");
    static final Pattern NEW =
        Pattern.compile(
            "<init>|new(?!SetFromMap).*|create.*|make.*|clone|collect|noneOf|allOf|range|complementOf"
                + "|toMutable.*|(mutable|array|hash|linked|sorted).*Of");
    static final Pattern COPY = Pattern.compile("of|copyOf|asList|to(List|Set|Map)");
    static final Pattern VARIES =
        Pattern.compile(
            "now|random.*|next.*|currentTimeMillis|nanoTime|identityHashCode|currentThread"
                + "|getAnd.*|.*AndGet|getDefault|systemDefault|getenv|getProperty");
    static final Pattern DIVIDES =
        Pattern.compile("floorDiv.*|divide.*|movePointLeft|shiftRight|sqrt|log.*");
    static final Pattern MUTATES =
        Pattern.compile(
            "add.*|put.*|set|remove(First|Last)?|replaceAll|merge|compute|reverse|rotate|swap|shuffle");
    static final Pattern STARTS_NOW = Pattern.compile("java/util/(Date|.*Calendar|Random)");
  }

  boolean has(int trait) {
    return (traits & trait) != 0;
  }

  /** Returns a value that is this or another. A constant is a default for a missing parameter. */
  Origin or(Origin other) {
    int merged =
        source == CONSTANT || source == other.source
            ? other.source
            : other.source == CONSTANT ? source : COMPUTED;
    return new Origin(merged, traits | other.traits);
  }

  /** Returns a value that is worked out from this one. */
  Origin computed() {
    return new Origin(source == CONSTANT ? CONSTANT : COMPUTED, traits | NOT_NULL);
  }

  Origin with(int added, int removed) {
    return new Origin(source, (traits & ~removed) | added);
  }

  /** Returns whether a method may change its first input, and change it again if called again. */
  static boolean mutates(String method) {
    return Names.MUTATES.matcher(method).matches();
  }

  /** Returns whether the name of a method says all that matters, so that its code need not. */
  static boolean isPlain(String method) {
    return Names.NEW.matcher(method).matches() || Names.COPY.matcher(method).matches();
  }

  /**
   * Returns the result of a call. A parameter is still itself after a null check or a defensive
   * copy, but not after anything else: reading that back would compute it again.
   *
   * @param returned what the method's own code returns, if that was followed
   */
  static Origin ofCall(String owner, String name, List<Origin> inputs, @Nullable Origin returned) {
    Origin all = new Origin(CONSTANT, 0);
    for (Origin input : inputs) {
      all = all.or(input);
    }
    boolean same =
        name.equals("<init>") ? owner.startsWith("java/util/") : Names.SAME.matcher(name).matches();
    Origin result = same && all.source >= 0 ? all : all.computed();
    if (returned != null) {
      return result.with(returned.traits, SHARED | FRESH | DIVIDED);
    } else if (Names.VARIES.matcher(name).matches()
        || (inputs.size() <= 1 && all.source == CONSTANT && startsNow(owner, name))) {
      return result.with(VARYING, 0);
    } else if (Names.NEW.matcher(name).matches() || owner.startsWith("java/util/function/")) {
      return result.with(FRESH, SHARED);
    } else if (Names.DIVIDES.matcher(name).matches()
        || owner.endsWith("/TimeUnit")
        || owner.startsWith("java/time/")) {
      return result.with(DIVIDED, 0);
    }
    int kept = name.startsWith("synchronized") || name.equals("newSetFromMap") ? 0 : FRESH;
    return result.with(0, Names.COPY.matcher(name).matches() ? SHARED | FRESH : kept);
  }

  private static boolean startsNow(String owner, String name) {
    return (name.equals("<init>") || name.equals("getInstance"))
        && Names.STARTS_NOW.matcher(owner).matches();
  }
}
