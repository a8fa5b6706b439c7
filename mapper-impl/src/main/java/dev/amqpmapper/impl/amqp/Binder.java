package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.Loops;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Decides how a Java type maps to AMQP. The order of the rules is that of {@link #create}. */
record Binder(
    Settings settings,
    AmqpFormat format,
    UntypedCodec untyped,
    CodecCache<Request, Binding>.Resolution resolution) {

  /** Returns the binding for a request, made or from the cache. */
  Binding bind(Request request) {
    return resolution.get(request);
  }

  Binding create(Request request) {
    CodecCache.requireFinite(request.type());
    if (!request.exact() && isPlainClass(request)) {
      return bind(
          request.exactly()); // So that a class is generated once, and factories asked once.
    }
    // A field that names a built-in wire type is more specific than a codec for the whole class.
    Binding scalar =
        request.wireType() == null ? null : Scalars.of(request.type(), request.wireType());
    return scalar != null ? scalar : create(request, 0);
  }

  /** Creates a binding without asking the factories before {@code firstFactory}. */
  Binding create(Request request, int firstFactory) {
    Binding custom = CustomCodecs.find(this, request, firstFactory);
    return custom != null ? custom : builtIn(request);
  }

  private boolean isPlainClass(Request request) {
    JavaType type = request.type();
    return !type.isJdk()
        && !type.raw().isArray()
        && Subtypes.of(type, settings.registered()).equals(List.of(type));
  }

  private Binding builtIn(Request request) {
    JavaType type = request.type();
    Binding scalar =
        request.wireType() == null && settings.azureTypes() ? AzureTypes.of(type.raw()) : null;
    scalar = scalar != null ? scalar : Scalars.of(type, request.wireType());
    if (scalar != null) {
      return scalar;
    }
    if (Optionals.of(type) != null) {
      Binding content = bind(request.with(Optionals.contentOf(type)));
      return new Binding(loops().optional(type, content.codec()), content::shape);
    }
    Declaration declaration = declarationOf(type);
    boolean declared = declaration.composite() != null || declaration.restricted() != null;
    if (type.isSequence() && !declared) {
      return Sequences.bind(this, request);
    }
    if (type.is(Map.class) && !declared) {
      return Maps.bind(this, request);
    }
    if (type.raw().isEnum()) {
      requireProvider(request, declaration);
      return Choices.bind(format, request, declaration);
    }
    if (request.wireType() != null && (type.isJdk() || Scalars.of(type, null) != null)) {
      throw cannotHold(request);
    }
    Binding any = UntypedBindings.of(this, request);
    return any != null ? any : checked(request, objects(request, declaration));
  }

  private Binding objects(Request request, Declaration declaration) {
    JavaType type = request.type();
    List<JavaType> alternatives =
        request.exact() ? List.of() : Subtypes.of(type, settings.registered());
    if (!alternatives.isEmpty() && !alternatives.equals(List.of(type))) {
      return Alternatives.bind(this, request, alternatives);
    }
    requireProvider(request, declaration);
    ClassModel model = ClassModel.of(type, settings.access());
    return declaration.restricted() != null
        ? Wrappers.bind(this, model, declaration)
        : Composites.bind(this, model, declaration);
  }

  private Binding checked(Request request, Binding binding) {
    if (request.wireType() != null) {
      whenComplete(
          () -> {
            if (binding.shape().type() != request.wireType()) {
              throw cannotHold(request);
            }
          });
    }
    return binding;
  }

  private static void requireProvider(Request request, Declaration declaration) {
    if (!declaration.satisfies(request.requires())) {
      throw new ModelException(
          request.type().toString(),
          "it does not provide " + String.join(" or ", request.requires()),
          "Add that to its provides, or remove requires from the field");
    }
  }

  static ModelException cannotHold(Request request) {
    return new ModelException(
        request.type().toString(),
        "it cannot hold AMQP " + request.wireType(),
        "Change the Java type or the wire type");
  }

  /** Returns the binding of a field's value, from the field's own codec if it has one. */
  Binding bindField(Property property, Request request) {
    AmqpUsing using = property.annotation(AmqpUsing.class);
    return forField(
        property, () -> using == null ? bind(request) : CustomCodecs.bind(this, request, using));
  }

  Binding forField(Property property, Supplier<Binding> binding) {
    return resolution.forField(property, binding);
  }

  Declaration declarationOf(JavaType type) {
    return Declaration.of(type.raw(), settings);
  }

  Loops<AmqpWriter, AmqpReader> loops() {
    return new Loops<>(format, settings.access());
  }

  void whenComplete(Runnable action) {
    resolution.whenComplete(action);
  }
}
