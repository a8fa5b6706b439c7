package dev.amqpmapper.impl.generation;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** A loop over the values in a container, which names the place of whatever fails in its body. */
final class Loop {
  final Local index;
  final Label exit = new Label();
  private final Code code;
  private final Label top;

  /** Starts a loop that the caller must leave by a jump to {@link #exit}. */
  Loop(Code code) {
    this.code = code;
    this.index = code.push(0).keep();
    this.top = code.here();
  }

  /** Starts a loop that runs {@code size} times. */
  Loop(Code code, Local size) {
    this(code);
    code.jumpIf(index, Opcodes.IF_ICMPGE, size, exit);
  }

  /** Pushes how many of {@code size} rounds are left, this one included. */
  Code left(Local size) {
    return code.push(size).push(index).op(Opcodes.ISUB, int.class);
  }

  void next() {
    code.increment(index);
    code.jump(top);
  }

  /**
   * Ends the loop. An exception in the code since a label goes to a static method, as its first
   * operand, and what that returns is thrown.
   */
  void end(Label guarded, Class<?> owner, String handler, Object... context) {
    next();
    List<Object> operands = new ArrayList<>(List.of(context));
    operands.add(0, code.handle(guarded));
    code.call(owner, handler, operands.toArray()).raise().mark(exit);
  }
}
