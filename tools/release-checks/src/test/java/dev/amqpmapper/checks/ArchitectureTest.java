package dev.amqpmapper.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.amqpmapper.testing.Generation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(Generation.ONCE)
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPaths(Product.classFolders());
  private static final Set<String> API = Product.apiPackages();

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theApiNeedsOnlyTheJdk() {
    String[] api = {
      "dev.amqpmapper",
      "dev.amqpmapper.annotation",
      "dev.amqpmapper.error",
      "dev.amqpmapper.value",
      "dev.amqpmapper.stream",
      "dev.amqpmapper.internal.."
    };
    classes()
        .that()
        .resideInAnyPackage(api)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(Stream.of(api), Stream.of("java..", "org.jspecify..", ""))
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void eachLayerKnowsOnlyThoseBeforeIt() {
    List<String> layers =
        Stream.of("model", "bytes", "binding", "generation", "mapper", "amqp")
            .map(name -> "..impl." + name + "..")
            .toList();
    for (int i = 0; i < layers.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
          .orShould()
          .dependOnClassesThat()
          .haveNameMatching(".*\\.(Amqp(Reader|Writer)|internal\\.amqp\\..*)")
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage("..impl.model..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.amqpmapper.stream")
        .check(CLASSES);
  }

  @Test
  void formatsKnowNothingOfEachOther() {
    List<String> formats =
        List.of(
            "dev.amqpmapper.impl.amqp..",
            "dev.amqpmapper.msgpack..",
            "dev.amqpmapper.amp..",
            "dev.amqpmapper.dbus..");
    for (String format : formats) {
      noClasses()
          .that()
          .resideInAPackage(format)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              formats.stream().filter(other -> !other.equals(format)).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheSharedLayersUseByteBuddy() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..impl.model..", "..impl.generation..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.bytebuddy..")
        .check(CLASSES);
  }

  @Test
  void jacksonDoesNotNeedTheImplementation() {
    noClasses()
        .that()
        .resideInAPackage("dev.amqpmapper.jackson*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.amqpmapper.impl..")
        .check(CLASSES);
  }

  @Test
  void nothingUsesTheJdksInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "jdk.internal..")
        .check(CLASSES);
  }

  @Test
  void noHiddenTypeShowsInTheApi() {
    List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isApi).toList();
    assertThat(api).hasSizeGreaterThan(40);
    for (JavaClass type : api) {
      Stream<JavaClass> inMembers =
          type.getMembers().stream()
              .filter(
                  member ->
                      isVisible(member) && !member.getModifiers().contains(JavaModifier.SYNTHETIC))
              .flatMap(member -> member.getAllInvolvedRawTypes().stream());
      // A package-private superclass only shares code: users can neither name it nor see it in the
      // Javadoc.
      Stream<JavaClass> above =
          Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream())
              .filter(ArchitectureTest::isVisible);
      assertThat(
              Stream.concat(inMembers, above)
                  .filter(
                      used -> used.getPackageName().startsWith("dev.amqpmapper") && !isApi(used)))
          .as(type.getName())
          .isEmpty();
    }
  }

  private static boolean isApi(JavaClass type) {
    return API.contains(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
