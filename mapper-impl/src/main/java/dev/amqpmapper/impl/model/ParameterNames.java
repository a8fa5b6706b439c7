package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.error.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/**
 * Finds which field each parameter of a constructor or factory stands for, with no need for {@code
 * -parameters}: the field that the code assigns it to, else its name, if the class file has that.
 */
final class ParameterNames {
  private final @Nullable String[] assignedTo;
  private final @Nullable String[] names;
  private final Map<Integer, Integer> parameterInSlot = new HashMap<>();

  private ParameterNames(Executable executable) {
    Parameter[] parameters = executable.getParameters();
    assignedTo = new String[parameters.length];
    names = new String[parameters.length];
    int slot = executable instanceof Method ? 0 : 1;
    for (int i = 0; i < parameters.length; i++) {
      names[i] = parameters[i].isNamePresent() ? parameters[i].getName() : null;
      parameterInSlot.put(slot, i);
      slot += net.bytebuddy.jar.asm.Type.getType(parameters[i].getType()).getSize();
    }
  }

  static ParameterNames of(Executable executable) {
    var names = new ParameterNames(executable);
    Class<?> owner = executable.getDeclaringClass();
    try (InputStream in =
        owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
      if (in != null) {
        names.scan(in.readAllBytes(), executable);
      }
    } catch (IOException e) {
      throw new ModelException(
          owner.getSimpleName(),
          "its class file cannot be read",
          "Name the fields in @AmqpCreator({...})",
          e);
    }
    return names;
  }

  /** Returns the likely field for a parameter, or null if nothing is known. */
  @Nullable String get(int index) {
    return assignedTo[index] != null ? assignedTo[index] : names[index];
  }

  private void scan(byte[] classFile, Executable executable) {
    String wantedName = executable instanceof Method ? executable.getName() : "<init>";
    Class<?> result = executable instanceof Method method ? method.getReturnType() : void.class;
    String wantedDescriptor = methodType(result, executable.getParameterTypes()).descriptorString();
    ClassVisitor finder =
        new ClassVisitor(OpenedClassReader.ASM_API) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return name.equals(wantedName) && descriptor.equals(wantedDescriptor)
                ? new Assignments()
                : null;
          }
        };
    // Experimental mode reads class files from a JDK newer than the library.
    OpenedClassReader.of(classFile, true).accept(finder, ClassReader.SKIP_FRAMES);
  }

  /** Notes each {@code this.field = ...} whose right side uses exactly one parameter. */
  private final class Assignments extends MethodVisitor {
    private final Set<Integer> loaded = new HashSet<>();

    Assignments() {
      super(OpenedClassReader.ASM_API);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
      if (opcode == Opcodes.ALOAD && slot == 0) {
        loaded.clear();
      } else if (opcode <= Opcodes.ALOAD) {
        loaded.add(slot);
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.PUTFIELD) {
        Integer index = loaded.size() == 1 ? parameterInSlot.get(loaded.iterator().next()) : null;
        if (index != null && assignedTo[index] == null) {
          assignedTo[index] = name;
        }
        loaded.clear();
      }
    }

    @Override
    public void visitLocalVariable(
        String name,
        String descriptor,
        @Nullable String signature,
        Label start,
        Label end,
        int slot) {
      Integer index = parameterInSlot.get(slot);
      if (index != null && names[index] == null) {
        names[index] = name;
      }
    }
  }
}
