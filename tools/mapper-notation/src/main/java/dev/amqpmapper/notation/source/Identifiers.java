package dev.amqpmapper.notation.source;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.notation.model.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Makes the distinct Java names of one scope. They have only ASCII letters, digits and underscores,
 * so that no name from the XML is ever code or a path.
 */
final class Identifiers {
  /** Leaves room within the 255 bytes that file systems allow. */
  private static final int MAX_LENGTH = 100;

  /** What a record component must not be called, besides the keywords. */
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** The classes that generated code names, and the better-known ones of {@code java.lang}. */
  private static final Pattern TAKEN_CLASSES =
      Pattern.compile(
          "Amqp(Array|Choice|Composite|Field|Restricted|Type)|Binary|CodePoint|Decimal(32|64|128)"
              + "|Instant|List|Map|Symbol|UnsignedLong|UUID"
              + "|Boolean|Byte|Character|Class|Comparable|Deprecated|Double|Enum|Error|Exception"
              + "|Float|Integer|Iterable|Long|Math|Module|Number|Object|Override|Package|Process"
              + "|Readable|Record|Runnable|Runtime|Short|String|System|Thread|Throwable|Void");

  /** Windows has no files of these names. */
  private static final Pattern DEVICES = Pattern.compile("(?i)aux|con|nul|prn|(com|lpt)[0-9]");

  /** In lower case, since a file system may not tell names apart by case. */
  private final Set<String> used = new HashSet<>();

  /** Returns {@code SaslInit} for {@code sasl-init}. */
  String type(String name) {
    String java = capitalised(words(name, "unnamed"));
    boolean taken = TAKEN_CLASSES.matcher(java).matches() || DEVICES.matcher(java).matches();
    return unique(taken ? java + "Type" : java);
  }

  /** Returns the name of an interface, which is {@code AnyTarget} if a class is {@code Target}. */
  String archetype(String name) {
    boolean taken = used.contains(String.join("", words(name, "unnamed")));
    return type(taken ? "any-" + name : name);
  }

  /** Returns {@code maxFrameSize} for {@code max-frame-size}. */
  String field(String name) {
    List<String> words = words(name, "field");
    String java = words.get(0) + capitalised(words.subList(1, words.size()));
    boolean taken = SourceVersion.isKeyword(java) || OBJECT_METHODS.contains(java);
    return unique(taken ? java + "_" : java);
  }

  /** Returns {@code LINK_DETACH} for {@code link-detach}. */
  String constant(String name) {
    return unique(String.join("_", words(name, "choice")).toUpperCase(Locale.ROOT));
  }

  private static List<String> words(String name, String fallback) {
    List<String> words = Words.ascii(name);
    return words.isEmpty() ? List.of(fallback) : words;
  }

  private static String capitalised(List<String> words) {
    return words.stream()
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  private String unique(String wanted) {
    String base =
        (Character.isDigit(wanted.charAt(0)) ? "_" : "")
            + wanted.substring(0, Math.min(wanted.length(), MAX_LENGTH));
    String name = base;
    for (int n = 2; !used.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = base + "_" + n;
    }
    return name;
  }
}
