package dev.amqpmapper.impl.model;

import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ARRAYLENGTH;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DCMPG;
import static net.bytebuddy.jar.asm.Opcodes.DCONST_1;
import static net.bytebuddy.jar.asm.Opcodes.DDIV;
import static net.bytebuddy.jar.asm.Opcodes.DMUL;
import static net.bytebuddy.jar.asm.Opcodes.DNEG;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.DUP2;
import static net.bytebuddy.jar.asm.Opcodes.FMUL;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.I2S;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IALOAD;
import static net.bytebuddy.jar.asm.Opcodes.IASTORE;
import static net.bytebuddy.jar.asm.Opcodes.IDIV;
import static net.bytebuddy.jar.asm.Opcodes.IF_ACMPNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IMUL;
import static net.bytebuddy.jar.asm.Opcodes.INEG;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.ISHL;
import static net.bytebuddy.jar.asm.Opcodes.ISHR;
import static net.bytebuddy.jar.asm.Opcodes.LSHL;
import static net.bytebuddy.jar.asm.Opcodes.LUSHR;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.NEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.NOP;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.SALOAD;
import static net.bytebuddy.jar.asm.Opcodes.SASTORE;
import static net.bytebuddy.jar.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/**
 * Runs one method of a {@link Trace} on {@linkplain Origin origins} in place of values. It reads
 * the instructions once, in order, joins branches where they meet, and takes a loop once.
 */
final class Flow extends MethodVisitor {
  /** The operands and locals, with one entry for each value whatever its width. */
  private record State(List<Origin> stack, Map<Integer, Origin> locals) {
    State copy() {
      return new State(new ArrayList<>(stack), new HashMap<>(locals));
    }

    State join(State other) {
      for (int i = 0; i < Math.min(stack.size(), other.stack.size()); i++) {
        stack.set(i, stack.get(i).or(other.stack.get(i)));
      }
      for (Map.Entry<Integer, Origin> local : other.locals.entrySet()) {
        locals.put(local.getKey(), joined(locals.get(local.getKey()), local.getValue()));
      }
      return this;
    }
  }

  private final Trace trace;
  private final Map<Integer, Integer> parameterInSlot = new HashMap<>();
  private final @Nullable String[] names;
  private final Map<Label, State> jumps = new HashMap<>();
  private State state = new State(new ArrayList<>(), new HashMap<>());
  private boolean reached = true;
  private int previous;
  private @Nullable Origin returned;

  /** Prepares to run a method on its inputs: the receiver if it has one, and the arguments. */
  Flow(Trace trace, String descriptor, List<Origin> inputs) {
    super(OpenedClassReader.ASM_API);
    this.trace = trace;
    Type[] types = Type.getArgumentTypes(descriptor);
    names = new String[types.length];
    int first = inputs.size() - types.length;
    int slot = 0;
    for (int i = 0; i < inputs.size(); i++) {
      state.locals.put(slot, inputs.get(i));
      parameterInSlot.put(slot, i - first);
      slot += i < first ? 1 : types[i - first].getSize();
    }
  }

  /** Returns the name of a parameter, or null if it was compiled away. */
  @Nullable String nameOf(int parameter) {
    return names[parameter];
  }

  @Nullable Origin returned() {
    return returned;
  }

  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int slot) {
    int parameter = parameterInSlot.getOrDefault(slot, -1);
    if (parameter >= 0 && names[parameter] == null) {
      names[parameter] = name;
    }
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    if (opcode <= ALOAD) {
      push(state.locals.getOrDefault(slot, Origin.UNKNOWN));
    } else {
      state.locals.put(slot, pop());
    }
  }

  @Override
  public void visitIincInsn(int slot, int increment) {
    state.locals.put(slot, Origin.UNKNOWN);
  }

  @Override
  public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
    if (opcode == GETSTATIC) {
      // The compiler copies a primitive constant, so one that is loaded is a counter or the like.
      pushConstant(descriptor.length() == 1 ? Origin.VARYING : Origin.SHARED);
    } else if (opcode == GETFIELD) {
      Origin object = pop();
      Origin stored = object.source() == Origin.THIS ? trace.storedIn(name) : null;
      if (stored == null) {
        push(new Origin(Origin.COMPUTED, object.traits()));
      } else {
        boolean isParameter = stored.source() >= 0;
        push(isParameter ? stored : new Origin(Origin.COMPUTED, stored.traits()));
      }
    } else {
      Origin value = pop();
      if (opcode == PUTFIELD && pop().source() == Origin.THIS) {
        trace.store(name, value);
      }
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String type, String name, String descriptor, boolean isInterface) {
    boolean isStatic = opcode == INVOKESTATIC;
    List<Origin> inputs = pop(Type.getArgumentTypes(descriptor).length + (isStatic ? 0 : 1));
    boolean onThis = !isStatic && inputs.get(0).source() == Origin.THIS;
    if (!inputs.isEmpty() && inputs.get(0).source() >= 0 && Origin.mutates(name)) {
      trace.mutate(inputs.get(0));
    }
    Origin followed = trace.follow(type, name, descriptor, inputs, onThis);
    if (name.equals("<init>") && !onThis) {
      pop(); // The duplicate of the new object, which now stands for its arguments.
      push(Origin.ofCall(type, name, inputs, null));
    } else if (!descriptor.endsWith(")V")) {
      push(Origin.ofCall(type, name, inputs, followed));
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... constants) {
    push(Origin.ofCall("", "", pop(Type.getArgumentTypes(descriptor).length), null));
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == ACONST_NULL) {
      push(new Origin(Origin.CONSTANT, 0));
    } else if (opcode > ACONST_NULL && opcode <= DCONST_1) {
      pushConstant(0);
    } else if (opcode >= IALOAD && opcode <= SALOAD) {
      // In a[i] *= 2 the array and index are duplicated, which was taken for one wide value.
      pop(previous == DUP2 ? 0 : 1);
      push(pop().computed());
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      List<Origin> operands = pop(3);
      trace.mutate(operands.get(0));
      int varying = operands.get(2).traits() & Origin.VARYING;
      if (!state.stack.isEmpty()) {
        push(pop().with(varying, 0)); // In an initialiser, the array's duplicate is on top.
      }
    } else if (opcode >= POP && opcode <= SWAP) {
      rearrange(opcode);
    } else if (opcode >= IADD && opcode <= DCMPG) {
      calculate(opcode);
    } else if ((opcode >= IRETURN && opcode <= RETURN) || opcode == ATHROW) {
      returned = opcode < RETURN ? joined(returned, pop()) : returned;
      reached = false;
    } else if (opcode == ARRAYLENGTH) {
      push(pop().computed());
    } else if (opcode != NOP) {
      pop();
    }
    previous = opcode;
  }

  private void rearrange(int opcode) {
    Origin top = pop();
    if (opcode == DUP || opcode == DUP2) {
      push(top);
      push(top);
    } else if (opcode != POP && opcode != POP2) {
      Origin beneath = pop();
      push(top);
      push(beneath);
      if (opcode != SWAP) {
        push(top);
      }
    }
  }

  private void calculate(int opcode) {
    boolean unary = (opcode >= INEG && opcode <= DNEG) || (opcode >= I2L && opcode <= I2S);
    Origin result = (unary ? pop() : pop().or(pop())).computed();
    boolean divides = (opcode >= IDIV && opcode <= DDIV) || (opcode >= ISHR && opcode <= LUSHR);
    boolean multiplies = (opcode >= IMUL && opcode <= DMUL) || opcode == ISHL || opcode == LSHL;
    // Multiplying undoes a division, as rounding does. Else a factor that is no integer may be one.
    boolean mayDivide = (opcode == FMUL || opcode == DMUL) && !result.has(Origin.DIVIDED);
    push(result.with(divides || mayDivide ? Origin.DIVIDED : 0, multiplies ? Origin.DIVIDED : 0));
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    if (opcode != GOTO) {
      pop(opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? 2 : 1);
    }
    jumpTo(label);
    reached = opcode != GOTO;
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    select(otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    select(otherwise, labels);
  }

  private void select(Label otherwise, Label[] labels) {
    pop();
    jumpTo(otherwise);
    for (Label label : labels) {
      jumpTo(label);
    }
    reached = false;
  }

  private void jumpTo(Label label) {
    State earlier = jumps.get(label);
    jumps.put(label, earlier == null ? state.copy() : earlier.join(state));
  }

  @Override
  public void visitLabel(Label label) {
    State jumped = jumps.remove(label);
    if (jumped != null) {
      state = reached ? jumped.join(state) : jumped;
    } else if (!reached) {
      state.stack.clear(); // An exception handler.
    }
    reached = true;
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == NEW) {
      pushConstant(0);
    } else if (opcode != CHECKCAST) {
      push(pop().computed().with(opcode == ANEWARRAY ? Origin.FRESH : 0, 0));
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == NEWARRAY) {
      visitTypeInsn(ANEWARRAY, "");
    } else {
      pushConstant(0);
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    pop(dimensions - 1);
    visitTypeInsn(ANEWARRAY, "");
  }

  @Override
  public void visitLdcInsn(Object value) {
    pushConstant(0);
  }

  private void pushConstant(int traits) {
    push(new Origin(Origin.CONSTANT, traits | Origin.NOT_NULL));
  }

  private void push(Origin value) {
    previous = NOP;
    state.stack.add(value);
  }

  private Origin pop() {
    return state.stack.isEmpty() ? Origin.UNKNOWN : state.stack.remove(state.stack.size() - 1);
  }

  private List<Origin> pop(int count) {
    List<Origin> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(0, pop());
    }
    return values;
  }

  static Origin joined(@Nullable Origin earlier, Origin later) {
    return earlier == null ? later : earlier.or(later);
  }
}
