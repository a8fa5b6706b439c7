package dev.amqpmapper.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.testing.TestData;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Generation.ONCE)
class DocsTest {
  private static final Pattern CODE_BLOCK =
      Pattern.compile("```(?:java|kotlin)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Path ROOT = TestData.projectRoot();

  static List<Path> pages() {
    return Product.files(ROOT, ".md");
  }

  @Test
  void allCodeThatIsShownStandsInATestOrSample() {
    String compiled =
        Stream.of(".java", ".kt")
            .flatMap(suffix -> Product.files(ROOT, suffix).stream())
            .filter(
                file ->
                    ROOT.relativize(file).startsWith("samples")
                        || file.toString().replace('\\', '/').contains("/src/test/"))
            .map(file -> withoutSpace(Product.text(file)))
            .collect(joining("\n"));
    List<String> blocks =
        pages().stream()
            .flatMap(page -> CODE_BLOCK.matcher(Product.text(page)).results())
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks)
        .isNotEmpty()
        .filteredOn(block -> !compiled.contains(withoutSpace(block)))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    LOCAL_LINK
        .matcher(Product.text(page).replaceAll("(?s)```.*?```", ""))
        .results()
        .forEach(
            link -> {
              Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
              assertThat(target).exists();
              if (link.group(2) != null) {
                assertThat(anchors(target)).contains(link.group(2));
              }
            });
  }

  @Test
  void theReadmeShowsWhatItsExamplePrints() throws Exception {
    String output =
        Jvm.run(
            "java",
            List.of("-cp", Jvm.classPath(), dev.amqpmapper.checks.readme.Example.class.getName()));
    assertThat(Product.text(ROOT.resolve("README.md")))
        .contains(output.lines().collect(joining("\n", "```text\n", "\n```")));
  }

  @Test
  void theReadmeListsEveryPage() {
    assertThat(Product.text(ROOT.resolve("README.md")))
        .contains(
            Product.files(ROOT.resolve("docs"), ".md").stream()
                .map(page -> "(docs/" + page.getFileName() + ")")
                .toList());
  }

  private static List<String> anchors(Path page) {
    return Product.text(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s+", "");
  }
}
