package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpField;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the builder of a class: what a static method of the class gives, or else a class that is
 * nested in it or that a constructor takes, if it has a method that builds the class and a way to
 * take each final field.
 */
final class Builders {
  /** What may stand before the name of a field in that of its method, the likeliest first. */
  private static final List<String> PREFIXES = List.of("", "set", "with", "addAll", "putAll");

  private final Fields fields;
  private final Class<?> raw;

  /** The class, and the abstract one that it was generated for. */
  private final List<Class<?>> owners = new ArrayList<>();

  Builders(Fields fields) {
    this.fields = fields;
    this.raw = fields.type.raw();
    Class<?> source = Generated.sourceOf(raw);
    if (source != null) {
      owners.add(source);
    }
    owners.add(raw);
  }

  /** Returns a builder that leaves no field unread, or null. */
  @Nullable Creator find() {
    return all()
        .filter(creator -> FinalFields.unsettable(fields, creator, true) == null)
        .findFirst()
        .orElse(null);
  }

  @Nullable Creator findAny() {
    return all().findFirst().orElse(null);
  }

  private Stream<Creator> all() {
    return starts().stream().map(this::from).filter(Objects::nonNull);
  }

  /** Returns what may make a builder, in an order that does not depend on the JVM. */
  private List<Executable> starts() {
    List<Executable> starts = new ArrayList<>();
    for (Class<?> owner : owners) {
      for (Method method : owner.getDeclaredMethods()) {
        // Any other, such as margherita(), may give a builder that is filled in already.
        if (Modifier.isStatic(method.getModifiers())
            && method.getName().matches("(new|create)?[bB]uilder|.*[a-z]Builder")) {
          starts.add(method);
        }
      }
      Set<Class<?>> candidates = new HashSet<>(List.of(owner.getDeclaredClasses()));
      for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
        candidates.addAll(List.of(constructor.getParameterTypes()));
      }
      for (Class<?> candidate : candidates) {
        boolean inner = candidate.isMemberClass() && !Modifier.isStatic(candidate.getModifiers());
        if (!inner
            && !Modifier.isAbstract(candidate.getModifiers())
            && !JavaType.isJdk(candidate)
            && !owners.contains(candidate)) {
          starts.addAll(List.of(candidate.getDeclaredConstructors()));
        }
      }
    }
    starts.removeIf(Executable::isSynthetic);
    starts.sort(
        Comparator.comparing((Executable start) -> !(start instanceof Method))
            .thenComparing(Executable::getParameterCount)
            .thenComparing(start -> start.getName().length())
            .thenComparing(Executable::toString));
    return starts;
  }

  private @Nullable Creator from(Executable start) {
    Class<?> builder =
        start instanceof Method method ? method.getReturnType() : start.getDeclaringClass();
    List<Method> methods = methodsOf(builder);
    Method build = buildAmong(builder, methods);
    List<Field> parameters = build == null ? null : new Parameters(fields, start).matched(false);
    if (parameters == null) {
      return null;
    }
    Map<Field, Member> setters = new LinkedHashMap<>();
    Set<Field> optional = new HashSet<>();
    for (Field field : fields.all) {
      Member setter =
          fields.isMapped(field) && !parameters.contains(field)
              ? setterOf(field, builder, methods)
              : null;
      if (setter != null) {
        setters.put(field, setter);
        if (canDoWithout(field)) {
          optional.add(field);
        }
      }
    }
    // One that takes nothing is some other class that happens to have such a method.
    return parameters.isEmpty() && setters.isEmpty()
        ? null
        : new Creator(start, parameters, setters, build, optional, null, false);
  }

  private static List<Method> methodsOf(Class<?> builder) {
    Set<Method> methods = new LinkedHashSet<>();
    for (Class<?> type = builder;
        type != null && !JavaType.isJdk(type);
        type = type.getSuperclass()) {
      methods.addAll(List.of(type.getDeclaredMethods()));
    }
    methods.addAll(List.of(builder.getMethods()));
    methods.removeIf(method -> Modifier.isStatic(method.getModifiers()) || method.isSynthetic());
    return List.copyOf(methods);
  }

  private @Nullable Method buildAmong(Class<?> builder, List<Method> methods) {
    List<Method> found = new ArrayList<>(methods);
    found.removeIf(
        method -> method.getParameterCount() > 0 || !owners.contains(method.getReturnType()));
    for (Method method : found) {
      if (method.getName().equals("build")) {
        return method;
      }
    }
    // Any method of a builder may be the one, but that of another class is more likely a getter.
    boolean isBuilder = builder.getSimpleName().endsWith("Builder");
    return found.size() == 1 && isBuilder ? found.get(0) : null;
  }

  private @Nullable Member setterOf(Field field, Class<?> builder, List<Method> methods) {
    String name = field.getName();
    String bare = name.replaceFirst("^((is|get|m)(?=\\p{Lu})|_)", "");
    for (String prefix : PREFIXES) {
      List<String> names =
          List.of(
              prefix.isEmpty() ? name : prefix + Names.capitalized(name),
              prefix.isEmpty() ? Names.uncapitalized(bare) : prefix + Names.capitalized(bare));
      Method best = null;
      for (Method method : methods) {
        if (names.contains(method.getName())
            && method.getParameterCount() == 1
            && fit(method, field) > (best == null ? 0 : fit(best, field))) {
          best = method;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return ownFieldOf(field, builder);
  }

  /** Of several methods, one that takes an optional is best: the others may refuse a null. */
  private int fit(Method method, Field field) {
    Class<?> parameter = method.getParameterTypes()[0];
    JavaType type = fields.typeOf(field);
    if (wrapsIn(method, type) != null) {
      return 4;
    } else if (parameter == type.raw() || parameter == field.getType()) {
      return 3;
    } else if (JavaType.of(parameter).boxed() == type.boxed()) {
      return 2;
    }
    return Parameters.accepts(fields, parameter, field) ? 1 : 0;
  }

  /** Returns the kind of optional that a method takes for a field that is none, or else null. */
  static @Nullable Optionals wrapsIn(Method method, JavaType field) {
    JavaType parameter = JavaType.of(method.getGenericParameterTypes()[0]);
    return Optionals.of(field) == null && field.is(Optionals.contentOf(parameter).raw())
        ? Optionals.of(parameter)
        : null;
  }

  /** Returns the builder's field, for one that has only a method such as {@code addTopping}. */
  private @Nullable Field ownFieldOf(Field field, Class<?> builder) {
    for (Class<?> type = builder;
        type != null && !JavaType.isJdk(type);
        type = type.getSuperclass()) {
      for (Field own : type.getDeclaredFields()) {
        if (own.getName().equals(field.getName())
            && Fields.isInstanceField(own)
            && (Fields.isFinal(own)
                ? FinalFields.canFill(JavaType.of(own.getGenericType()))
                : Parameters.accepts(fields, own.getType(), field))) {
          return own;
        }
      }
    }
    return null;
  }

  /** Left alone, a builder would leave null where an absent value should be an empty one. */
  private boolean canDoWithout(Field field) {
    AmqpField annotation = (AmqpField) fields.annotationsOf(field).get(AmqpField.class);
    boolean emptyIfAbsent =
        Optionals.of(fields.typeOf(field)) != null || (annotation != null && annotation.multiple());
    return !emptyIfAbsent
        || owners.size() > 1
        || Stream.of(field.getDeclaringClass().getDeclaredMethods())
            .anyMatch(method -> method.getName().equals("$default$" + field.getName()));
  }
}
