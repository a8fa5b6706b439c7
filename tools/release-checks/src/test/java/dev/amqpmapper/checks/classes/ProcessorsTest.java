package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes from Lombok, AutoValue and Immutables, with and without the names of parameters. */
@ParameterizedClass
@ValueSource(strings = {"-g", "-g:none"})
class ProcessorsTest {
  private static URLClassLoader loader;

  @Parameter String debugging;

  @BeforeParameterizedClassInvocation
  static void compile(String debugging, @TempDir Path folder) throws Exception {
    Path source = Path.of(ProcessorsTest.class.getResource("/processed/Samples.java").toURI());
    Jvm.run(
        "javac",
        List.of(
            "-J-XX:TieredStopAtLevel=1",
            debugging,
            "-cp",
            Jvm.classPath(),
            "-processorpath",
            Jvm.classPath(),
            "-d",
            folder.toString(),
            source.toString()));
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, ProcessorsTest.class.getClassLoader());
  }

  @AfterParameterizedClassInvocation
  static void close() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @CsvSource({
    "job, Job",
    "bean, Bean",
    "shipped, Shipped",
    "animal, Animal",
    "account, Account",
    "receipt, Receipt",
    "point, Point",
    "drawing, Drawing"
  })
  void eachReadsAsItsDeclaredTypeInEveryFormat(String sample, String declared) throws Exception {
    Object value = sample(sample, 5);
    for (Wire wire : Wire.values()) {
      Mapper mapper = wire.mapper();
      assertThat(mapper.read(mapper.write(value), type(declared))).as("%s", wire).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource({"job, Job", "bean, Bean", "shipped, Shipped", "animal, Animal", "account, Account"})
  void anAbsentFieldIsZeroUnlessInitializersAreKept(String sample, String declared)
      throws Exception {
    Mapper plain = Wire.AMQP.mapper();
    var fields =
        new LinkedHashMap<Object, Object>(
            plain.read(plain.write(sample(sample, 5)), new TypeRef<Map<Object, Object>>() {}));
    assertThat(fields.remove("retries")).isEqualTo(5);
    byte[] older = plain.write(fields);

    assertThat(plain.read(older, type(declared))).isEqualTo(sample(sample, 0));
    assertThat(
            Wire.AMQP.mapper(builder -> builder.keepInitializers(true)).read(older, type(declared)))
        .isEqualTo(sample(sample, 3));
  }

  @Test
  void aGeneratedClassHasTheAnnotationsOfItsSource() throws Exception {
    Mapper mapper = Wire.AMQP.mapper();
    assertThat(hex(mapper.write(sample("point", 1)))).isEqualTo("005307c0050254015202");
    assertThat(hex(Wire.MESSAGE_PACK.mapper().write(sample("point", 1)))).isEqualTo("920102");

    byte[] note = bytes("005308 c00703 a301'k' 40 5404");
    assertThat(mapper.write(sample("note", 4))).isEqualTo(note);
    assertThat(mapper.read(note, type("AbstractNote"))).isEqualTo(sample("note", 4));
  }

  @Test
  void aRegisteredAbstractTypeIsKnownToUntypedReads() throws Exception {
    AmqpMapper mapper =
        AmqpMapper.builder().generatedCode(Generation.ON).register(type("Point")).build();
    assertThat(mapper.read(bytes("005307c0050254015202"))).isEqualTo(sample("point", 1));
  }

  @Test
  void theBareMapThatTheFirstReleaseWroteStillReads() throws Exception {
    Object point = sample("point", 1);
    byte[] amqp = bytes("c10b04 a101'x' 5401 a101'y' 5402");
    assertThat(Wire.AMQP.mapper().read(amqp, type("Point"))).isEqualTo(point);
    assertThat(Wire.AMQP.mapper().read(amqp, type("Shape"))).isEqualTo(point);
    Mapper pack = Wire.MESSAGE_PACK.mapper();
    assertThat(pack.read(bytes("82 a1'x' 01 a1'y' 02"), type("Point"))).isEqualTo(point);
    assertThat(
            pack.read(bytes("81 b7'AutoValue_Samples_Point' 82 a1'x' 01 a1'y' 02"), type("Shape")))
        .isEqualTo(point);
  }

  @AmqpComposite
  interface AsStruct {}

  @Test
  void aMixInReadsTheStructThatTheFirstReleaseWroteForADict() throws Exception {
    Class<?> level = type("Level");
    assertThat(
            Wire.DBUS
                .mapper(builder -> builder.mixIn(level, AsStruct.class))
                .read(bytes("50000000"), level))
        .hasToString("Level{percent=80}");
  }

  @Test
  void theBuildersOwnChecksRun() {
    Mapper mapper = Wire.AMQP.mapper();
    assertThatThrownBy(() -> mapper.read(mapper.write(Map.of("name", "")), type("Animal")))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("IllegalStateException: no name");
    assertThatThrownBy(() -> mapper.read(mapper.write(Map.of("retries", 1)), type("Account")))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("required attributes are not set [name]");
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass("processed.Samples$" + name);
  }

  private static Object sample(String name, int number) throws ReflectiveOperationException {
    Method maker = loader.loadClass("processed.Samples").getDeclaredMethod(name, int.class);
    maker.setAccessible(true);
    return maker.invoke(null, number);
  }
}
