package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.tree.Layout;
import dev.amqpmapper.cli.tree.Node;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Where a dump goes: values to one stream, and remarks about them to the other. */
public final class Report {
  private final Layout layout;
  private final Writer out;
  private final PrintWriter err;
  private final List<String> remarks = new ArrayList<>();
  private boolean failed;
  private boolean lostBits;

  public Report(Layout layout, Writer out, PrintWriter err) {
    this.layout = layout;
    this.out = out;
    this.err = err;
  }

  /** Prints a value, and then the remarks that were made while it was read. */
  void print(Node node) throws IOException {
    if (!layout.print(node, out) && !lostBits) {
      lostBits = true;
      note("A number has bits that its text does not show. Add --bytes to keep them for encode");
    }
    if (!remarks.isEmpty()) {
      flush();
    }
  }

  /** Says something that does not make the input invalid. */
  public void note(String text) {
    remarks.add(text);
  }

  /** Says what makes the input invalid. */
  void fault(String text) {
    failed = true;
    note(text);
  }

  public boolean failed() {
    return failed;
  }

  /** Sends out all that is waiting, the values first. */
  public void flush() throws IOException {
    out.flush();
    remarks.forEach(err::println);
    remarks.clear();
  }
}
