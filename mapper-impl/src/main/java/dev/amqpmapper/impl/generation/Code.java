package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one generated method, in terms that read like the Java they stand for.
 *
 * <p>An <em>operand</em> is a {@link Local}, a {@link Sum}, a {@link Call}, an {@code Integer},
 * null, or any other object, which becomes a constant. Values are cast, boxed and unboxed as the
 * place that takes them needs.
 */
final class Code {
  /** The result of a method, as an operand. See {@link Code#call}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Call(Class<?> owner, String name, @Nullable Object... operands) {}

  private static final Type REFERENCE = Type.getType(Object.class);

  private final HiddenClass owner;
  private final MethodVisitor visitor;
  private final MethodType type;
  private final List<Local> parameters = new ArrayList<>();
  private int nextSlot;

  /** The type of the value on the stack. */
  private Class<?> top = void.class;

  Code(HiddenClass owner, MethodVisitor visitor, MethodType type, boolean isStatic) {
    this.owner = owner;
    this.visitor = visitor;
    this.type = type;
    this.nextSlot = isStatic ? 0 : 1;
    for (Class<?> parameter : type.parameterArray()) {
      parameters.add(local(parameter));
    }
  }

  /** Returns a primitive type as it is, and {@code Object} for any other. */
  static Class<?> erase(Class<?> type) {
    return type.isPrimitive() ? type : Object.class;
  }

  /** Returns as much of a type as an instruction or a local's size depends on. */
  private static Type kindOf(Class<?> type) {
    return type.isPrimitive() ? Type.getType(type) : REFERENCE;
  }

  // Locals

  Local parameter(int index) {
    return parameters.get(index);
  }

  Local local(Class<?> of) {
    var local = new Local(nextSlot, of);
    nextSlot += kindOf(of).getSize();
    return local;
  }

  /** Returns a mark for {@link #endScope}, which frees the locals made since. */
  int beginScope() {
    return nextSlot;
  }

  void endScope(int scope) {
    nextSlot = scope;
  }

  /** Stores the value on the stack. */
  Code set(Local local) {
    convert(local.type());
    visitor.visitVarInsn(kindOf(local.type()).getOpcode(Opcodes.ISTORE), local.slot());
    return this;
  }

  /** Stores the value on the stack in a new local. */
  Local keep() {
    Local local = local(top);
    set(local);
    return local;
  }

  void increment(Local local) {
    visitor.visitIincInsn(local.slot(), 1);
  }

  // Values

  Code push(@Nullable Object operand) {
    return push(operand, Object.class);
  }

  /** Pushes an operand; a constant is declared to have the type that is {@code wanted}. */
  private Code push(@Nullable Object operand, Class<?> wanted) {
    if (operand instanceof Local local) {
      visitor.visitVarInsn(kindOf(local.type()).getOpcode(Opcodes.ILOAD), local.slot());
      top = local.type();
    } else if (operand instanceof Sum sum) {
      push(sum.local());
      return sum.addend() == 0 ? this : push(sum.addend()).op(Opcodes.IADD, int.class);
    } else if (operand instanceof Call call) {
      return call(call.owner(), call.name(), call.operands());
    } else if (operand instanceof Integer number) {
      pushInt(number);
    } else if (operand == null) {
      op(Opcodes.ACONST_NULL, wanted);
    } else {
      top = wanted.isPrimitive() ? Object.class : wanted;
      owner.pushConstant(visitor, operand, top);
    }
    return this;
  }

  private void pushInt(int number) {
    if (number >= -1 && number <= 5) {
      visitor.visitInsn(Opcodes.ICONST_0 + number);
    } else if (number == (short) number) {
      visitor.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, number);
    } else {
      visitor.visitLdcInsn(number);
    }
    top = int.class;
  }

  /** Pushes null or zero. */
  Code pushBlank(Class<?> of) {
    int opcode = Opcodes.ICONST_0;
    if (!of.isPrimitive()) {
      opcode = Opcodes.ACONST_NULL;
    } else if (of == long.class) {
      opcode = Opcodes.LCONST_0;
    } else if (of == double.class || of == float.class) {
      opcode = of == float.class ? Opcodes.FCONST_0 : Opcodes.DCONST_0;
    }
    return op(opcode, of);
  }

  /** Emits an instruction that leaves a value of some type on the stack. */
  Code op(int opcode, Class<?> result) {
    visitor.visitInsn(opcode);
    top = result;
    return this;
  }

  /** Converts the value on the stack. An integer that is narrowed must be known to fit. */
  Code convert(Class<?> wanted) {
    Class<?> from = top;
    if (from.isPrimitive() && !wanted.isPrimitive()) {
      Class<?> box = methodType(from).wrap().returnType();
      invoke(Opcodes.INVOKESTATIC, box, "valueOf", methodType(box, from));
    } else if (wanted.isPrimitive() && !from.isPrimitive()) {
      Class<?> box = methodType(wanted).wrap().returnType();
      convert(box).invoke(Opcodes.INVOKEVIRTUAL, box, wanted + "Value", methodType(wanted));
    } else if (from.isPrimitive() && (from == long.class) != (wanted == long.class)) {
      visitor.visitInsn(from == long.class ? Opcodes.L2I : Opcodes.I2L);
    } else if (!from.isPrimitive() && !wanted.isAssignableFrom(from)) {
      visitor.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(wanted));
    }
    top = wanted;
    return this;
  }

  /** Returns a value as a class of the JDK or as a primitive, having jumped if it is not one. */
  Local narrow(Local value, Class<?> wanted, Label otherwise) {
    if (value.type().isPrimitive()) {
      return value;
    }
    instanceOf(value, methodType(wanted).wrap().returnType()).jump(Opcodes.IFEQ, otherwise);
    return push(value).convert(wanted).keep();
  }

  Code instanceOf(Local value, Class<?> wanted) {
    push(value);
    visitor.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(wanted));
    return this;
  }

  /** Pushes an int field. */
  Code field(Local object, String name) {
    return field(object, name, int.class);
  }

  Code field(Local object, String name, Class<?> of) {
    push(object);
    visitor.visitFieldInsn(
        Opcodes.GETFIELD, Type.getInternalName(object.type()), name, of.descriptorString());
    top = of;
    return this;
  }

  Code setField(Local object, String name, Local value) {
    push(object).push(value);
    visitor.visitFieldInsn(Opcodes.PUTFIELD, Type.getInternalName(object.type()), name, "I");
    return this;
  }

  Code element(Local array, Local index) {
    Class<?> component = array.type().getComponentType();
    return push(array).push(index).op(kindOf(component).getOpcode(Opcodes.IALOAD), component);
  }

  void setElement(Local array, Object index, Local value) {
    Class<?> component = array.type().getComponentType();
    push(array).push(index).push(value).convert(component);
    visitor.visitInsn(kindOf(component).getOpcode(Opcodes.IASTORE));
  }

  // Calls

  /**
   * Calls the method of a class that has this name and takes so many operands. For an instance
   * method, the first operand is the receiver.
   */
  Code call(Class<?> declarer, String name, @Nullable Object... operands) {
    return call(Callee.of(declarer, name, operands.length), operands);
  }

  Code call(Callee callee, @Nullable Object... operands) {
    pushAll(callee.operands(), operands);
    callee.emitCall(visitor);
    top = callee.operands().returnType();
    return this;
  }

  /** Calls another method of the class that is being generated. */
  Code callOwn(HiddenClass.Own method, @Nullable Object... operands) {
    if (!method.isStatic()) {
      visitor.visitVarInsn(Opcodes.ALOAD, 0);
    }
    pushAll(method.type(), operands);
    int opcode = method.isStatic() ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    visitor.visitMethodInsn(
        opcode, owner.internalName, method.name(), method.type().descriptorString(), false);
    top = method.type().returnType();
    return this;
  }

  /** Calls a method handle as a constant, erased, so that the code names no class of the user's. */
  Code callHandle(MethodHandle handle, @Nullable Object... operands) {
    MethodType erased = handle.type().erase();
    return push(handle.asType(erased), MethodHandle.class)
        .pushAll(erased, operands)
        .invoke(Opcodes.INVOKEVIRTUAL, MethodHandle.class, "invokeExact", erased);
  }

  private Code pushAll(MethodType signature, @Nullable Object[] operands) {
    for (int i = 0; i < operands.length; i++) {
      push(operands[i], signature.parameterType(i)).convert(signature.parameterType(i));
    }
    return this;
  }

  private Code invoke(int opcode, Class<?> declarer, String name, MethodType signature) {
    visitor.visitMethodInsn(
        opcode,
        Type.getInternalName(declarer),
        name,
        signature.descriptorString(),
        declarer.isInterface());
    top = signature.returnType();
    return this;
  }

  // Control

  static Label[] labels(int count) {
    Label[] labels = new Label[count];
    for (int i = 0; i < count; i++) {
      labels[i] = new Label();
    }
    return labels;
  }

  Code mark(Label label) {
    visitor.visitLabel(label);
    return this;
  }

  /** Returns a label for the next instruction. */
  Label here() {
    var label = new Label();
    mark(label);
    return label;
  }

  /** Jumps, on a test of what is on the stack. */
  Code jump(int opcode, Label target) {
    visitor.visitJumpInsn(opcode, target);
    return this;
  }

  Code jump(Label target) {
    return jump(Opcodes.GOTO, target);
  }

  Code jumpIf(Object operand, int opcode, Label target) {
    return push(operand).jump(opcode, target);
  }

  Code jumpIf(Object left, int opcode, Object right, Label target) {
    return push(left).push(right).jump(opcode, target);
  }

  /** Jumps to the label whose index is on the stack. */
  void select(Label[] targets, Label otherwise) {
    visitor.visitTableSwitchInsn(0, targets.length - 1, otherwise, targets);
  }

  /**
   * Starts the handler of exceptions in the code since a label, and returns the exception. That
   * code must end with a jump, and the handler with {@link #raise}.
   */
  Local handle(Label from) {
    Label handler = here();
    // A block that lies inside this one has been visited already, and so comes first.
    visitor.visitTryCatchBlock(from, handler, handler, "java/lang/Exception");
    top = Exception.class;
    return keep();
  }

  /** Throws the value on the stack. */
  Code raise() {
    return op(Opcodes.ATHROW, void.class);
  }

  /** Returns an operand. */
  Code finish(@Nullable Object result) {
    Class<?> wanted = type.returnType();
    push(result, wanted).convert(wanted);
    return op(kindOf(wanted).getOpcode(Opcodes.IRETURN), void.class);
  }
}
