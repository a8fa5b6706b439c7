package dev.amqpmapper.cli.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.value.AmqpType;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One value as it stands on the wire. What it holds is read on demand, once and in order, so a tree
 * of any size takes only the memory of one branch. Places are indexes in the array of its bytes.
 */
public final class Node {
  /** What a printer has to know of a type. */
  public enum Shape {
    /** Has no value to show. */
    MARK,
    /** A null, boolean or number that JSON can hold as it is. */
    LITERAL,
    /** Another scalar, whose text needs no escapes. */
    WORD,
    TEXT,
    BINARY,
    LIST,
    /** Holds keys and values in turn. */
    MAP,
    /** Holds one value, which shares its line. */
    WRAPPER
  }

  /** Reads the values in a node. */
  @FunctionalInterface
  public interface Contents {
    /** Returns the next value, or null at the end. The one before has been read to its end. */
    @Nullable Node next();
  }

  public static final int UNKNOWN = -1;

  /** An {@link AmqpType}, or the name of another format's type. */
  public final Object type;

  public final Shape shape;
  public final Bytes bytes;
  public int start;

  /** The place after a scalar, or after what comes before the contents of any other value. */
  public int headEnd;

  /** The place after the last byte, if that is known without reading the contents. */
  public int end = UNKNOWN;

  /** How many bytes come after the contents. */
  public int trailer;

  /** How many values or entries a container claims, if its format says. */
  public int count = UNKNOWN;

  public boolean complete = true;

  /**
   * A scalar, with {@link Bytes} in place of text or a binary. For a described value, its symbol or
   * code, if it has one.
   */
  public @Nullable Object value;

  /** How text is encoded. */
  public Charset charset = UTF_8;

  public @Nullable Contents contents;

  /** Reads a container from its start again, to measure it. */
  public @Nullable Supplier<Node> again;

  /** Reads the key of a map that starts at a place, as the library would. */
  public @Nullable IntFunction<@Nullable Object> keyAt;

  /** The one descriptor of a described value, or those that an array's elements share. */
  public List<Node> descriptors = List.of();

  /** The type of an array's elements. */
  public @Nullable Object elementType;

  /** The type that this descriptor stands for. */
  public @Nullable String typeName;

  /** The field that this is the value of. */
  public @Nullable String field;

  /** The choice that has this value. */
  public @Nullable String choice;

  /** What this number stands for. */
  public @Nullable String meaning;

  /** What the tree says in place of the type and count. */
  public @Nullable String title;

  /** Whether the tree shows only a descriptor's name, or only the fields that a list has set. */
  public boolean terse;

  /** Whether this is a secret, whose bytes must not be shown. */
  public boolean hidden;

  /** Further members for the JSON: strings, numbers and booleans. */
  public Map<String, Object> members = Map.of();

  private @Nullable Node last;

  public Node(Object type, Shape shape, Bytes bytes, int start, int headEnd) {
    this.type = type;
    this.shape = shape;
    this.bytes = bytes;
    this.start = start;
    this.headEnd = headEnd;
  }

  /** Sets the value, and returns this node. */
  public Node holding(@Nullable Object scalar) {
    value = scalar;
    return this;
  }

  /** Sets the title, and returns this node. */
  public Node titled(String text) {
    title = text;
    return this;
  }

  /** Adds a member for the JSON, and returns this node. */
  public Node with(String name, Object member) {
    members = new LinkedHashMap<>(members);
    members.put(name, member);
    return this;
  }

  /** Makes one value the contents. */
  public void hold(Node only) {
    Iterator<Node> left = List.of(only).iterator();
    contents = () -> left.hasNext() ? left.next() : null;
  }

  /** Returns the next value in this one, or null, having passed over the rest of the one before. */
  public @Nullable Node next() {
    if (contents == null) {
      return null;
    }
    while (last != null && last.next() != null) {
      // Each call passes over one value.
    }
    last = contents.next();
    if (last == null) {
      contents = null;
    }
    return last;
  }

  /** Has each value in this one go through a function as it is read. */
  public void mapContents(UnaryOperator<Node> change) {
    Contents inner = contents;
    if (inner != null) {
      contents =
          () -> {
            Node child = inner.next();
            return child == null ? null : change.apply(child);
          };
    }
  }

  /** Returns the place after the last byte. */
  public int end() {
    if (end == UNKNOWN && again != null) {
      end = again.get().finish();
    }
    return end == UNKNOWN ? headEnd : end;
  }

  /** Returns how many values or entries a container has; {@link #UNKNOWN} if nothing can tell. */
  public int count() {
    if (count == UNKNOWN && complete && again != null) {
      Node copy = again.get();
      int values = 0;
      while (copy.next() != null) {
        values++;
      }
      count = shape == Shape.MAP ? values / 2 : values;
    }
    return count;
  }

  /** Reads the contents, none of which may have been read, and returns the place after them. */
  public int finish() {
    int reached = headEnd;
    for (Node child = next(); child != null; child = next()) {
      reached = child.finish();
    }
    return reached + trailer;
  }

  /** Returns a scalar in full, and not yet escaped. */
  public String text() {
    if (value instanceof Bytes data) {
      return shape == Shape.TEXT
          ? new String(data.array, data.from, data.length(), charset)
          : HexFormat.of().formatHex(data.array, data.from, data.to);
    }
    return String.valueOf(value);
  }
}
