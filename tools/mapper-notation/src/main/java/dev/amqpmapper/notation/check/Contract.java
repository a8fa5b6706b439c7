package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.check.Form.Kind;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.value.Described;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One version of the types. It gives each the form that the classes generated from it have. */
final class Contract {
  private final Schema schema;
  private final Set<String> usedTypes = new HashSet<>();
  private final Set<String> usedArchetypes = new HashSet<>();

  Contract(Schema schema) {
    this.schema = schema;
    for (TypeDef type : schema.types()) {
      for (Use use : type.uses().flatMap(Use::all).toList()) {
        // A type that only it refers to can still be nothing but a whole message.
        if (!use.type().equals(type.name())) {
          usedTypes.add(use.type());
        }
        if (use.isArchetype() && !type.providesAny(use.requires())) {
          usedArchetypes.addAll(use.requires());
        }
      }
    }
  }

  Schema schema() {
    return schema;
  }

  /** Returns the composite and restricted types. */
  List<TypeDef> types() {
    return schema.types().stream().filter(type -> type.kind() != TypeDef.Kind.PRIMITIVE).toList();
  }

  /** Returns whether a type is part of another, so that it need not be a message of its own. */
  boolean isPart(TypeDef type) {
    return usedTypes.contains(type.name()) || type.providesAny(usedArchetypes) || type.isVariant();
  }

  /** Returns whether some other type holds the providers of an archetype. */
  boolean isRequired(String archetype) {
    return usedArchetypes.contains(archetype);
  }

  Form formOf(TypeDef type) {
    return formOf(Use.of(type.name()));
  }

  Form formOf(FieldDef field) {
    if (!field.multiple()) {
      return formOf(field.use());
    }
    Use array =
        Use.of(Primitive.ARRAY.toString())
            .containing(List.of(field.use()))
            .heldIn(field.extras().distinct() ? Set.class : null);
    return new Form(field.use(), List.of(), List.of(), Kind.MULTIPLE, array);
  }

  Form formOf(Use use) {
    List<TypeDef> lineage = schema.lineage(use.type());
    List<DescriptorDef> descriptors =
        lineage.stream().map(schema::descriptorOf).filter(Objects::nonNull).toList();
    Use source = schema.sourceOf(use);
    if (source.isArchetype() && source.codec() == null) {
      List<TypeDef> providers = schema.providers(source.requires());
      if (!providers.isEmpty() && schema.areDistinct(providers)) {
        return new Form(use, lineage, descriptors, Kind.ALTERNATIVES, source);
      }
      // With no provider, what passes is a descriptor that the mapper does not know.
      source = providers.isEmpty() ? Use.ANY.heldIn(Described.class) : Use.ANY;
    }
    return new Form(use, lineage, descriptors, kindOf(use, lineage, source), source);
  }

  private static Kind kindOf(Use use, List<TypeDef> lineage, Use source) {
    if (use.codec() != null || source.codec() != null) {
      return Kind.CODEC;
    }
    for (TypeDef type : lineage) {
      if (!type.isOpenRestriction()) {
        return type.kind() == TypeDef.Kind.COMPOSITE ? Kind.COMPOSITE : Kind.CHOICES;
      }
    }
    return source.isSequence()
        ? Kind.SEQUENCE
        : source.primitive() == Primitive.MAP ? Kind.MAP : Kind.SCALAR;
  }

  List<Form> alternativesOf(Form form) {
    return schema.providers(form.source().requires()).stream().map(this::formOf).toList();
  }
}
