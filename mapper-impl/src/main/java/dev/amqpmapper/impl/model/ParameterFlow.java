package dev.amqpmapper.impl.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/**
 * Follows the parameters of a method to the fields that they are stored in: directly, through a
 * null check or a defensive copy, or through another constructor or a setter. A value that is
 * computed from a parameter is not that parameter, since reading it back would compute it again.
 *
 * <p>It reads the instructions once, in order, with a rough stack of where each value came from:
 * the index of a parameter, or one of the marks below.
 */
final class ParameterFlow extends MethodVisitor {
  private static final int THIS = -1;
  private static final int CONSTANT = -2;
  private static final int COMPUTED = -3;
  private static final int MAX_DEPTH = 16;

  private static final Pattern KEEPS_VALUE =
      Pattern.compile("requireNonNull.*|checkNotNull|copyOf|clone|unmodifiable.*|ofNullable");

  private final Class<?> owner;
  private final int depth;
  private final @Nullable String[] fields;
  private final @Nullable String[] names;
  private final Map<Integer, Integer> parameterInSlot = new HashMap<>();
  private final Map<Integer, Integer> locals = new HashMap<>();
  private final Deque<Integer> stack = new ArrayDeque<>();

  ParameterFlow(Class<?> owner, boolean isStatic, String descriptor, int depth) {
    super(OpenedClassReader.ASM_API);
    this.owner = owner;
    this.depth = depth;
    Type[] types = Type.getArgumentTypes(descriptor);
    fields = new String[types.length];
    names = new String[types.length];
    locals.put(0, THIS);
    int slot = isStatic ? 0 : 1;
    for (int i = 0; i < types.length; i++) {
      parameterInSlot.put(slot, i);
      slot += types[i].getSize();
    }
    locals.putAll(parameterInSlot);
  }

  /** Returns the first field that a parameter is stored in, or null. */
  @Nullable String fieldOf(int parameter) {
    return fields[parameter];
  }

  /** Returns the name of a parameter, or null if it was compiled away. */
  @Nullable String nameOf(int parameter) {
    return names[parameter];
  }

  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int slot) {
    Integer parameter = parameterInSlot.get(slot);
    if (parameter != null && names[parameter] == null) {
      names[parameter] = name;
    }
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    if (opcode <= Opcodes.ALOAD) {
      stack.push(locals.getOrDefault(slot, COMPUTED));
    } else {
      // A constant is a default for a missing value, as in "if (tags == null) tags = List.of()".
      locals.merge(slot, pop(), (before, now) -> now == CONSTANT ? before : now);
    }
  }

  @Override
  public void visitIincInsn(int slot, int increment) {
    locals.put(slot, COMPUTED);
  }

  @Override
  public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
    if (opcode == Opcodes.GETSTATIC) {
      stack.push(CONSTANT);
    } else if (opcode == Opcodes.GETFIELD) {
      compute();
    } else if (opcode == Opcodes.PUTFIELD) {
      // All that is above "this": both arms of a conditional are there.
      int value = CONSTANT;
      while (!stack.isEmpty() && stack.peek() != THIS) {
        value = merge(value, pop());
      }
      store(pop() == THIS ? value : COMPUTED, name);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String type, String name, String descriptor, boolean isInterface) {
    int[] arguments = new int[Type.getArgumentTypes(descriptor).length];
    for (int i = arguments.length - 1; i >= 0; i--) {
      arguments[i] = pop();
    }
    int receiver = opcode == Opcodes.INVOKESTATIC ? CONSTANT : pop();
    int source = IntStream.of(arguments).reduce(receiver, ParameterFlow::merge);
    if (receiver == THIS) {
      follow(type, name, descriptor, arguments);
    } else if (name.equals("<init>")) {
      pop(); // The duplicate of the new object, which now stands for its arguments.
      stack.push(source == CONSTANT || type.startsWith("java/util/") ? source : COMPUTED);
    }
    if (!descriptor.endsWith(")V")) {
      stack.push(
          source == CONSTANT || (source >= 0 && KEEPS_VALUE.matcher(name).matches())
              ? source
              : COMPUTED);
    }
  }

  private void follow(String type, String name, String descriptor, int[] arguments) {
    if (IntStream.of(arguments).noneMatch(source -> source >= 0)) {
      return; // No parameter goes in, so the class file need not be read.
    }
    ParameterFlow callee = null;
    boolean reached = false;
    for (Class<?> next = owner;
        callee == null && depth < MAX_DEPTH && !JavaType.of(next).isJdk();
        next = next.getSuperclass()) {
      reached |= Type.getInternalName(next).equals(type);
      callee = reached ? ParameterNames.trace(next, name, descriptor, depth + 1) : null;
    }
    for (int i = 0; callee != null && i < arguments.length; i++) {
      store(arguments[i], callee.fieldOf(i));
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.DCONST_1) {
      stack.push(CONSTANT);
    } else if (opcode == Opcodes.DUP && !stack.isEmpty()) {
      stack.push(stack.peek());
    } else if (opcode == Opcodes.POP || opcode == Opcodes.POP2 || opcode == Opcodes.ATHROW) {
      pop();
    } else {
      compute();
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE) {
      pop();
    }
    if (opcode != Opcodes.GOTO) {
      pop();
    }
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.NEW) {
      stack.push(CONSTANT);
    } else if (opcode != Opcodes.CHECKCAST) {
      compute();
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      compute();
    } else {
      stack.push(CONSTANT);
    }
  }

  @Override
  public void visitLdcInsn(Object value) {
    stack.push(CONSTANT);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... constants) {
    int source = CONSTANT;
    for (int i = Type.getArgumentTypes(descriptor).length; i > 0; i--) {
      source = merge(source, pop());
    }
    stack.push(source == CONSTANT ? CONSTANT : COMPUTED);
  }

  private void store(int source, @Nullable String field) {
    if (source >= 0 && fields[source] == null) {
      fields[source] = field;
    }
  }

  private void compute() {
    pop();
    stack.push(COMPUTED);
  }

  private int pop() {
    return stack.isEmpty() ? COMPUTED : stack.pop();
  }

  private static int merge(int first, int second) {
    return first == CONSTANT || first == second ? second : second == CONSTANT ? first : COMPUTED;
  }
}
