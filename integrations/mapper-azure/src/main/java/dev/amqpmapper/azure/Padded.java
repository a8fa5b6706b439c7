package dev.amqpmapper.azure;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.DescribedType;
import org.jspecify.annotations.Nullable;

/**
 * Values that count for more bytes in the Service Bus SDK's estimate, and encode as they did.
 *
 * <p>The SDK adds up what {@code iterator()} gives, and a map's {@code keySet()} and {@code
 * values()}. Proton-J encodes from {@code getDescribed()}, {@code get(int)} and {@code entrySet()}.
 * So a binary that only the former show is counted and never sent. For a list or map that bends the
 * contract, and is done only where the message could otherwise not be sent.
 */
final class Padded {
  private Padded() {}

  static DescribedType described(DescribedType value, int size) {
    return new PaddedDescribed(value, size);
  }

  static List<@Nullable Object> list(List<?> list, int extra) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return list.get(index);
      }

      @Override
      public int size() {
        return list.size();
      }

      @Override
      public Iterator<@Nullable Object> iterator() {
        return withPadding(list, extra).iterator();
      }

      @Override
      public String toString() {
        return list.toString();
      }
    };
  }

  static <K extends @Nullable Object> Map<K, @Nullable Object> map(Map<K, ?> map, int extra) {
    return new AbstractMap<K, @Nullable Object>() {
      @Override
      public Set<Entry<K, @Nullable Object>> entrySet() {
        return Collections.<K, @Nullable Object>unmodifiableMap(map).entrySet();
      }

      @Override
      public Collection<@Nullable Object> values() {
        return withPadding(map.values(), extra);
      }
    };
  }

  private static List<@Nullable Object> withPadding(Collection<?> values, int extra) {
    List<@Nullable Object> padded = new ArrayList<>(values);
    padded.add(new Binary(new byte[extra]));
    return padded;
  }

  /** The SDK throws on a described value, unless it is also an {@code Iterable}. */
  private record PaddedDescribed(DescribedType value, int size)
      implements DescribedType, Iterable<@Nullable Object> {
    @Override
    public Object getDescriptor() {
      return value.getDescriptor();
    }

    @Override
    public @Nullable Object getDescribed() {
      return value.getDescribed();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return withPadding(List.of(), size).iterator();
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }
}
