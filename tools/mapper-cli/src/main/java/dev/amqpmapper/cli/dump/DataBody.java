package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.cli.format.MessagePackFormat;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.internal.text.Excerpt;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shows the data sections of one message as what their content type says that they hold. */
final class DataBody {
  private final Sections.Settings settings;
  private ContentType contentType = ContentType.NONE;
  private int sections;

  /** Why the first section is not what it should be. */
  private @Nullable String fault;

  DataBody(Sections.Settings settings) {
    this.settings = settings;
  }

  /** Takes what it needs from a field of the properties, and returns that. */
  Node notice(Node field) {
    if (field.shape == Shape.TEXT && "content-type".equals(field.field)) {
      contentType = new ContentType(field.text(), contentType.encoding());
    } else if (field.shape == Shape.TEXT && "content-encoding".equals(field.field)) {
      contentType = new ContentType(contentType.type(), field.text());
    }
    return field;
  }

  /** Returns what to show for the binary of a data section. */
  Node decode(Node binary) {
    sections++;
    Bytes data = dataOf(binary);
    if (contentType.isAmqp()) {
      return asValues(binary, "amqp", settings.format(), settings.bodyLabels()::apply);
    } else if (contentType.isMessagePack()) {
      return asValues(binary, "msgpack", new MessagePackFormat(), node -> node);
    } else if (contentType.isText()
        || (contentType.isAbsent() && data.length() > 0 && data.isPlainText())) {
      return asText(binary);
    }
    return binary;
  }

  /** Returns what to show for a binary that holds a whole message. */
  Node asMessage(Node binary) {
    return opened(binary, "amqp", new Sections(new Input(dataOf(binary)), settings, false));
  }

  /** Ends the message. A sender may split a body anywhere, so only a whole one can be at fault. */
  void end() {
    if (fault != null && sections == 1) {
      settings.report().fault("The data is not " + Excerpt.of(contentType.type()) + ". " + fault);
    }
  }

  private Node asValues(Node binary, String name, Format format, UnaryOperator<Node> labels) {
    var trial = new Values(new Input(dataOf(binary)), format, settings.padding());
    while (trial.next() != null) {
      // Each call checks one value.
    }
    fault = trial.fault().orElse(null);
    var values = new Values(new Input(dataOf(binary)), format, settings.padding());
    Node node = fault == null ? opened(binary, name, values) : binary;
    if (fault != null && sections == 1) {
      binary.contents = values; // All of the bytes, and beneath them what could be read.
    }
    node.mapContents(labels);
    return node;
  }

  private static Node opened(Node binary, String format, Node.Contents contents) {
    var node = new Node(binary.type, Shape.LIST, binary.bytes, binary.start, dataOf(binary).from);
    node.end = binary.headEnd;
    node.contents = contents;
    return node.titled("binary as " + format).with("format", format);
  }

  private Node asText(Node binary) {
    Bytes data = dataOf(binary);
    Charset charset = contentType.charsetOf(data);
    if (charset == null) {
      return binary;
    }
    ByteBuffer left = ByteBuffer.wrap(data.array, data.from, data.length());
    if (!decodes(left, charset.newDecoder())) {
      boolean labelled = !contentType.isAbsent();
      fault =
          labelled
              ? new Fault("The text is not valid " + charset, left.position()).describe(data)
              : null;
      return binary;
    }
    var text = new Node(binary.type, Shape.TEXT, binary.bytes, binary.start, binary.headEnd);
    text.charset = charset;
    return text.holding(data).titled("binary as text").with("charset", charset.name());
  }

  /** Returns whether all the bytes are text, or else leaves the buffer at the first that is not. */
  private static boolean decodes(ByteBuffer bytes, CharsetDecoder decoder) {
    CharBuffer scratch = CharBuffer.allocate(1024);
    CoderResult result;
    do {
      result = decoder.decode(bytes, scratch.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static Bytes dataOf(Node binary) {
    return (Bytes) requireNonNull(binary.value);
  }
}
