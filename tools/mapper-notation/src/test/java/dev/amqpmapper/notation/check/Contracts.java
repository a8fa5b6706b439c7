package dev.amqpmapper.notation.check;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.xml.SchemaReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares contracts that are written in short. */
record Contracts(Path folder) {
  /** Returns a composite; each field is its name, its type and any more attributes. */
  static String composite(String name, String attributes, String... fields) {
    return Stream.of(fields)
        .map(field -> field.replaceFirst("(\\S+) (\\S+)(.*)", "<field name='$1' type='$2'$3/>"))
        .collect(
            joining(
                "", "<type name='" + name + "' class='composite' " + attributes + ">", "</type>"));
  }

  static String list(String... fields) {
    return composite("t", "", fields);
  }

  static String map(String... fields) {
    return composite("t", "source='map'", fields);
  }

  /** Returns an enum; each choice is its name, its value and any more attributes. */
  static String choices(String attributes, String... choices) {
    return Stream.of(choices)
        .map(choice -> choice.replaceFirst("(\\S+) (\\S+)(.*)", "<choice name='$1' value='$2'$3/>"))
        .collect(joining("", "<type name='e' class='restricted' " + attributes + ">", "</type>"));
  }

  static String described(String descriptor, String type) {
    return type.replaceFirst(">", "><descriptor " + descriptor + "/>");
  }

  /** Returns the report, with the files called old and new. */
  String report(String before, String after, Mode mode) throws IOException {
    return Report.of(read("old", before), read("new", after), mode)
        .toString()
        .replace(folder + File.separator, "");
  }

  /** Returns the worst that happens backward and then forward, such as {@code ok refused}. */
  String verdicts(String before, String after) throws IOException {
    return worstOf(report(before, after, Mode.BACKWARD))
        + " "
        + worstOf(report(before, after, Mode.FORWARD));
  }

  static String worstOf(String report) {
    return Stream.of("misread", "refused")
        .filter(effect -> report.contains("messages are " + effect))
        .findFirst()
        .orElse(report.contains(": warning: ") ? "warning" : "ok");
  }

  private Schema read(String name, String types) throws IOException {
    String xml = "<amqp xmlns:m='urn:amqp-mapper:notation'>" + types + "</amqp>";
    return SchemaReader.read(List.of(Files.writeString(folder.resolve(name), xml)));
  }
}
