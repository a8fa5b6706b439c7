package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * A method of ours or the JDK's that generated code calls. Each is worked out once, since the
 * generator mostly runs before the JIT has got to it.
 *
 * @param operands its type, with any receiver as the first parameter
 */
record Callee(
    int opcode,
    String owner,
    String name,
    String descriptor,
    boolean inInterface,
    MethodType operands) {
  /** By class and by name, those that have been asked for. It holds no class of the user's. */
  private static final Map<Class<?>, Map<String, Callee[]>> KNOWN = new ConcurrentHashMap<>();

  /** Returns the method that a class declares with this name and so many operands. */
  static Callee of(Class<?> declarer, String name, int operands) {
    for (Callee callee : all(declarer, name)) {
      if (callee.operands.parameterCount() == operands) {
        return callee;
      }
    }
    throw new NoSuchMethodError(declarer.getName() + "." + name);
  }

  /** Returns a method whose name has no overloads, or null if the class declares none. */
  static @Nullable Callee named(Class<?> declarer, String name) {
    Callee[] all = all(declarer, name);
    return all.length == 0 ? null : all[0];
  }

  private static Callee[] all(Class<?> declarer, String name) {
    Map<String, Callee[]> byName = KNOWN.get(declarer);
    if (byName == null) {
      byName = new ConcurrentHashMap<>();
      KNOWN.put(declarer, byName);
    }
    Callee[] known = byName.get(name);
    if (known == null) {
      List<Callee> found = new ArrayList<>();
      for (Method method : declarer.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          found.add(of(method));
        }
      }
      known = found.toArray(new Callee[0]);
      byName.put(name, known);
    }
    return known;
  }

  private static Callee of(Method method) {
    Class<?> declarer = method.getDeclaringClass();
    MethodType type = methodType(method.getReturnType(), method.getParameterTypes());
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    int virtual = declarer.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    return new Callee(
        isStatic ? Opcodes.INVOKESTATIC : virtual,
        Type.getInternalName(declarer),
        method.getName(),
        type.descriptorString(),
        declarer.isInterface(),
        isStatic ? type : type.insertParameterTypes(0, declarer));
  }

  void emitCall(MethodVisitor visitor) {
    visitor.visitMethodInsn(opcode, owner, name, descriptor, inInterface);
  }
}
