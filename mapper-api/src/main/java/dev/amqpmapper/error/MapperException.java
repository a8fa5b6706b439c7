package dev.amqpmapper.error;

import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The base of every exception that the mappers, readers and writers throw for bad bytes, values or
 * classes.
 *
 * <p>An exception gathers its {@link #path() path} while it unwinds, so the way to a value costs
 * nothing until something fails. A hand-written codec can add its own step:
 *
 * <p>{@code catch (MapperException e) { throw e.inField("amount"); }}
 */
public abstract sealed class MapperException extends RuntimeException
    permits DecodeException, EncodeException, ModelException {
  private static final long serialVersionUID = 1;

  /** A longer path keeps this many steps at each end; a cycle would otherwise give hundreds. */
  private static final int STEPS_SHOWN = 5;

  private final String reason;
  private final ArrayList<String> stepsOutward = new ArrayList<>();

  MapperException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.reason = reason;
  }

  /** Returns what went wrong, without the place. */
  public final String reason() {
    return reason;
  }

  /** Returns the way to the value, such as {@code Order.lines[3].quantity}; empty if unknown. */
  public final String path() {
    var path = new StringBuilder();
    int size = stepsOutward.size();
    for (int i = size - 1; i >= 0; i--) {
      if (size <= 3 * STEPS_SHOWN || i < STEPS_SHOWN || i >= size - STEPS_SHOWN) {
        path.append(stepsOutward.get(i));
      } else if (i == STEPS_SHOWN) {
        path.append("...(").append(size - 2 * STEPS_SHOWN).append(" more)..");
      }
    }
    return path.indexOf(".") == 0 ? path.substring(1) : path.toString();
  }

  /** Puts the name of a field, or of the root type, in front of the path, and returns this. */
  public final MapperException inField(String name) {
    return step(".", name, "");
  }

  /** Puts a position in a list or array in front of the path, and returns this. */
  public final MapperException atIndex(long index) {
    return step("[", Long.toString(index), "]");
  }

  /** Puts a map key, shortened and escaped, in front of the path, and returns this. */
  public final MapperException atKey(@Nullable Object key) {
    return step("[", Excerpt.of(key), "]");
  }

  /**
   * Every recursive method has a handler that calls this. Written with {@code +} it would be small
   * enough for the first-tier compiler to inline, which adds a fifth to each of their frames.
   */
  private MapperException step(String open, String text, String close) {
    var step = new StringBuilder();
    step.append(open);
    step.append(text);
    step.append(close);
    stepsOutward.add(step.toString());
    return this;
  }

  /** Returns the reason and the place. */
  @Override
  public String getMessage() {
    return stepsOutward.isEmpty() ? reason : reason + " at " + path();
  }
}
