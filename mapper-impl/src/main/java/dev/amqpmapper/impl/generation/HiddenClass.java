package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * Assembles a hidden class in this package, with objects as its constants.
 *
 * <p>The class names none of the user's types and reaches them through erased method handles, so it
 * works for any loader or module. It is not strongly tied to our loader, and goes with its mapper.
 *
 * <p>It drives Byte Buddy's class writer directly. The fluent builder would add only a constructor,
 * and loading its classes doubles the time to a first write.
 */
final class HiddenClass {

  private final String name;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
  private final List<Definition> methods = new ArrayList<>();

  private record Definition(int modifiers, String name, MethodType type, Consumer<Code> body) {}

  HiddenClass(String simpleName) {
    name = HiddenClass.class.getPackageName() + "." + simpleName;
  }

  String internalName() {
    return name.replace('.', '/');
  }

  /** Returns the name of the static final field that holds an object. */
  String constant(Object value, Class<?> type) {
    Integer index = constantIndexes.get(value);
    if (index == null || constantTypes.get(index) != type) {
      index = constants.size();
      constants.add(value);
      constantTypes.add(type);
      constantIndexes.put(value, index);
    }
    return "c" + index;
  }

  void method(int modifiers, String methodName, MethodType type, Consumer<Code> body) {
    methods.add(new Definition(modifiers, methodName, type, body));
  }

  /** Defines the class as an implementation of an interface, and returns an instance. */
  Object instantiate(Class<?> contract) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String[] interfaces = {Type.getInternalName(contract)};
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        internalName(),
        null,
        "java/lang/Object",
        interfaces);
    emitMembers(writer);
    byte[] bytes = writer.toByteArray();
    try {
      Lookup lookup =
          MethodHandles.lookup().defineHiddenClassWithClassData(bytes, constants.toArray(), true);
      return lookup.lookupClass().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot define " + name, e);
    }
  }

  private void emitMembers(ClassVisitor target) {
    emit(
        target,
        new Definition(
            Opcodes.ACC_PUBLIC, "<init>", methodType(void.class), HiddenClass::construct));
    for (Definition method : methods) {
      emit(target, method);
    }
    // Last, since the methods add the constants. They are static finals and not dynamic constants,
    // because JDK 17 never compiles a method that holds an unresolved one (JDK-8280473).
    emit(
        target,
        new Definition(
            Opcodes.ACC_STATIC, "<clinit>", methodType(void.class), this::copyClassData));
    for (int i = 0; i < constants.size(); i++) {
      int modifiers = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      target
          .visitField(modifiers, "c" + i, constantTypes.get(i).descriptorString(), null, null)
          .visitEnd();
    }
  }

  private void emit(ClassVisitor target, Definition method) {
    MethodVisitor visitor =
        target.visitMethod(
            method.modifiers, method.name, method.type.descriptorString(), null, null);
    visitor.visitCode();
    method.body.accept(new Code(this, visitor));
    visitor.visitMaxs(0, 0);
    visitor.visitEnd();
  }

  private void copyClassData(Code code) {
    code.callStatic(MethodHandles.class, "lookup", methodType(Lookup.class));
    code.raw().visitLdcInsn("_");
    code.raw().visitLdcInsn(Type.getType(Object[].class));
    code.callStatic(
        MethodHandles.class,
        "classData",
        methodType(Object.class, Lookup.class, String.class, Class.class));
    code.cast(Object[].class);
    for (int i = 0; i < constants.size(); i++) {
      code.op(Opcodes.DUP).number(i).op(Opcodes.AALOAD).cast(constantTypes.get(i));
      code.raw()
          .visitFieldInsn(
              Opcodes.PUTSTATIC, internalName(), "c" + i, constantTypes.get(i).descriptorString());
    }
    code.op(Opcodes.POP).op(Opcodes.RETURN);
  }

  private static void construct(Code code) {
    code.load(0)
        .raw()
        .visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    code.op(Opcodes.RETURN);
  }
}
