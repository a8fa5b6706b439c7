package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.error.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/**
 * What a constructor or factory does with its parameters and its object's fields, read from its
 * class file. So there is no need for {@code -parameters}.
 */
public final class Trace {
  /** How many further methods are read, which also ends a recursion. */
  private static final int MAX_METHODS = 1000;

  private static final int MAX_DEPTH = 16;

  private final Executable executable;
  private final Class<?> owner;
  private final boolean thorough;
  private final Map<String, Origin> stored = new HashMap<>();
  private final Map<String, Optional<ClassReader>> classFiles = new HashMap<>();
  private final @Nullable String[] fields;
  private final BitSet mutated = new BitSet();
  private final @Nullable Flow flow;
  private int methods;
  private int depth;

  private Trace(Executable executable, boolean thorough) {
    this.executable = executable;
    this.owner = executable.getDeclaringClass();
    this.thorough = thorough;
    this.fields = new String[executable.getParameterCount()];
    List<Origin> inputs = new ArrayList<>();
    for (int i = Modifier.isStatic(executable.getModifiers()) ? 0 : Origin.THIS;
        i < fields.length;
        i++) {
      inputs.add(new Origin(i, 0));
    }
    Class<?> result = executable instanceof Method method ? method.getReturnType() : void.class;
    this.flow =
        run(
            Type.getInternalName(owner),
            executable instanceof Method ? executable.getName() : "<init>",
            methodType(result, executable.getParameterTypes()).descriptorString(),
            inputs);
  }

  /** Follows the parameters, also through other constructors and setters. */
  public static Trace ofParameters(Executable executable) {
    return new Trace(executable, false);
  }

  /** Follows all that is stored in a field, also into the helper methods that give it. */
  public static Trace ofFields(Executable executable) {
    return new Trace(executable, true);
  }

  /** Returns whether the class file was there to read. */
  boolean isKnown() {
    return flow != null;
  }

  /** Returns the field that a parameter is stored in, else its name, else null. */
  public @Nullable String likelyField(int index) {
    Parameter parameter = executable.getParameters()[index];
    if (fields[index] != null) {
      return fields[index];
    }
    return parameter.isNamePresent()
        ? parameter.getName()
        : flow == null ? null : flow.nameOf(index);
  }

  /** Returns all that may be stored in a field, or null if nothing is. */
  @Nullable Origin storedIn(String field) {
    return stored.get(field);
  }

  /** Returns whether a field gets nothing but null, or the parameter with this index. */
  public boolean defaultsToNull(String field, int parameter) {
    Origin origin = stored.get(field);
    return isKnown()
        && (origin == null
            || (!origin.has(Origin.NOT_NULL)
                && (origin.source() == Origin.CONSTANT
                    || (parameter >= 0 && origin.source() == parameter))));
  }

  /** Returns whether a field just holds a parameter that is stored in another field first. */
  public boolean repeatsAnother(String field) {
    Origin origin = stored.get(field);
    return origin != null && origin.source() >= 0 && !field.equals(fields[origin.source()]);
  }

  /** Returns whether the contents of a parameter, or of a copy of it, may be changed. */
  boolean mutates(int parameter) {
    return mutated.get(parameter);
  }

  void mutate(Origin container) {
    if (container.source() >= 0) {
      mutated.set(container.source());
    }
  }

  void store(String field, Origin value) {
    stored.put(field, Flow.joined(stored.get(field), value));
    if (value.source() >= 0 && fields[value.source()] == null) {
      fields[value.source()] = field;
    }
  }

  /** Runs a method that is called, if it may matter. Returns what it returns, if that is known. */
  @Nullable Origin follow(
      String type, String name, String descriptor, List<Origin> inputs, boolean onThis) {
    boolean matters = thorough && (onThis || !(descriptor.endsWith(")V") || Origin.isPlain(name)));
    for (Origin input : inputs) {
      matters |= onThis && input.source() != Origin.THIS && input.source() != Origin.CONSTANT;
    }
    if (!matters || depth == MAX_DEPTH || ++methods > MAX_METHODS) {
      return null;
    }
    depth++;
    Flow callee = run(type, name, descriptor, inputs);
    depth--;
    return callee == null ? null : callee.returned();
  }

  /** Runs the method of a class or its superclasses; returns null if there is no such code. */
  private @Nullable Flow run(String type, String name, String descriptor, List<Origin> inputs) {
    ClassReader file = classFile(type);
    if (file == null) {
      return null;
    }
    var finder =
        new ClassVisitor(OpenedClassReader.ASM_API) {
          @Nullable Flow found;

          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String method,
              String signature,
              @Nullable String generic,
              String @Nullable [] exceptions) {
            if (!method.equals(name) || !signature.equals(descriptor)) {
              return null;
            }
            found = new Flow(Trace.this, descriptor, inputs);
            return found;
          }
        };
    file.accept(finder, ClassReader.SKIP_FRAMES);
    return finder.found != null ? finder.found : run(file.getSuperName(), name, descriptor, inputs);
  }

  private @Nullable ClassReader classFile(String type) {
    Optional<ClassReader> known = classFiles.get(type);
    if (known == null) {
      known = type.startsWith("java/") ? Optional.empty() : load(type + ".class");
      classFiles.put(type, known);
    }
    return known.orElse(null);
  }

  private Optional<ClassReader> load(String resource) {
    ClassLoader loader = owner.getClassLoader();
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(resource)) {
      // Experimental mode reads class files from a JDK newer than the library.
      return Optional.ofNullable(in == null ? null : OpenedClassReader.of(in.readAllBytes(), true));
    } catch (IOException e) {
      throw new ModelException(
          owner.getSimpleName(),
          "its class file cannot be read",
          "Name the fields in @AmqpCreator({...})",
          e);
    }
  }
}
