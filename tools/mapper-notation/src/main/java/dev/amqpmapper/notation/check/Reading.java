package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.TypeDef;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a check: what one contract writes, read by the other. It works through the pairs
 * of types that meet, each once, so that recursive types end and deep ones need no deep stack.
 */
final class Reading {
  final Contract writer;
  final Contract reader;
  private final Versions versions;
  private final boolean backward;
  private final boolean trial;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Queue<Runnable> pending = new ArrayDeque<>();

  Reading(Versions versions, boolean backward) {
    this(versions, backward, false);
  }

  private Reading(Versions versions, boolean backward, boolean trial) {
    this.versions = versions;
    this.backward = backward;
    this.trial = trial;
    this.writer = backward ? versions.before : versions.after;
    this.reader = backward ? versions.after : versions.before;
  }

  /** Returns whether the old contract is the one that writes. */
  boolean isBackward() {
    return backward;
  }

  /** Returns the old one of something of the writer's and something of the reader's. */
  <T> T older(T written, T read) {
    return backward ? written : read;
  }

  <T> T newer(T written, T read) {
    return backward ? read : written;
  }

  /** Returns {@code from OLD to NEW}. */
  String fromTo(Object written, Object read) {
    return "from " + older(written, read) + " to " + newer(written, read);
  }

  /** Returns what a type of the writer's is for the reader, or null if the reader lacks it. */
  @Nullable TypeDef readerOf(TypeDef written) {
    return versions.counterpartOf(written, backward);
  }

  @Nullable TypeDef writerOf(TypeDef read) {
    return versions.counterpartOf(read, !backward);
  }

  /** Returns whether these are two versions of one type. */
  boolean areCounterparts(@Nullable TypeDef written, @Nullable TypeDef read) {
    TypeDef counterpart = written == null ? null : readerOf(written);
    return counterpart != null && read != null && counterpart.name().equals(read.name());
  }

  /** A fault within a type is that type's, and not that of each field which has the type. */
  Subject subjectOf(@Nullable TypeDef written, @Nullable TypeDef read, Subject otherwise) {
    return written != null && read != null && areCounterparts(written, read)
        ? Subject.of(newer(written, read))
        : otherwise;
  }

  /** Notes that values of one form are read as another, to be looked at before {@link #finish}. */
  void compare(Form written, Form read, Subject where) {
    Subject subject = subjectOf(written.type(), read.type(), where);
    boolean named = written.type() != null || read.type() != null;
    if (!named || seen.add(List.of(written, read, subject.origin()))) {
      pending.add(() -> new Forms(this, written, read, subject).compare());
    }
  }

  void report(Change change, Effect effect, String example) {
    findings.add(new Finding(change, backward, effect, example));
  }

  List<Finding> finish() {
    for (Runnable step; (step = pending.poll()) != null; ) {
      step.run();
    }
    return List.copyOf(findings);
  }

  /** Returns whether some value of one form would be refused as another, and reports nothing. */
  boolean wouldRefuse(Form written, Form read, Subject subject) {
    return refuses(backward, written, read, subject);
  }

  /** Returns what happens to values that are taken for those of an unrelated form. */
  Effect effectOfMistaking(Form written, Form read, Subject subject) {
    return wouldRefuse(written, read, subject) ? Effect.REFUSED : Effect.MISREAD;
  }

  /** Returns whether one of two forms reads all values of the other, whichever way round. */
  boolean areAlike(Form written, Form read, Subject subject) {
    return !refuses(backward, written, read, subject)
        || !refuses(!backward, read, written, subject);
  }

  private boolean refuses(boolean direction, Form written, Form read, Subject subject) {
    if (trial) {
      return false; // Or a recursive type would start trials without end.
    }
    var other = new Reading(versions, direction, true);
    other.compare(written, read, subject);
    return other.finish().stream().anyMatch(finding -> finding.effect() == Effect.REFUSED);
  }
}
