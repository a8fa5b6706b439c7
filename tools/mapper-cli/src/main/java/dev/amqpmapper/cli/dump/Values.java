package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.cli.tree.Survey;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of an input, one after another, up to and with the first that is faulty. */
final class Values implements Node.Contents {
  private final Input input;
  private final Format format;
  private final Padding padding;

  /** The length of the last value, which stays ahead until it has been printed. */
  private int length;

  private @Nullable Fault fault;

  Values(Input input, Format format, Padding padding) {
    this.input = input;
    this.format = format;
    this.padding = padding;
  }

  @Override
  public @Nullable Node next() {
    input.consume(length);
    length = 0;
    if (fault != null || !input.has(1)) {
      return null;
    }
    Survey survey = survey();
    fault = survey.fault();
    if (fault == null) {
      length = survey.end() - input.ahead().from;
    }
    return survey.value(padding);
  }

  /** Only a format's reader knows where a value ends, so it tries again until it has enough. */
  private Survey survey() {
    if (format.takesWholeInput()) {
      input.has(Long.MAX_VALUE / 2);
    }
    while (true) {
      var survey = new Survey(format, input.ahead());
      Fault found = survey.fault();
      if (found == null || !found.isTruncation() || input.hasEnded()) {
        return survey;
      }
      input.readMore(found.needed());
    }
  }

  /** Returns the account of the fault that ended the values, if one did. */
  Optional<String> fault() {
    return Optional.ofNullable(fault).map(input::describe);
  }
}
