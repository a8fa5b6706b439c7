package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/**
 * Assembles a hidden class in a format's package, with objects as its constants.
 *
 * <p>The class names none of the user's types and reaches them through erased method handles, so it
 * works for any loader or module. It is not strongly tied to our loader, and goes with its mapper.
 *
 * <p>It drives Byte Buddy's class writer directly. The fluent builder would add only a constructor,
 * and loading its classes doubles the time to a first write.
 */
final class HiddenClass {
  /** A method of this class. */
  record Own(String name, MethodType type, boolean isStatic) {}

  /** A static final field, and the object that it holds. */
  private record Constant(Object value, Class<?> type, String name, String descriptor) {}

  final String internalName;
  private final Lookup lookup;
  private final Class<?> parent;
  private final ClassWriter writer = new FrameWriter();
  private final List<MethodVisitor> methods = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Constant> constantsByValue = new IdentityHashMap<>();

  HiddenClass(Lookup lookup, String simpleName, Class<?> parent) {
    this.lookup = lookup;
    this.parent = parent;
    this.internalName = lookup.lookupClass().getPackageName().replace('.', '/') + "/" + simpleName;
    int modifiers = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    writer.visit(Opcodes.V17, modifiers, internalName, null, Type.getInternalName(parent), null);
  }

  /** Returns a method of the superclass, as one of this class. */
  Own inherited(String name) {
    MethodType operands = requireNonNull(Callee.named(parent, name)).operands();
    return new Own(name, operands.dropParameterTypes(0, 1), false);
  }

  Code override(String name) {
    return define(inherited(name));
  }

  /** Starts a method. Several may be under way at once. */
  Code define(Own method) {
    int modifiers = method.isStatic ? Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC : Opcodes.ACC_PUBLIC;
    return new Code(this, begin(modifiers, method.name, method.type), method.type, method.isStatic);
  }

  private MethodVisitor begin(int modifiers, String name, MethodType type) {
    MethodVisitor visitor =
        writer.visitMethod(modifiers, name, type.descriptorString(), null, null);
    visitor.visitCode();
    methods.add(visitor);
    return visitor;
  }

  /** Pushes an object, from a static final field. */
  void pushConstant(MethodVisitor visitor, Object value, Class<?> type) {
    Constant field = constantsByValue.get(value);
    if (field == null || field.type != type) {
      field = new Constant(value, type, "c" + constants.size(), type.descriptorString());
      constants.add(field);
      constantsByValue.put(value, field);
    }
    visitor.visitFieldInsn(Opcodes.GETSTATIC, internalName, field.name, field.descriptor);
  }

  /** Defines the class, and returns an instance. */
  Object instantiate() {
    emitConstructor();
    emitConstants();
    for (MethodVisitor method : methods) {
      method.visitMaxs(0, 0);
      method.visitEnd();
    }
    Object[] data = new Object[constants.size()];
    for (int i = 0; i < data.length; i++) {
      data[i] = constants.get(i).value;
    }
    try {
      Lookup defined = lookup.defineHiddenClassWithClassData(writer.toByteArray(), data, true);
      return defined.findConstructor(defined.lookupClass(), methodType(void.class)).invoke();
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new LinkageError("Cannot define " + internalName, e);
    }
  }

  private void emitConstructor() {
    MethodVisitor code = begin(Opcodes.ACC_PUBLIC, "<init>", methodType(void.class));
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
  }

  /**
   * Copies the class data to the fields. They are static finals and not dynamic constants, because
   * JDK 17 never compiles a method that holds an unresolved one (JDK-8280473).
   */
  private void emitConstants() {
    MethodType type = methodType(void.class);
    MethodVisitor visitor = begin(Opcodes.ACC_STATIC, "<clinit>", type);
    var code = new Code(this, visitor, type, true);
    Code.Call own = new Code.Call(MethodHandles.class, "lookup");
    Local data = code.call(Steps.class, "constantsOf", own).keep();
    for (int i = 0; i < constants.size(); i++) {
      Constant field = constants.get(i);
      code.push(data).push(i).op(Opcodes.AALOAD, Object.class).convert(field.type);
      visitor.visitFieldInsn(Opcodes.PUTSTATIC, internalName, field.name, field.descriptor);
      int modifiers = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      writer.visitField(modifiers, field.name, field.descriptor, null, null).visitEnd();
    }
    visitor.visitInsn(Opcodes.RETURN);
  }

  /** Where two classes meet in one local, that is declared as an object: nothing need be loaded. */
  private static final class FrameWriter extends ClassWriter {
    FrameWriter() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return "java/lang/Object";
    }
  }
}
