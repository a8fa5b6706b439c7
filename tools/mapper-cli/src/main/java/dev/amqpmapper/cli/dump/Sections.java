package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.names.Labels;
import dev.amqpmapper.cli.names.StandardTypes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/** The sections of a message, with their names. It reports what does not belong in a message. */
final class Sections implements Node.Contents {
  private static final int HEADER = 0x70;
  private static final int PROPERTIES = 0x73;
  private static final int DATA = 0x75;
  private static final int SEQUENCE = 0x76;
  private static final int VALUE = 0x77;
  private static final int FOOTER = 0x78;

  /** What all the messages of a dump share. */
  record Settings(
      AmqpFormat format, Labels sectionLabels, Labels bodyLabels, Padding padding, Report report) {
    Settings(AmqpFormat format, Schema schema, Report report) {
      this(format, Labels.forSections(schema), Labels.forBodies(schema), new Padding(), report);
    }
  }

  private final Values values;
  private final Settings settings;
  private final Report report;
  private final boolean batch;
  private DataBody body;
  private int previous;

  /** Reads a message; in a batch, each data section holds another. */
  Sections(Input input, Settings settings, boolean batch) {
    this.values = new Values(input, settings.format(), settings.padding());
    this.settings = settings;
    this.report = settings.report();
    this.batch = batch;
    this.body = new DataBody(settings);
  }

  static boolean isSection(Node node) {
    int code = StandardTypes.codeOf(node);
    return code >= HEADER && code <= FOOTER;
  }

  @Override
  public @Nullable Node next() {
    Node node = values.next();
    if (node == null) {
      body.end();
      values.fault().ifPresent(report::fault);
      return null;
    }
    settings.sectionLabels().apply(node);
    if (!isSection(node)) {
      report.fault(at(node, "Expected a section of a message but found " + nameOf(node)));
      return node;
    }
    int code = StandardTypes.codeOf(node);
    checkOrder(node, code);
    node.mapContents(content -> fits(node, content) ? open(code, content) : content);
    return node;
  }

  private void checkOrder(Node section, int code) {
    boolean afterBody = previous >= DATA;
    boolean repeats = code == previous && (code == DATA || code == SEQUENCE);
    if (!repeats && (code <= previous || (afterBody && code <= VALUE))) {
      String problem =
          "The section " + nameOf(section) + " is out of order, unless it starts another message";
      report.note(new Fault(problem, section.start).summary(section.bytes));
      if (afterBody) {
        body.end();
        body = new DataBody(settings);
      }
    }
    previous = code;
  }

  /** Returns whether a section holds the type that it must. Some peers send null for empty. */
  private boolean fits(Node section, Node content) {
    String source = StandardTypes.sourceOf(section);
    if (source.equals(Schema.ANY) || source.equals(content.type.toString())) {
      return true;
    } else if (content.type != AmqpType.NULL || settings.format().strict()) {
      report.fault(
          at(
              content,
              "Expected %s in the section %s but found %s"
                  .formatted(source, nameOf(section), content.type)));
    }
    return false;
  }

  private Node open(int code, Node content) {
    if (code == PROPERTIES) {
      content.mapContents(body::notice);
    } else if (code == DATA) {
      return batch ? body.asMessage(content) : body.decode(content);
    }
    return content;
  }

  private static String nameOf(Node node) {
    if (node.type != AmqpType.DESCRIBED) {
      return node.type.toString();
    }
    String name = node.descriptors.get(0).typeName;
    return name != null ? Excerpt.text(name, Integer.MAX_VALUE) : "another described value";
  }

  private static String at(Node node, String problem) {
    return new Fault(problem, node.start).summary(node.bytes);
  }
}
