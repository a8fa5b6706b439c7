package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Creator;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Generates the codec of a record or class: straight-line code over its fields, with every codec,
 * accessor and layout as a constant, so that the JIT reduces it to field loads and calls on the
 * reader and writer. This is the one loop over fields, for all formats.
 */
public final class ObjectCodecs {
  // The locals of the two generated methods.
  private static final int STREAM = 1;
  private static final int OBJECT = 2;
  private static final int REST = 3;
  private static final int OFFSET = 4;
  private static final int FIRST_VALUE = 6;

  private final ClassModel model;
  private final Wire<?, ?> wire;
  private final Layout<?, ?> layout;
  private final ObjectSupport<?, ?> support;
  private final HiddenClass generated;
  private final List<FieldCode> fields = new ArrayList<>();

  /** The local that holds each field's value between reading it and making the object. */
  private final Map<Field, Integer> locals = new HashMap<>();

  private <W, R> ObjectCodecs(
      ClassModel model, Wire<W, R> wire, Layout<W, R> layout, List<Slot<W, R>> slots) {
    this.model = model;
    this.wire = wire;
    this.layout = layout;
    this.support = new ObjectSupport<>(model, wire, layout, slots);
    this.generated = new HiddenClass(model.type().raw().getSimpleName() + "$Codec");
    for (Slot<W, R> slot : slots) {
      fields.add(new FieldCode(slot, fields.size(), support, layout.keys() != null));
    }
  }

  /**
   * Returns the codec of a class, given a slot for each of its properties in the order to write
   * them.
   */
  @SuppressWarnings("unchecked")
  public static <W, R> Codec<W, R> generate(
      ClassModel model, Wire<W, R> wire, Layout<W, R> layout, List<Slot<W, R>> slots) {
    return (Codec<W, R>)
        new ObjectCodecs(model, wire, layout, List.copyOf(slots)).define().instantiate(Codec.class);
  }

  private HiddenClass define() {
    for (FieldCode field : fields) {
      field.define(generated);
    }
    for (Property property : allProperties()) {
      MethodHandle setter = property.setter();
      if (setter != null) {
        Class<?> type = Code.erase(property.type().raw());
        generated.method(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC,
            setterName(property),
            setterType(property),
            code ->
                code.invoke(setter, setterType(property), () -> code.load(0).load(1, type))
                    .returning(void.class));
      }
    }
    generated.method(
        Opcodes.ACC_PUBLIC,
        "write",
        methodType(void.class, Object.class, Object.class),
        this::write);
    generated.method(
        Opcodes.ACC_PUBLIC, "read", methodType(Object.class, Object.class), this::read);
    return generated;
  }

  private void write(Code code) {
    var checked = new Label();
    code.load(OBJECT)
        .call(Object.class, "getClass")
        .constant(model.type().raw(), Class.class)
        .jump(Opcodes.IF_ACMPEQ, checked);
    code.constant(support, ObjectSupport.class)
        .load(OBJECT)
        .call(ObjectSupport.class, "checkClass")
        .mark(checked);
    if (!model.beforeWrite().isEmpty()) {
      var done = new Label();
      code.guarded(
          () -> runHooks(code, model.beforeWrite()).jump(Opcodes.GOTO, done),
          () ->
              code.callStatic(
                  Failures.class, "writing", methodType(MapperException.class, Exception.class)));
      code.mark(done);
    }
    callLayout(code, "beginWrite");
    for (FieldCode field : fields) {
      field.callWrite(code.load(STREAM).load(OBJECT));
    }
    Property unknown = model.unknownFields();
    if (unknown != null) {
      code.constant(support, ObjectSupport.class).load(STREAM);
      code.invoke(unknown.getter(), methodType(Object.class, Object.class), () -> code.load(OBJECT))
          .call(ObjectSupport.class, "writeUnknown");
    }
    callLayout(code, "endWrite").returning(void.class);
  }

  private void read(Code code) {
    code.constant(wire, Wire.class)
        .load(STREAM)
        .call(Wire.class, "offset")
        .store(OFFSET, long.class);
    code.op(Opcodes.ACONST_NULL).store(REST, Object.class);
    callLayout(code, "beginRead");
    int next = FIRST_VALUE;
    for (FieldCode field : fields) {
      field.callRead(code, STREAM, REST);
      code.store(next, field.type());
      locals.put(field.field(), next);
      next += field.type() == long.class || field.type() == double.class ? 2 : 1;
    }
    readUnknown(code, next);
    callLayout(code, "endRead");
    code.guarded(
        () -> {
          create(code);
          runHooks(code, model.afterRead()).load(OBJECT).returning(Object.class);
        },
        () ->
            code.constant(support, ObjectSupport.class)
                .op(Opcodes.SWAP)
                .load(OFFSET, long.class)
                .call(ObjectSupport.class, "creationFailed"));
  }

  private void readUnknown(Code code, int local) {
    Property unknown = model.unknownFields();
    Layout.Keys<?> keys = layout.keys();
    if (keys != null) {
      code.constant(support, ObjectSupport.class)
          .load(STREAM)
          .load(REST)
          .constant(keys, Layout.Keys.class);
      code.call(ObjectSupport.class, "finishKeys").store(local, Object.class);
    } else if (unknown != null) {
      callLayout(code, "readUnknown").store(local, Object.class);
    }
    if (unknown != null) {
      locals.put(unknown.field(), local);
    }
  }

  private void create(Code code) {
    Creator creator = model.creator();
    List<Field> parameters = creator.parameters();
    if (creator.spread()) {
      code.invoke(
          creator.handle(),
          methodType(Object.class, Object[].class),
          () -> pushAsArray(code, parameters));
    } else {
      List<Class<?>> types =
          parameters.stream().<Class<?>>map(field -> Code.erase(field.getType())).toList();
      code.invoke(
          creator.handle(),
          methodType(Object.class, types),
          () -> parameters.forEach(field -> push(code, field)));
    }
    code.store(OBJECT, Object.class);
    for (Property property : allProperties()) {
      if (property.setter() != null) {
        push(code.load(OBJECT), property.field())
            .callOwn(setterName(property), setterType(property));
      }
    }
  }

  private void pushAsArray(Code code, List<Field> parameters) {
    code.number(parameters.size()).raw().visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < parameters.size(); i++) {
      push(code.op(Opcodes.DUP).number(i), parameters.get(i))
          .box(parameters.get(i).getType())
          .op(Opcodes.AASTORE);
    }
  }

  /**
   * Pushes the value that was read for a field; for an ignored one, null, zero or an empty
   * optional.
   */
  private Code push(Code code, Field field) {
    Integer local = locals.get(field);
    if (local != null) {
      return code.load(local, field.getType());
    }
    Object absent = Optionals.absent(JavaType.of(field.getType()));
    return absent == null
        ? code.op(Opcodes.ACONST_NULL)
        : code.constant(absent, Object.class).unbox(field.getType());
  }

  private Code callLayout(Code code, String method) {
    return code.constant(layout, Layout.class).load(STREAM).call(Layout.class, method);
  }

  private static Code runHooks(Code code, List<MethodHandle> hooks) {
    for (MethodHandle hook : hooks) {
      code.invoke(hook, methodType(void.class, Object.class), () -> code.load(OBJECT));
    }
    return code;
  }

  private List<Property> allProperties() {
    List<Property> all = new ArrayList<>(model.properties());
    if (model.unknownFields() != null) {
      all.add(model.unknownFields());
    }
    return all;
  }

  private static String setterName(Property property) {
    return "set$" + property.position() + "$" + property.javaName();
  }

  private static MethodType setterType(Property property) {
    return methodType(void.class, Object.class, Code.erase(property.type().raw()));
  }
}
