package dev.amqpmapper.notation.xml;

import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Holders;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of our own namespace, in both directions. They say what the specification's
 * notation cannot, and other tools pass over them.
 */
final class Extensions {
  static final String NAMESPACE = "urn:amqp-mapper:notation";

  /** The prefix that is written, and that an {@link Element} has whichever its file used. */
  static final String PREFIX = "m";

  static final String ALIASES = PREFIX + ":aliases";
  private static final String TYPE = PREFIX + ":type";
  private static final String KEYS = PREFIX + ":keys";
  private static final String OF = PREFIX + ":of";
  private static final String AS = PREFIX + ":as";
  private static final String CODEC = PREFIX + ":codec";
  private static final String DEFAULTS = PREFIX + ":defaults";
  private static final String DISTINCT = PREFIX + ":distinct";
  private static final String UNUSED = PREFIX + ":unused";
  private static final String FALLBACK = PREFIX + ":fallback";
  private static final String PROVIDES = PREFIX + ":provides";
  private static final String UNKNOWN_FIELDS = PREFIX + ":unknown-fields";
  private static final String VARIANT_OF = PREFIX + ":variant-of";

  private Extensions() {}

  static FieldDef.Extras ofField(Element field, Use standard) {
    field.allowExtensions(TYPE, KEYS, OF, AS, CODEC, ALIASES, DEFAULTS, DISTINCT, UNUSED);
    if (field.flag(DISTINCT) && !field.flag("multiple")) {
      throw field.fault(DISTINCT + " is for a multiple field. On a list, write " + AS + "=\"Set\"");
    }
    Use use = use(field, standard);
    List<String> defaults = Expressions.words(field, DEFAULTS);
    boolean hasDefault = field.attributes().containsKey("default");
    if (hasDefault && !defaults.isEmpty()) {
      throw field.fault("A field has default or " + DEFAULTS + ", not both");
    } else if (field.flag(UNUSED) && (field.flag("mandatory") || hasDefault)) {
      throw field.fault("An unused field is always null. Remove mandatory and default");
    }
    return new FieldDef.Extras(
        use, Expressions.words(field, ALIASES), defaults, field.flag(DISTINCT), field.flag(UNUSED));
  }

  static TypeDef.Extras ofType(Element type, TypeDef.Kind kind, String source) {
    if (kind != TypeDef.Kind.RESTRICTED) {
      type.allowExtensions(UNKNOWN_FIELDS, PROVIDES, VARIANT_OF);
    } else if (type.children("choice").isEmpty()) {
      type.allowExtensions(TYPE, KEYS, OF, AS, CODEC, PROVIDES, VARIANT_OF);
    } else {
      type.allowExtensions(FALLBACK, PROVIDES, VARIANT_OF);
    }
    return new TypeDef.Extras(
        use(type, Use.of(source)),
        orNull(type, FALLBACK),
        orNull(type, UNKNOWN_FIELDS),
        Expressions.words(type, PROVIDES),
        orNull(type, VARIANT_OF));
  }

  private static Use use(Element element, Use standard) {
    Use use = Objects.requireNonNullElse(Expressions.use(element, TYPE), standard);
    Use keys = Expressions.use(element, KEYS);
    Use values = Expressions.use(element, OF);
    if (keys != null || values != null) {
      List<Use> contents = new ArrayList<>(List.of(Objects.requireNonNullElse(values, Use.ANY)));
      if (keys != null || use.primitive() == Primitive.MAP) {
        contents.add(0, Objects.requireNonNullElse(keys, Use.ANY));
      }
      use = use.containing(List.copyOf(contents));
    }
    Class<?> holder = Expressions.holder(element, AS);
    return (holder == null ? use : use.heldIn(holder)).writtenBy(orNull(element, CODEC));
  }

  private static @Nullable String orNull(Element element, String attribute) {
    return element.optional(attribute).isEmpty() ? null : element.optional(attribute);
  }

  /** Returns the attributes of a field; those that are empty are not to be written. */
  static Map<String, String> attributesOf(FieldDef field) {
    FieldDef.Extras extras = field.extras();
    Map<String, String> attributes =
        attributesOf(extras.use(), Use.of(field.type(), field.requires()));
    attributes.put(ALIASES, Expressions.format(extras.aliases()));
    attributes.put(DEFAULTS, Expressions.format(extras.defaults()));
    attributes.put(DISTINCT, extras.distinct() ? "true" : "");
    attributes.put(UNUSED, extras.unused() ? "true" : "");
    return attributes;
  }

  static Map<String, String> attributesOf(TypeDef type) {
    TypeDef.Extras extras = type.extras();
    Map<String, String> attributes = attributesOf(extras.use(), Use.of(type.source()));
    attributes.put(FALLBACK, Objects.toString(extras.fallback(), ""));
    attributes.put(UNKNOWN_FIELDS, Objects.toString(extras.unknownFields(), ""));
    attributes.put(PROVIDES, Expressions.format(extras.provides()));
    attributes.put(VARIANT_OF, Objects.toString(extras.variantOf(), ""));
    return attributes;
  }

  private static Map<String, String> attributesOf(Use use, Use standard) {
    Map<String, String> attributes = new LinkedHashMap<>();
    String type = Expressions.format(Use.of(use.type(), use.requires()));
    attributes.put(TYPE, type.equals(Expressions.format(standard)) ? "" : type);
    attributes.put(KEYS, use.contents().size() < 2 ? "" : Expressions.format(use.keys()));
    attributes.put(OF, use.contents().isEmpty() ? "" : Expressions.format(use.values()));
    attributes.put(AS, use.holder() == null ? "" : Holders.nameOf(use.holder()));
    attributes.put(CODEC, Objects.toString(use.codec(), ""));
    return attributes;
  }
}
