package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** The instructions of one generated method, in terms that read like the Java they stand for. */
final class Code {
  private final HiddenClass owner;
  private final MethodVisitor visitor;

  Code(HiddenClass owner, MethodVisitor visitor) {
    this.owner = owner;
    this.visitor = visitor;
  }

  /** Returns a primitive type as it is, and {@code Object} for any other. */
  static Class<?> erase(Class<?> type) {
    return type.isPrimitive() ? type : Object.class;
  }

  MethodVisitor raw() {
    return visitor;
  }

  Code op(int opcode) {
    visitor.visitInsn(opcode);
    return this;
  }

  Code number(int value) {
    visitor.visitIntInsn(Opcodes.SIPUSH, value);
    return this;
  }

  Code constant(Object value, Class<?> type) {
    visitor.visitFieldInsn(
        Opcodes.GETSTATIC,
        owner.internalName(),
        owner.constant(value, type),
        type.descriptorString());
    return this;
  }

  Code load(int slot) {
    return load(slot, Object.class);
  }

  Code load(int slot, Class<?> type) {
    visitor.visitVarInsn(Type.getType(type).getOpcode(Opcodes.ILOAD), slot);
    return this;
  }

  Code store(int slot, Class<?> type) {
    visitor.visitVarInsn(Type.getType(type).getOpcode(Opcodes.ISTORE), slot);
    return this;
  }

  Code returning(Class<?> type) {
    return op(Type.getType(type).getOpcode(Opcodes.IRETURN));
  }

  Code cast(Class<?> type) {
    visitor.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
    return this;
  }

  Code jump(int opcode, Label target) {
    visitor.visitJumpInsn(opcode, target);
    return this;
  }

  Code mark(Label label) {
    visitor.visitLabel(label);
    return this;
  }

  /** Calls the one instance method of a type that has this name. */
  Code call(Class<?> type, String name) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        int opcode = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        visitor.visitMethodInsn(
            opcode,
            Type.getInternalName(type),
            name,
            Type.getMethodDescriptor(method),
            type.isInterface());
        return this;
      }
    }
    throw new NoSuchMethodError(type.getName() + "." + name);
  }

  Code callStatic(Class<?> type, String name, MethodType signature) {
    visitor.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(type),
        name,
        signature.descriptorString(),
        false);
    return this;
  }

  /** Calls a static method of the class being generated. */
  Code callOwn(String name, MethodType signature) {
    visitor.visitMethodInsn(
        Opcodes.INVOKESTATIC, owner.internalName(), name, signature.descriptorString(), false);
    return this;
  }

  /**
   * Calls a method handle, as a constant of the given erased type, with what {@code arguments}
   * pushes.
   */
  Code invoke(MethodHandle handle, MethodType erased, Runnable arguments) {
    constant(handle.asType(erased), MethodHandle.class);
    arguments.run();
    visitor.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/invoke/MethodHandle",
        "invokeExact",
        erased.descriptorString(),
        false);
    return this;
  }

  /**
   * Emits a body, which must return, and a handler that turns the exception on the stack into one
   * to throw.
   */
  void guarded(Runnable body, Runnable handler) {
    var start = new Label();
    var end = new Label();
    visitor.visitTryCatchBlock(start, end, end, "java/lang/Exception");
    mark(start);
    body.run();
    mark(end);
    handler.run();
    op(Opcodes.ATHROW);
  }

  Code box(Class<?> type) {
    Class<?> box = methodType(type).wrap().returnType();
    return type.isPrimitive() ? callStatic(box, "valueOf", methodType(box, type)) : this;
  }

  Code unbox(Class<?> type) {
    Class<?> box = methodType(type).wrap().returnType();
    return type.isPrimitive() ? cast(box).call(box, type.getName() + "Value") : this;
  }

  /** Turns a primitive into the {@code long} that stands for it in {@link Unboxed}. */
  Code toBits(Class<?> type) {
    if (type == double.class) {
      return callStatic(Double.class, "doubleToRawLongBits", methodType(long.class, double.class));
    }
    if (type == float.class) {
      callStatic(Float.class, "floatToRawIntBits", methodType(int.class, float.class));
    }
    return type == long.class ? this : op(Opcodes.I2L);
  }

  Code fromBits(Class<?> type) {
    if (type == double.class) {
      return callStatic(Double.class, "longBitsToDouble", methodType(double.class, long.class));
    }
    if (type != long.class) {
      op(Opcodes.L2I);
    }
    return type == float.class
        ? callStatic(Float.class, "intBitsToFloat", methodType(float.class, int.class))
        : this;
  }
}
