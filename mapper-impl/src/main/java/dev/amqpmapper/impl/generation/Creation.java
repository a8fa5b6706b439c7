package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.model.Assembly;
import dev.amqpmapper.impl.model.Missing;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** The code that makes an object, from locals that hold the values of its first fields. */
record Creation(ObjectCodec<?, ?> codec, Assembly assembly) {
  Creation(ObjectCodec<?, ?> codec) {
    this(codec, codec.model().assembly(codec.properties()));
  }

  /** Returns whether {@link #finish} can make the object from these alone. */
  boolean canTake(List<Local> values) {
    return values.size() == codec.slots().size() && assembly.start() != null;
  }

  /** Jumps if a value is one that the class must supply, which takes the general path. */
  void requirePresent(Code code, List<Local> values, Label otherwise) {
    for (int i = 0; i < values.size(); i++) {
      if (codec.slots().get(i).mayBeMissing()) {
        code.instanceOf(values.get(i), Missing.class).jump(Opcodes.IFNE, otherwise);
      }
    }
  }

  /**
   * Emits what {@link ObjectCodec#create} does, with no array of values, and returns the object.
   */
  void finish(Code code, List<Local> known, Object offset) {
    List<Object> values = new ArrayList<>(known);
    values.add(codec.noUnknownFields());
    int[] sources = assembly.sources();
    @Nullable Object[] arguments = assembly.blanks().clone();
    for (int i = 0; i < sources.length; i++) {
      arguments[i] = sources[i] < 0 ? arguments[i] : values.get(sources[i]);
    }
    Label guarded = code.here();
    Local made = code.callHandle(requireNonNull(assembly.start()), arguments).keep();
    for (Assembly.Step step : assembly.steps()) {
      if (step.source() < 0) {
        code.callHandle(step.handle(), made);
      } else {
        code.callHandle(step.handle(), made, values.get(step.source()));
      }
      if (step.handle().type().returnType() != void.class) {
        code.set(made);
      }
    }
    if (!codec.model().afterRead().isEmpty()) {
      code.call(ObjectCodec.class, "afterRead", codec, made);
    }
    Local failure = code.finish(made).handle(guarded);
    code.call(ObjectCodec.class, "creationFailed", codec, failure, offset).raise();
  }

  /** Returns the values in an array, for the general path to complete. */
  Local boxed(Code code, List<Local> values) {
    Local boxed = code.call(ObjectCodec.class, "newValues", codec).keep();
    for (int i = 0; i < values.size(); i++) {
      code.setElement(boxed, i, values.get(i));
    }
    return boxed;
  }
}
