package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.FieldDef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares fields that go by position. Their names tell which field was meant to be which. */
final class ByPosition {
  private static final int NONE = -1;
  private static final int MAX_EXAMPLES = 3;

  private final Fields fields;
  private final Reading reading;
  private final List<FieldDef> written;
  private final List<FieldDef> read;

  /** For each position of the writer's, where the reader has the field of that name. */
  private final int[] readAt;

  /** The reverse. */
  private final int[] writtenAt;

  ByPosition(Fields fields, List<FieldDef> written, List<FieldDef> read) {
    this.fields = fields;
    this.reading = fields.reading();
    this.written = written;
    this.read = read;
    this.readAt = new int[written.size()];
    this.writtenAt = new int[read.size()];
    Arrays.fill(readAt, NONE);
    Arrays.fill(writtenAt, NONE);
    pair((one, other) -> one.name().equals(other.name()));
    pair(Spelling::areRelated);
  }

  private void pair(BiPredicate<FieldDef, FieldDef> same) {
    for (int i = 0; i < readAt.length; i++) {
      for (int j = 0; j < writtenAt.length && readAt[i] == NONE; j++) {
        FieldDef from = at(written, i);
        FieldDef to = at(read, j);
        if (writtenAt[j] == NONE && from != null && to != null && same.test(from, to)) {
          readAt[i] = j;
          writtenAt[j] = i;
        }
      }
    }
  }

  /** Returns the field at a position, or null if that is unused or past the end. */
  private static @Nullable FieldDef at(List<FieldDef> all, int position) {
    return position < all.size() && !all.get(position).extras().unused() ? all.get(position) : null;
  }

  void compare() {
    if (IntStream.range(0, readAt.length).anyMatch(this::leaves)) {
      reportMoves();
    }
    for (int i = 0; i < Math.max(written.size(), read.size()); i++) {
      if (!leaves(i) && !arrives(i)) {
        compareAt(i);
      }
    }
  }

  /** Returns whether the reader has the writer's field of this position somewhere else. */
  private boolean leaves(int position) {
    return position < readAt.length && readAt[position] != NONE && readAt[position] != position;
  }

  private boolean arrives(int position) {
    return position < writtenAt.length
        && writtenAt[position] != NONE
        && writtenAt[position] != position;
  }

  private void compareAt(int position) {
    FieldDef from = at(written, position);
    FieldDef to = at(read, position);
    if (from != null && to != null) {
      if (readAt[position] == NONE) {
        reportRename(from, to);
      }
      fields.compare(from, to);
      return;
    }
    String keepPosition =
        "Never give its position to another field. To add fields after it, leave a gap with"
            + " @AmqpField(index), or m:unused=\"true\" in XML";
    if (from != null) {
      fields.onlyWritten(from, keepPosition);
    } else if (to != null) {
      fields.onlyRead(to, keepPosition);
    }
    FieldDef added = reading.isBackward() ? to : from;
    if (added != null && position < reading.older(written, read).size()) {
      reading.report(
          new Change(
              fields.subjectOf(added),
              "the field was added in a position that was unused",
              "Add it at the end"),
          Effect.WARNING,
          "If an earlier version had a field there, its values are read as this one");
    }
  }

  private void reportRename(FieldDef from, FieldDef to) {
    String old = reading.older(from, to).name();
    reading.report(
        new Change(
            fields.subjectOf(reading.newer(from, to)),
            "the field was renamed " + reading.fromTo(from.name(), to.name()),
            "If it is the same field, give it the alias "
                + old
                + ". If it is another, keep "
                + old
                + " and add the new one at the end"),
        Effect.WARNING,
        "The name is not in the bytes, so the values of one are read as the other");
  }

  /** One removal or insertion moves every later field, so all the moves make one finding. */
  private void reportMoves() {
    List<String> examples = new ArrayList<>();
    boolean refused = false;
    for (int i = 0; i < written.size(); i++) {
      FieldDef from = at(written, i);
      FieldDef to = at(read, i);
      if (from != null && to != null && (leaves(i) || arrives(i))) {
        boolean fails = fields.wouldRefuse(from, to);
        examples.add(
            fails && !refused ? 0 : examples.size(),
            from.name() + (fails ? " cannot be read as " : " is read as ") + to.name());
        refused |= fails;
      } else if (from != null && leaves(i)) {
        examples.add(from.name() + " is dropped");
      }
    }
    for (int i = 0; i < read.size(); i++) {
      if (arrives(i) && at(written, i) == null && read.get(i).mandatory()) {
        examples.add(0, "the mandatory " + read.get(i).name() + " has no value");
        refused = true;
      }
    }
    String example =
        String.join(", ", examples.subList(0, Math.min(examples.size(), MAX_EXAMPLES)))
            + (examples.size() > MAX_EXAMPLES ? ", and so on" : "");
    reading.report(causeOfMoves(), refused ? Effect.REFUSED : Effect.MISREAD, example);
  }

  private Change causeOfMoves() {
    List<FieldDef> before = reading.older(written, read);
    List<FieldDef> after = reading.newer(written, read);
    int[] newPositions = reading.older(readAt, writtenAt);
    int[] oldPositions = reading.newer(readAt, writtenAt);
    List<FieldDef> removed = strays(before, newPositions, after, oldPositions);
    List<FieldDef> inserted = strays(after, oldPositions, before, newPositions);
    List<FieldDef> moved =
        IntStream.range(0, after.size())
            .filter(i -> oldPositions[i] != NONE && oldPositions[i] != i)
            .mapToObj(after::get)
            .toList();
    if (removed.isEmpty() && inserted.isEmpty()) {
      return new Change(
          fields.subjectOf(moved.get(0)),
          "the position of " + namesOf(moved) + " changed",
          "Fields go by position. Restore the order, or keep each position with @AmqpField(index)");
    }
    List<String> causes = new ArrayList<>();
    List<String> advice = new ArrayList<>(List.of("Fields go by position"));
    if (!removed.isEmpty()) {
      causes.add("removing " + namesOf(removed));
      advice.add(
          "Leave a gap for a removed field with @AmqpField(index), or m:unused=\"true\" in XML");
    }
    if (!inserted.isEmpty()) {
      causes.add("inserting " + namesOf(inserted));
      advice.add("Add a new field at the end");
    }
    return new Change(
        fields.subjectOf((removed.isEmpty() ? inserted : removed).get(0)),
        String.join(" and ", causes) + " moved " + namesOf(moved),
        String.join(". ", advice));
  }

  /** Returns the fields that only one version has, which stand before a field that has moved. */
  private static List<FieldDef> strays(
      List<FieldDef> own, int[] positionsInOther, List<FieldDef> other, int[] positionsInOwn) {
    int lastMoved =
        IntStream.range(0, own.size())
            .filter(i -> positionsInOther[i] != NONE && positionsInOther[i] != i)
            .max()
            .orElse(0);
    return IntStream.range(0, lastMoved)
        .filter(i -> positionsInOther[i] == NONE && at(own, i) != null)
        // What has an unpaired field in its place was renamed, or made a gap.
        .filter(i -> i >= other.size() || positionsInOwn[i] != NONE)
        .mapToObj(own::get)
        .toList();
  }

  private static String namesOf(List<FieldDef> some) {
    List<String> names = some.stream().map(FieldDef::name).toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
