package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fields by position: a composite, or with no descriptor a bare list. */
record ListLayout(@Nullable Descriptor descriptor, boolean trailingNulls)
    implements Layout<AmqpWriter, AmqpReader> {
  @Override
  public void beginWrite(AmqpWriter out) {
    if (descriptor != null) {
      out.beginComposite(descriptor);
    } else {
      out.beginList();
    }
  }

  @Override
  public void writeUnknown(AmqpWriter out, Object unknown) {
    for (Object value : (List<?>) unknown) {
      out.writeValue(value);
    }
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (!trailingNulls) {
      out.dropTrailingNulls();
    }
    if (descriptor != null) {
      out.endComposite();
    } else {
      out.endList();
    }
  }

  @Override
  public void beginRead(AmqpReader in) {
    if (descriptor != null) {
      in.beginComposite(descriptor);
    } else {
      in.beginList();
    }
  }

  @Override
  public Object readUnknown(AmqpReader in) {
    var values = new FrozenList.Builder(in.remaining());
    while (in.hasNext()) {
      values.add(in.readValue());
    }
    return values.build();
  }

  @Override
  public void endRead(AmqpReader in) {
    if (descriptor != null) {
      in.endComposite();
      return;
    }
    while (in.hasNext()) {
      in.skipValue();
    }
    in.endList();
  }

  /** A field that comes after {@code gap} positions that no field has. */
  record Position(int gap) implements FieldLayout<AmqpWriter, AmqpReader> {
    @Override
    public void beforeValue(AmqpWriter out) {
      for (int i = 0; i < gap; i++) {
        out.writeNull();
      }
    }

    @Override
    public void writeAbsent(AmqpWriter out) {
      beforeValue(out);
      out.writeNull();
    }

    @Override
    public boolean skipAbsent(AmqpReader in) {
      for (int i = 0; i < gap && in.remaining() != 0; i++) {
        in.skipValue();
      }
      return in.remaining() == 0 || in.skipNull();
    }
  }
}
