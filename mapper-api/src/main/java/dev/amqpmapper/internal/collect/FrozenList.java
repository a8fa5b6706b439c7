package dev.amqpmapper.internal.collect;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The list that untyped reads return: unmodifiable, with null allowed as an element. */
public final class FrozenList extends AbstractList<@Nullable Object> implements RandomAccess {
  private static final int MAX_INITIAL_CAPACITY = 64;
  private static final FrozenList EMPTY = new FrozenList(new Object[0], 0);

  private final @Nullable Object[] items;
  private final int size;

  private FrozenList(@Nullable Object[] items, int size) {
    this.items = items;
    this.size = size;
  }

  /**
   * Returns how much room to make for a count that the input claims. Nested lists can each claim
   * the same bytes, so memory must follow the elements that have really been read.
   */
  public static int initialCapacity(int claimed) {
    return Math.min(claimed, MAX_INITIAL_CAPACITY);
  }

  /** Fills one list. */
  public static final class Builder {
    private @Nullable Object[] items;
    private int size;

    /** Creates a builder; {@code sizeHint} may come from the wire, and is not trusted. */
    public Builder(int sizeHint) {
      items = new Object[initialCapacity(sizeHint)];
    }

    public void add(@Nullable Object item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, size + size / 2 + 4);
      }
      items[size++] = item;
    }

    /** Returns the list. The builder must not be used afterwards. */
    public List<@Nullable Object> build() {
      return size == 0 ? EMPTY : new FrozenList(items, size);
    }
  }

  @Override
  public @Nullable Object get(int index) {
    return items[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
