package dev.amqpmapper.internal.collect;

import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What is known about maps and classes of keys, so that checks can be left out where they cannot
 * fail.
 */
public final class KeyTypes {
  private static final Set<Class<?>> SIMPLE =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          UUID.class,
          Symbol.class,
          Binary.class,
          CodePoint.class,
          UnsignedByte.class,
          UnsignedShort.class,
          UnsignedInt.class,
          UnsignedLong.class);

  private KeyTypes() {}

  /**
   * Returns whether keys of this class are comparable, which keeps a {@link HashMap} fast when
   * their hash codes collide, and are written differently whenever they are unequal.
   */
  public static boolean isSimple(Class<?> type) {
    return type.isEnum() || SIMPLE.contains(type);
  }

  /** Returns whether no two keys of the map can be equal, as they can in an identity map. */
  public static boolean keysDifferByEquals(Map<?, ?> map) {
    return !(map instanceof IdentityHashMap);
  }
}
