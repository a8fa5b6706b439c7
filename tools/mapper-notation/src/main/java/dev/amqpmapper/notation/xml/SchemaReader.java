package dev.amqpmapper.notation.xml;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.ChoiceDef;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.TypeDef.Kind;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.text.Faults;
import dev.amqpmapper.notation.text.TextFiles;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the definitions of a set of XML files. */
public final class SchemaReader {
  private static final Pattern CODE =
      Pattern.compile("0[xX](\\p{XDigit}{1,8})\\s*:\\s*0[xX](\\p{XDigit}{1,8})");

  private final List<TypeDef> types = new ArrayList<>();
  private final Faults faults = new Faults();

  private SchemaReader() {}

  /** Reads files, and the {@code .xml} files directly in folders. Each file counts once. */
  public static Schema read(List<Path> paths) throws IOException {
    var reader = new SchemaReader();
    for (Path file : filesOf(paths)) {
      reader.document(Files.readAllBytes(file), file.toString());
    }
    reader.faults.check();
    return new Schema(reader.types);
  }

  /** Returns the files that {@link #read} reads. */
  public static List<Path> filesOf(List<Path> paths) throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? xmlFilesIn(path) : List.of(path)) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(files.values());
  }

  private static List<Path> xmlFilesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.xml"))
              .filter(file -> !Files.isDirectory(file))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new FileSystemException(folder.toString(), null, "The folder has no .xml file");
      }
      return files;
    }
  }

  private void document(byte[] bytes, String source) {
    faults.attempt(() -> visit(ElementParser.parse(TextFiles.decode(bytes, source), source)));
  }

  private void visit(Element element) {
    switch (element.name()) {
      case "amqp", "section" ->
          element.children().forEach(child -> faults.attempt(() -> visit(child)));
      case "type" -> types.add(type(element));
      case "doc", "definition" -> {}
      default ->
          throw element.fault(
              "Expected <amqp>, <section> or <type> but found " + Excerpt.of(element.name()));
    }
  }

  private TypeDef type(Element element) {
    element.allowAttributes("name", "class", "source", "provides", "label");
    String name = element.required("name");
    Kind kind = kind(element);
    Set<String> members =
        switch (kind) {
          case PRIMITIVE -> Set.of("doc", "encoding");
          case COMPOSITE -> Set.of("doc", "descriptor", "field");
          case RESTRICTED -> Set.of("doc", "descriptor", "choice");
        };
    for (Element child : element.children()) {
      if (!members.contains(child.name())) {
        faults.add(child.place(), "A " + kind + " type has no element " + Excerpt.of(child.name()));
      }
    }
    List<Element> descriptors = element.children("descriptor");
    if (descriptors.size() > 1) {
      throw descriptors.get(1).fault("A type has at most one <descriptor>");
    }
    String source = kind == Kind.PRIMITIVE ? name : source(element, kind);
    return new TypeDef(
        name,
        kind,
        source,
        descriptors.isEmpty() ? null : descriptor(descriptors.get(0)),
        element.list("provides"),
        each(element.children("field"), SchemaReader::field),
        each(element.children("choice"), SchemaReader::choice),
        Extensions.ofType(element, kind, source),
        DocReader.read(element),
        element.place());
  }

  private <T> List<T> each(List<Element> elements, Function<Element, T> reader) {
    List<T> members = new ArrayList<>();
    elements.forEach(element -> faults.attempt(() -> members.add(reader.apply(element))));
    return List.copyOf(members);
  }

  private static Kind kind(Element type) {
    String name = type.required("class");
    return Stream.of(Kind.values())
        .filter(kind -> kind.toString().equals(name))
        .findFirst()
        .orElseThrow(() -> type.wrong("class", "composite, restricted or primitive"));
  }

  private static String source(Element type, Kind kind) {
    if (kind == Kind.RESTRICTED) {
      return type.required("source");
    }
    return switch (type.optional("source")) {
      case "list", "" -> "list";
      case "map" -> "map";
      default -> throw type.wrong("source", "list or map");
    };
  }

  private static DescriptorDef descriptor(Element element) {
    element.allowAttributes("name", "code");
    element.allowExtensions();
    element.allowOnlyDocs();
    String name = element.optional("name");
    String code = element.optional("code");
    if (name.isEmpty() && code.isEmpty()) {
      throw element.missing("name or code");
    }
    if (!(Primitive.SYMBOL.parse(name) instanceof Symbol symbol)) {
      throw element.wrong("name", "ASCII");
    }
    return new DescriptorDef(
        name.isEmpty() ? null : symbol, code.isEmpty() ? null : code(element), element.place());
  }

  private static UnsignedLong code(Element descriptor) {
    Matcher halves = CODE.matcher(descriptor.optional("code"));
    if (!halves.matches()) {
      throw descriptor.wrong("code", "of the form 0x00000003:0x00000002");
    }
    return UnsignedLong.ofBits(
        Long.parseLong(halves.group(1), 16) << 32 | Long.parseLong(halves.group(2), 16));
  }

  private static FieldDef field(Element element) {
    element.allowAttributes(
        "name", "type", "requires", "default", "mandatory", "multiple", "label");
    element.allowOnlyDocs();
    return new FieldDef(
        element.required("name"),
        element.required("type"),
        element.list("requires"),
        element.attributes().get("default"),
        element.flag("mandatory"),
        element.flag("multiple"),
        Extensions.ofField(element, Use.of(element.required("type"), element.list("requires"))),
        DocReader.read(element),
        element.place());
  }

  private static ChoiceDef choice(Element element) {
    element.allowAttributes("name", "value", "label");
    element.allowExtensions(Extensions.ALIASES);
    element.allowOnlyDocs();
    String value = element.attributes().get("value");
    if (value == null) {
      throw element.missing("value");
    }
    return new ChoiceDef(
        element.required("name"),
        value,
        Expressions.words(element, Extensions.ALIASES),
        DocReader.read(element),
        element.place());
  }
}
