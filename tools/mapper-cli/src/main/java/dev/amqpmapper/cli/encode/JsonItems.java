package dev.amqpmapper.cli.encode;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/**
 * Parses JSON into items. Each is read whole, since a tool that sorts members puts the type after
 * the contents.
 */
public final class JsonItems {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  // A map is three levels of JSON, and a data section can hold a value of its own.
                  .maxNestingDepth(3 * Bytes.LIMITS.maxDepth() + 32)
                  .build())
          .build();

  /** What Jackson says of its own settings, which a user of this tool cannot change. */
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          "(?s)(: enable `| \\(start marker| \\(for \\w+ starting|, from `| \\(not recognized as).*");

  private final JsonParser parser;
  private final String source;

  private JsonItems(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  /** Hands over each object in UTF-8, UTF-16 or UTF-32 text. They may also stand in one array. */
  public static void forEach(InputStream in, String source, Consumer<Item> action)
      throws IOException {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), in)) {
      new JsonItems(parser, source).forEach(action);
    } catch (JacksonIOException e) {
      if (isBadEncoding(e)) {
        throw new InvalidInput(
            new Place(source, 0), "The text is not valid Unicode. Save it as UTF-8");
      }
      throw e.getCause();
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      String reason =
          FOR_PROGRAMMERS
              .matcher(e.getOriginalMessage())
              .replaceFirst("")
              .replaceAll("[\\p{Cc}\\p{Cf}]", "?");
      throw new InvalidInput(new Place(source, line), "The JSON is not valid. " + reason);
    }
  }

  /** For UTF-32 in a mixed byte order, Jackson throws a plain IOException. */
  private static boolean isBadEncoding(JacksonIOException failure) {
    return failure.getCause() instanceof CharConversionException
        || String.valueOf(failure.getCause()).contains("Unsupported UCS-4");
  }

  private void forEach(Consumer<Item> action) {
    boolean any = false;
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        action.accept(item(null, ""));
        any = true;
      } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
        throw new InvalidInput(
            place(),
            "Expected an object with a type, as dump --json prints, but found "
                + Excerpt.of(parser.getString()));
      }
    }
    if (!any) {
      throw new InvalidInput("The input is empty");
    }
  }

  private Item item(@Nullable Item parent, String step) {
    Map<String, Object> members = new LinkedHashMap<>(4);
    var item = new Item(members, place(), parent, step);
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      members.put(name, value(item, name));
    }
    return item;
  }

  private Object value(Item parent, String step) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> item(parent, step);
      case START_ARRAY -> {
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          values.add(value(parent, step + "[" + values.size() + "]"));
        }
        yield values;
      }
      case VALUE_STRING -> parser.getString();
      default -> new Item.Literal(parser.getString());
    };
  }

  private Place place() {
    return new Place(source, parser.currentTokenLocation().getLineNr());
  }
}
