package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one object whose fields go by name, as they are read.
 *
 * <p>A key in another spelling stands in for its field, unless the exact key is there too. That may
 * come later, so a stand-in's value is read on trial: whatever is wrong with it is kept until the
 * end, and counts only if no exact key came.
 */
final class Entries<W, R> {
  /** The entry that stands in for one field. */
  private static final class StandIn {
    final @Nullable Object key;
    final long offset;
    @Nullable MapperException failure;

    StandIn(@Nullable Object key, long offset) {
      this.key = key;
      this.offset = offset;
    }
  }

  private final ByName<W, R> fields;
  private final List<Slot<W, R>> slots;
  private final Keys<W, R> keys;
  private final R in;
  private final int size;

  /** The fields whose exact keys have come. */
  private final boolean[] seen;

  private int count;

  /** The field after the latest, whose key most likely comes next. */
  private int expected;

  private OrderedMap.@Nullable Builder<@Nullable Object, @Nullable Object> unknown;
  private @Nullable StandIn @Nullable [] standIns;

  /** Goes back to the start of the value that is being read on trial. */
  private @Nullable Runnable rewind;

  Entries(ByName<W, R> fields, R in, int done, long others, int size) {
    this.fields = fields;
    this.slots = fields.slots();
    this.keys = fields.keys;
    this.in = in;
    this.size = size;
    this.seen = new boolean[slots.size()];
    this.count = done + Long.bitCount(others);
    this.expected = done;
    Arrays.fill(seen, 0, done, true);
    for (long left = others; left != 0; left &= left - 1) {
      seen[Long.numberOfTrailingZeros(left)] = true;
    }
  }

  /** Reads up to the value of the next known field and returns its index; at the end, -1. */
  int nextField() {
    rewind = null;
    while (fields.frame.hasNext(in, count++, size)) {
      boolean inOrder =
          expected < seen.length && !seen[expected] && fields.keyOf(slots.get(expected)).skip(in);
      int index = inOrder ? expected : readKey();
      if (index >= 0) {
        seen[index] = rewind == null;
        expected = index + 1;
        return index;
      }
    }
    return -1;
  }

  /** Reads a key and returns the index of its field; or reads the whole entry, and returns -1. */
  private int readKey() {
    long offset = fields.wire.offset(in);
    Object key = keys.readKey(in);
    String name = keys.nameOf(key);
    Integer index = fields.indexOf(name);
    if (index != null && seen[index]) {
      throw OrderedMap.duplicateKey(key, offset);
    } else if (index != null) {
      return index;
    }
    Integer alias = name == null ? null : fields.spellings.ofAlias(name);
    index =
        alias != null || name == null || fields.keepsUnknown ? alias : fields.spellings.near(name);
    if (index == null || seen[index]) {
      passOver(key, offset);
      return -1;
    }
    return standIn(index, key, offset, alias == null && fields.wire.isStrict(in));
  }

  private int standIn(int index, @Nullable Object key, long offset, boolean refused) {
    standIns = standIns != null ? standIns : new StandIn[seen.length];
    StandIn earlier = standIns[index];
    StandIn first = earlier != null ? earlier : new StandIn(key, offset);
    standIns[index] = first;
    if (earlier == null && !refused) {
      rewind = keys.bookmark(in);
      return index;
    }
    Property field = slots.get(index).property();
    // An exception is slow to make, and a map may hold any number of spellings.
    if (first.failure == null) {
      String reason =
          earlier == null
              ? "Expected the key %s but found %s, which a strict mapper does not take for it; add it to the field's aliases, or set the mapper's naming"
                  .formatted(Excerpt.of(field.name()), Excerpt.of(key))
              : "The keys %s and %s both stand for one field"
                  .formatted(Excerpt.of(first.key), Excerpt.of(key));
      first.failure = new DecodeException(reason, offset).inField(field.javaName());
    }
    readUnknown(key, false);
    return -1;
  }

  /** Throws the failure to read a field's value, unless that was on trial. */
  void failed(int index, MapperException failure) {
    if (rewind == null || !(failure instanceof DecodeException)) {
      throw failure;
    }
    rewind.run();
    try {
      keys.skipValue(in);
    } catch (DecodeException malformed) {
      throw failure;
    }
    requireNonNull(requireNonNull(standIns)[index]).failure = failure;
  }

  private void passOver(@Nullable Object key, long offset) {
    if (fields.refusesUnknown) {
      throw unknownField(key, offset);
    }
    Object value = readUnknown(key, fields.keepsUnknown);
    unknown = unknown != null ? unknown : new OrderedMap.Builder<>(4);
    if (!unknown.add(key, value, offset)) {
      throw OrderedMap.duplicateKey(key, offset);
    }
  }

  private @Nullable Object readUnknown(@Nullable Object key, boolean keep) {
    try {
      if (keep) {
        return keys.readValue(in);
      }
      keys.skipValue(in);
      return null;
    } catch (MapperException e) {
      throw e.atKey(key);
    }
  }

  private DecodeException unknownField(@Nullable Object key, long offset) {
    return new DecodeException(
        "Unknown field "
            + Excerpt.of(key)
            + "; the class has "
            + Failures.listOf(slots.stream().map(slot -> slot.property().name()).toList()),
        offset);
  }

  /** Gives the fields that did not come their values, and stores the unknown ones after them. */
  void finish(@Nullable Object[] values) {
    for (int i = 0; i < seen.length; i++) {
      StandIn standIn = standIns == null ? null : standIns[i];
      if (standIn == null && !seen[i]) {
        long offset = fields.wire.offset(in);
        try {
          values[i] = slots.get(i).absent(offset);
        } catch (RuntimeException e) {
          throw slots.get(i).readFailed(e, offset);
        }
      } else if (standIn != null && !seen[i] && standIn.failure != null) {
        throw standIn.failure;
      } else if (standIn != null && seen[i] && fields.refusesUnknown) {
        throw unknownField(standIn.key, standIn.offset);
      }
    }
    if (fields.keepsUnknown) {
      values[seen.length] = unknown == null ? Map.of() : unknown.build();
    }
  }
}
