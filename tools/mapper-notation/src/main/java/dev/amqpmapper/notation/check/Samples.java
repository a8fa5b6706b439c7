package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.Scalar;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The values at the edges of each scalar type. A reader that takes all of a writer's takes those
 * between them too.
 */
final class Samples {
  /** Each class takes those that it can parse. The plainest come first, to serve as examples. */
  private static final List<String> TEXTS =
      List.of(
          """
          some-text a true false 1 0 -1 1.5 0.1
          127 -128 255 32767 -32768 65535 2147483647 -2147483648 4294967295
          9223372036854775807 -9223372036854775808 18446744073709551615
          9999999 9999999999999999 9999999999999999999999999999999999
          3E+38 1E+90 1E+300 1E+380 1E+6000 1E-40 1E-100 1E-390 1E-6000 NaN Infinity
          \u00e9 \ud83d\ude00 128512 00ff 123e4567-e89b-12d3-a456-426614174000
          2030-01-02T03:04:05.678Z 2030-01-02T03:04:05.123456789Z 2030-01-02T03:04:05+02:00
          2030-01-02T03:04:05+01:00[Europe/Paris] 2030-01-02T03:04:05 2030-01-02 2030-01 --01-02
          03:04:05 03:04:05+02:00 +02:00 Europe/Paris PT1.5S P1Y2M3D EUR en-GB a:b?c {not-a-uri}
          a//b/ file:/a UTF-8 127.0.0.1 ::1
          """
              .strip()
              .split("\\s+", -1));

  /** The values that no text stands for. */
  private static final List<Object> OTHERS =
      List.of(
          Decimal32.ofBits(0x7c00_0000),
          Decimal64.ofBits(0x7c00_0000_0000_0000L),
          Decimal128.ofBits(0x7c00_0000_0000_0000L, 0),
          List.of("some-text"),
          Described.of(Symbol.of("some-descriptor"), "some-text"));

  private Samples() {}

  /** Returns values that a writer can write. There are none only for a class not known here. */
  static Stream<Value> of(Scalar writer) {
    Stream<Object> parsed =
        writer.wire() != null
            ? parsedBy(writer)
            : Stream.concat(Stream.of(Primitive.STRING), Stream.of(Primitive.values()))
                .filter(Primitive::hasTextForm)
                .flatMap(type -> parsedBy(new Scalar(type, type.valueClass())));
    return Stream.concat(parsed, OTHERS.stream())
        .filter(writer.boxed()::isInstance)
        .map(object -> new Value(object, writer.wire()));
  }

  /** Each is as its own writer reads it back, since a timestamp is cut when it is written. */
  private static Stream<Object> parsedBy(Scalar scalar) {
    return TEXTS.stream()
        .map(scalar::parse)
        .filter(Objects::nonNull)
        .map(value -> scalar.read(scalar.write(value)));
  }
}
