package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.names.Labels;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.cli.tree.Survey;
import dev.amqpmapper.notation.model.Schema;
import java.io.IOException;

/** Shows what is inside an input. It prints what it can, and reports each fault that it meets. */
public final class Dump {
  private final Input input;
  private final Report report;

  public Dump(Input input, Report report) {
    this.input = input;
    this.report = report;
  }

  /** Returns whether some bytes start with a section of a message. */
  public static boolean startsMessage(Bytes bytes) {
    Node first = new Survey(new AmqpFormat(false), bytes).value(new Padding());
    return first != null && Sections.isSection(first);
  }

  /** Shows the values of a format, one after another. */
  public void values(Format format) throws IOException {
    var values = new Values(input, format, new Padding());
    printAll(values);
    values.fault().ifPresent(report::fault);
  }

  /** Shows AMQP values, and returns whether they look like the sections of a message. */
  public boolean amqpValues(AmqpFormat format, Schema schema) throws IOException {
    Labels labels = Labels.forValues(schema);
    boolean named = !schema.types().isEmpty();
    var values = new Values(input, format, new Padding());
    boolean any = false;
    boolean sections = true;
    for (Node node = values.next(); node != null; node = values.next()) {
      any = true;
      sections &= Sections.isSection(node);
      report.print(named ? labels.apply(node) : node);
    }
    values.fault().ifPresent(report::fault);
    return any && sections;
  }

  /** Shows the sections of AMQP messages. */
  public void message(AmqpFormat format, Schema schema) throws IOException {
    printAll(new Sections(input, new Sections.Settings(format, schema, report), false));
  }

  /** Shows one direction of an AMQP connection. */
  public void frames(AmqpFormat format, Schema schema, boolean showSecrets) throws IOException {
    var settings = new Sections.Settings(format, schema, report);
    new Frames(input, settings, Labels.forPerformatives(schema), showSecrets).print();
  }

  private void printAll(Node.Contents nodes) throws IOException {
    for (Node node = nodes.next(); node != null; node = nodes.next()) {
      report.print(node);
    }
  }
}
