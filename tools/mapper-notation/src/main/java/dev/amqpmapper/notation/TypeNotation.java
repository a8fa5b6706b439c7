package dev.amqpmapper.notation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.notation.classes.ClassReader;
import dev.amqpmapper.notation.source.JavaSources;
import dev.amqpmapper.notation.source.PackageFolder;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.xml.SchemaReader;
import dev.amqpmapper.notation.xml.SchemaWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The XML notation in which section 1.3 of the AMQP 1.0 specification defines types, in both
 * directions. The methods do what the commands of the same names do.
 *
 * <pre>{@code
 * TypeNotation.generate("com.example.library", Path.of("src"), List.of(Path.of("library.xml")));
 * String xml = TypeNotation.schema("library", List.of(Book.class));
 * }</pre>
 */
public final class TypeNotation {
  private TypeNotation() {}

  /**
   * Writes a Java source file for each type and archetype that the XML defines, and returns the
   * files' paths. Nothing is written unless all of the XML is sound. A file whose content would not
   * change is left untouched, and none is deleted.
   *
   * @param packageName the package of the classes
   * @param output the source root, under which the package's folders are made
   * @param xmlFiles files that may refer to each other's types; a folder stands for the {@code
   *     .xml} files directly in it
   * @throws IllegalArgumentException if {@code packageName} is not the name of a package
   * @throws NotationException if the XML is malformed, or defines what Java cannot express
   * @throws IOException if a file cannot be read or written, or one that was not generated is in
   *     the way
   */
  public static List<Path> generate(String packageName, Path output, List<Path> xmlFiles)
      throws IOException {
    var folder = new PackageFolder(output, packageName);
    try {
      return folder.write(JavaSources.of(SchemaReader.read(xmlFiles), packageName));
    } catch (InvalidInput e) {
      throw new NotationException(e);
    }
  }

  /**
   * Returns the XML that defines the classes and every type that they lead to, as a mapper with the
   * default settings writes them. The classes count as registered, and may be initialised.
   *
   * @param name the name of the document
   * @param classes the classes; an interface stands for its sealed and listed subtypes
   * @throws NotationException if a class cannot be mapped, or two have one name or descriptor
   */
  public static String schema(String name, List<Class<?>> classes) {
    requireNonNull(name, "name");
    try {
      return SchemaWriter.write(name, ClassReader.read(classes));
    } catch (InvalidInput | ModelException e) {
      throw new NotationException(e);
    }
  }
}
