package dev.amqpmapper.notation.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.notation.classes.ClassReader;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.source.JavaSources;
import dev.amqpmapper.notation.source.PackageFolder;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.xml.SchemaReader;
import dev.amqpmapper.notation.xml.SchemaWriter;
import dev.amqpmapper.testing.Jvm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The check's verdicts are the mapper's own. Contracts are changed at random, both versions are
 * generated and compiled, and one reads the other's objects. Try more with {@code
 * -Dverdicts.contracts=200 -Dverdicts.seed=2}.
 */
class VerdictsTest {
  private static final int CONTRACTS = Integer.getInteger("verdicts.contracts", 16);
  private static final long SEED = Long.getLong("verdicts.seed", 1);
  private static final int CHANGES = 8;

  /** How many objects of each class must read; far more are tried where one must not. */
  private static final int OBJECTS = 60;

  private static final int OBJECTS_TO_FIND_A_BREAK = 3000;

  private final Random random = new Random(SEED);
  private final RandomContracts contracts = new RandomContracts(random);
  private final AmqpMapper mapper = AmqpMapper.builder().generatedCode(false).build();
  private final List<String> sources = new ArrayList<>();
  private int packages;
  private ClassLoader loader;

  @TempDir Path folder;

  private record Version(Node xml, Schema schema, List<String> classNames) {}

  private record Trial(Version before, Version after, String mutations) {}

  @Test
  void whatPassesReadsBackAndWhatFailsHasAValueThatShowsWhy() throws Exception {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < CONTRACTS; i++) {
      Version before = null;
      while (before == null) {
        before = generate(contracts.contract());
      }
      for (int j = 0; j < CHANGES; j++) {
        trials.add(change(before, Mutation.ALL.get(trials.size() % Mutation.ALL.size())));
      }
    }
    compile();

    List<String> wrong = new ArrayList<>();
    int passed = 0;
    for (Trial trial : trials) {
      for (Mode mode : List.of(Mode.BACKWARD, Mode.FORWARD)) {
        Report report = Report.of(trial.before.schema, trial.after.schema, mode);
        passed += report.isCompatible() ? 1 : 0;
        String fault = faultIn(report, trial, mode);
        if (fault != null) {
          wrong.add(
              String.join(
                  "\n",
                  fault,
                  trial.mutations,
                  report + "",
                  trial.before.xml + "",
                  trial.after.xml + ""));
        }
      }
    }

    assertThat(wrong).isEmpty();
    assertThat(passed).as("passes").isBetween(trials.size() / 2, trials.size() * 3 / 2);
  }

  private String faultIn(Report report, Trial trial, Mode mode) throws Exception {
    boolean backward = mode == Mode.BACKWARD;
    Map<Effect, String> seen =
        witnesses(
            backward ? trial.before : trial.after, backward ? trial.after : trial.before, report);
    if (report.isCompatible() && !seen.isEmpty()) {
      return "It passes, but " + seen;
    } else if (!report.isCompatible() && !shows(seen, report)) {
      return "No value shows why it fails: " + seen;
    }
    Report exported = Report.of(exported(trial.before), exported(trial.after), mode);
    if (exported.isCompatible() != report.isCompatible()) {
      return "The classes have another verdict than their XML: " + exported;
    }
    Report roundTrip = Report.of(trial.after.schema, exported(trial.after), mode);
    return roundTrip.isCompatible() ? null : "The classes differ from their XML: " + roundTrip;
  }

  private static boolean shows(Map<Effect, String> seen, Report report) {
    String text = String.join("\n", report.breaks());
    return (seen.containsKey(Effect.REFUSED) && text.contains("are refused"))
        || (seen.containsKey(Effect.MISREAD) && text.contains("are misread"));
  }

  /** Returns an example of each way in which a reader fails. */
  private Map<Effect, String> witnesses(Version writer, Version reader, Report report)
      throws Exception {
    Map<Effect, String> seen = new EnumMap<>(Effect.class);
    int objects = report.isCompatible() ? OBJECTS : OBJECTS_TO_FIND_A_BREAK;
    List<Class<?>> readers = classesOf(reader);
    List<Class<?>> writers = classesOf(writer);
    for (int i = 0; i < objects && !shows(seen, report); i++) {
      for (Class<?> written : writers) {
        String id = Sameness.idOf(written.getSimpleName());
        for (Class<?> read : readers) {
          if (Sameness.idOf(read.getSimpleName()).equals(id)) {
            pass(new RandomObjects(random).of(written), written, read, seen);
          }
        }
      }
    }
    return seen;
  }

  private void pass(Object value, Class<?> written, Class<?> read, Map<Effect, String> seen)
      throws ReflectiveOperationException {
    byte[] bytes;
    Object meant;
    try {
      bytes = mapper.write(value);
      meant = mapper.read(bytes, written);
    } catch (EncodeException | DecodeException e) {
      return; // Not a message of this version: a fallback with no value, say.
    }
    try {
      Object got = mapper.read(bytes, read);
      if (!new Sameness(mapper).same(meant, got)) {
        seen.putIfAbsent(Effect.MISREAD, meant + " reads as " + got);
      }
    } catch (DecodeException e) {
      seen.putIfAbsent(Effect.REFUSED, HexFormat.of().formatHex(bytes) + ": " + e.getMessage());
    }
  }

  private Trial change(Version before, Mutation wanted) throws IOException {
    for (int attempt = 0; ; attempt++) {
      Node xml = before.xml.copy();
      List<Mutation> mutations =
          new ArrayList<>(List.of(attempt < 30 ? wanted : contracts.pick(Mutation.ALL)));
      mutations.get(0).apply(xml, contracts);
      if (xml.toString().equals(before.xml.toString())) {
        continue;
      }
      if (random.nextInt(4) == 0) {
        mutations.add(contracts.pick(Mutation.IN_PLACE));
        mutations.get(1).apply(xml, contracts);
      }
      Version after = generate(xml);
      if (after != null) {
        return new Trial(before, after, mutations.toString());
      }
    }
  }

  /** Returns null for a contract that has no classes, or whose subtypes cannot be told apart. */
  private Version generate(Node xml) throws IOException {
    String name = "p" + packages++;
    try {
      Schema schema = read(xml.toString());
      Map<String, String> classes = JavaSources.of(schema, name);
      if (!schema.areDistinct(schema.providers(List.of("kind")))) {
        return null;
      }
      new PackageFolder(folder, name).write(classes).forEach(file -> sources.add(file.toString()));
      return new Version(xml, schema, classes.keySet().stream().map(c -> name + "." + c).toList());
    } catch (InvalidInput e) {
      return null;
    }
  }

  private Schema read(String xml) throws IOException {
    return SchemaReader.read(List.of(Files.writeString(folder.resolve("types.xml"), xml)));
  }

  private Schema exported(Version version) throws Exception {
    return read(SchemaWriter.write("again", ClassReader.read(classesOf(version))));
  }

  private void compile() throws IOException {
    String api = Jvm.locationOf(AmqpMapper.class).toString();
    String[] args =
        Stream.concat(Stream.of("-proc:none", "-cp", api), sources.stream()).toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  private List<Class<?>> classesOf(Version version) throws ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : version.classNames) {
      classes.add(loader.loadClass(name));
    }
    return classes;
  }
}
