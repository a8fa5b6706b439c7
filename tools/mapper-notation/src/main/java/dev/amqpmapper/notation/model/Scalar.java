package dev.amqpmapper.notation.model;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.amqp.WireTypes;
import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Models;
import dev.amqpmapper.stream.AmqpWriter;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A primitive type in a Java class. A real mapper writes and reads it, so that the notation has no
 * rules of its own for which values fit.
 *
 * @param wire the type, or null if it is that of each value
 * @param holder the class
 */
public record Scalar(@Nullable Primitive wire, Class<?> holder) {
  private static final AmqpMapper MAPPER =
      AmqpMapper.builder().lookup(MethodHandles.lookup()).generatedCode(false).build();
  private static final Models MODELS = Models.standard();
  private static final WireTypes USUAL = new WireTypes(List.of());

  /** Returns whether the mapper can keep this type in this class. */
  public boolean exists() {
    try {
      codec();
      return wire != null || USUAL.of(JavaType.of(holder), null) == null;
    } catch (ModelException e) {
      return false;
    }
  }

  /** Returns whether the mapper would take the class for another type, unless told. */
  public boolean needsAnnotation() {
    return wire != null
        && wire.hasTextForm()
        && !wire.toString().equals(String.valueOf(USUAL.of(JavaType.of(holder), null)));
  }

  /** Returns the bytes of a value, or throws the mapper's exception. */
  public byte[] write(Object value) {
    AmqpWriter out = MAPPER.newWriter();
    codec().write(out, Carrier.of(wire, value));
    return out.toByteArray();
  }

  /** Returns the value of some bytes that are not a null, or throws the mapper's exception. */
  public Object read(byte[] bytes) {
    return requireNonNull(codec().read(MAPPER.newReader(bytes, 0, bytes.length))).value();
  }

  /** Returns the value that some text stands for, or null if this cannot write it. */
  public @Nullable Object parse(String text) {
    try {
      Conversion conversion = conversionOf(holder);
      Object value =
          conversion == null
              ? Literals.parse(text, boxed())
              : conversion.fromWire().apply(Literals.parse(text, conversion.carrier().boxed()));
      write(value);
      return value;
    } catch (RuntimeException e) {
      return null;
    }
  }

  /** Returns a default or choice of the XML as an annotation has it, or null if it is no value. */
  public @Nullable String literal(String text) {
    return Stream.of(text, wire == null ? text : wire.forAnnotation(text))
        .filter(form -> parse(form) != null)
        .findFirst()
        .orElse(null);
  }

  /** Returns how a class of the JDK travels as a simpler one, as a Locale does as text; or null. */
  public static @Nullable Conversion conversionOf(Class<?> holder) {
    return MODELS.conversionOf(JavaType.of(holder));
  }

  public Class<?> boxed() {
    return JavaType.of(holder).boxed();
  }

  @SuppressWarnings("unchecked") // The codec checks the class of each value.
  private AmqpCodec<@Nullable Carrier<?>> codec() {
    var type = new JavaType(Carrier.of(wire, "").getClass(), List.of(JavaType.of(boxed())));
    return (AmqpCodec<@Nullable Carrier<?>>) MAPPER.codec(TypeRef.of(type.reflect()));
  }
}
