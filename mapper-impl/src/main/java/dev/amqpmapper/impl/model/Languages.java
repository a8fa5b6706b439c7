package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Asks the {@link Language} of a class, if it has one. Java's classes cause no search for one. */
final class Languages {
  static final String MODULE = "dev.amqpmapper:mapper-kotlin";

  private static final class Installed {
    static final @Nullable Language KOTLIN =
        ServiceLoader.load(Language.class, Language.class.getClassLoader())
            .findFirst()
            .or(() -> ServiceLoader.load(Language.class).findFirst())
            .orElse(null);
  }

  private Languages() {}

  private static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Language of(Class<?> type) {
    return isKotlin(type) ? Installed.KOTLIN : null;
  }

  static @Nullable Conversion conversionOf(JavaType type, Access access) {
    Language language = of(type.raw());
    return language == null ? null : language.conversionOf(type, access);
  }

  static List<Class<?>> subclassesOf(Class<?> type) {
    if (type.isSealed()) {
      return List.of(type.getPermittedSubclasses());
    }
    Language language = of(type);
    return language == null ? List.of() : language.subclassesOf(type);
  }

  static Map<Field, Language.Member> membersOf(Fields fields) {
    for (Class<?> declarer : fields.hierarchy) {
      Language language = of(declarer);
      if (language != null) {
        return language.membersOf(fields.type, fields::isMapped, fields.models.access());
      }
    }
    return Map.of();
  }

  static @Nullable Creator creatorOf(Class<?> type, List<Field> fields, Access access) {
    Language language = of(type);
    return language == null ? null : language.creatorOf(type, fields, access);
  }

  /** Returns whether a class needs a module that is missing. */
  static boolean lacksModule(Class<?> type) {
    return isKotlin(type) && Installed.KOTLIN == null;
  }

  /** Points to the module that a class needs, if that is missing. */
  static ModelException explain(ModelException mistake, Class<?> type) {
    return lacksModule(type)
        ? new ModelException(
            type.getSimpleName(),
            "it is a Kotlin class that Java's rules cannot map (" + mistake.getMessage() + ")",
            "Add the dependency " + MODULE,
            mistake)
        : mistake;
  }
}
