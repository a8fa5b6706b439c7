package dev.amqpmapper.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.amqpmapper.testing.Generation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The compiler's doclint checks what comments say. This checks that they are there. */
@Tag(Generation.ONCE)
class JavadocTest {
  private final List<String> documented = new ArrayList<>();
  private final List<String> undocumented = new ArrayList<>();

  @Test
  void everyPublicElementHasAComment() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Path> sources =
        Product.FOLDERS.stream()
            .flatMap(folder -> Product.files(folder.resolve("src/main/java"), ".java").stream())
            .filter(file -> !file.endsWith("module-info.java"))
            .toList();
    Set<String> api = Product.apiPackages();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        if (api.contains(unit.getPackageName().toString())) {
          for (Tree type : unit.getTypeDecls()) {
            visit(
                Trees.instance(task),
                new TreePath(new TreePath(unit), type),
                unit.getPackageName().toString(),
                false);
          }
        }
      }
    }
    assertThat(undocumented).isEmpty();
    assertThat(documented)
        .contains("dev.amqpmapper.AmqpMapper.Builder.strict", "dev.amqpmapper.value.AmqpType.UINT");
  }

  private void visit(Trees trees, TreePath path, String owner, boolean inInterface) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type && isVisible(type.getModifiers(), inInterface)) {
      note(trees, path, owner + "." + type.getSimpleName());
      boolean isInterface =
          type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
      type.getMembers()
          .forEach(
              member ->
                  visit(
                      trees,
                      new TreePath(path, member),
                      owner + "." + type.getSimpleName(),
                      isInterface));
    } else if (tree instanceof MethodTree method
        && isVisible(method.getModifiers(), inInterface)
        && !method.getModifiers().toString().contains("@Override")) {
      note(trees, path, owner + "." + method.getName());
    } else if (tree instanceof VariableTree field && isVisible(field.getModifiers(), inInterface)) {
      note(trees, path, owner + "." + field.getName());
    }
  }

  private static boolean isVisible(ModifiersTree modifiers, boolean inInterface) {
    Set<Modifier> flags = modifiers.getFlags();
    return inInterface
        ? !flags.contains(Modifier.PRIVATE)
        : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
  }

  private void note(Trees trees, TreePath path, String name) {
    (trees.getDocComment(path) == null ? undocumented : documented).add(name);
  }
}
