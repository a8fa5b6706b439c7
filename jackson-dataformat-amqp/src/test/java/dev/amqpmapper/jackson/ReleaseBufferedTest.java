package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.tokens;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

class ReleaseBufferedTest {
  private static void assertReleases(JsonParser parser, int afterTokens, String expected)
      throws Exception {
    for (int i = 0; i < afterTokens; i++) {
      parser.nextToken();
    }
    var out = new ByteArrayOutputStream();
    assertThat(parser.releaseBuffered(out)).isEqualTo(bytes(expected).length);
    assertThat(parser.releaseBuffered(out)).isZero();
    assertWire(out.toByteArray(), expected);
  }

  @Test
  void givesWhatFollowsAValueInASlice() throws Exception {
    JsonParser parser = PLAIN.createParser(bytes("ee c00201 41 'tail' ee"), 1, 8);
    assertReleases(parser, 3, "'tail'");
    assertThat(parser.nextToken()).isNull();
  }

  @Test
  void givesAllBeforeTheFirstToken() throws Exception {
    JsonParser parser = PLAIN.createParser(bytes("41 42"));
    assertReleases(parser, 0, "41 42");
    assertThat(parser.nextToken()).isNull();
  }

  @Test
  void holdsNothingBetweenTheValuesOfAStream() throws Exception {
    JsonParser parser = PLAIN.createParser(new ByteArrayInputStream(bytes("c00201 41 42")));
    assertReleases(parser, 0, "");
    assertReleases(parser, 3, "");
    assertThat(tokens(parser)).isEqualTo("false");
  }

  @Test
  void givesTheRestOfAValueThatIsHalfRead() throws Exception {
    byte[] input = bytes("40 005301 c00702 c00302 4142 40 'tail'");
    var stream = new ByteArrayInputStream(input);
    JsonParser streamed = PLAIN.createParser(stream);
    assertReleases(streamed, 4, "42 40");
    assertWire(stream.readAllBytes(), "'tail'");
    assertReleases(PLAIN.createParser(input), 4, "42 40 'tail'");

    assertFailure(
        streamed::nextToken,
        UnexpectedEndOfInputException.class,
        "Input is truncated: the rest of the value was released");
  }
}
