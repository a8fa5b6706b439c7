package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.error.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.concurrent.atomic.AtomicReference;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/**
 * Finds which field each parameter of a constructor or factory stands for, with no need for {@code
 * -parameters}: the field that the code stores it in, else its name, if the class file has that.
 */
final class ParameterNames {
  private ParameterNames() {}

  /** Returns the likely field for each parameter, or null where nothing is known. */
  static @Nullable String[] of(Executable executable) {
    Parameter[] parameters = executable.getParameters();
    String name = executable instanceof Method ? executable.getName() : "<init>";
    Class<?> result = executable instanceof Method method ? method.getReturnType() : void.class;
    ParameterFlow flow =
        trace(
            executable.getDeclaringClass(),
            name,
            methodType(result, executable.getParameterTypes()).descriptorString(),
            0);
    @Nullable String[] names = new String[parameters.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = flow == null ? null : flow.fieldOf(i);
      if (names[i] == null) {
        names[i] =
            parameters[i].isNamePresent()
                ? parameters[i].getName()
                : flow == null ? null : flow.nameOf(i);
      }
    }
    return names;
  }

  /**
   * Follows the parameters through a method of a class; returns null if the class file has no such
   * code.
   */
  static @Nullable ParameterFlow trace(Class<?> owner, String name, String descriptor, int depth) {
    var found = new AtomicReference<@Nullable ParameterFlow>();
    ClassVisitor finder =
        new ClassVisitor(OpenedClassReader.ASM_API) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String method,
              String type,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            if (!method.equals(name) || !type.equals(descriptor)) {
              return null;
            }
            found.set(new ParameterFlow(owner, Modifier.isStatic(access), descriptor, depth));
            return found.get();
          }
        };
    try (InputStream in =
        owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
      if (in != null) {
        // Experimental mode reads class files from a JDK newer than the library.
        OpenedClassReader.of(in.readAllBytes(), true).accept(finder, ClassReader.SKIP_FRAMES);
      }
    } catch (IOException e) {
      throw new ModelException(
          owner.getSimpleName(),
          "its class file cannot be read",
          "Name the fields in @AmqpCreator({...})",
          e);
    }
    return found.get();
  }
}
