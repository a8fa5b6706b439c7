package dev.amqpmapper.notation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which one definition can be saved all give one class. */
class XmlFormsTest {
  private static final String TYPE =
      "<type name='city' class='restricted' source='string'\n  label='Orléans'/>\n";
  private static final String DOCUMENT = "<amqp>\n<section>\n" + TYPE + "</section>\n</amqp>\n";
  private static final String EXPECTED =
      """
      /** Orl&#233;ans. */
      @AmqpRestricted(source = AmqpType.STRING)
      public record City(String value) {}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,      false,",
    "UTF-8,      true,  UTF-8",
    "UTF-8,      false, UTF-16",
    "UTF-16LE,   true,",
    "UTF-16LE,   true,  UTF-8",
    "UTF-16LE,   false, UTF-16",
    "UTF-16BE,   true,  UTF-16",
    "UTF-16BE,   false,",
    "UTF-32LE,   true,",
    "ISO-8859-1, false, ISO-8859-1",
  })
  void readsAnyEncodingWithWindowsLineEnds(String charset, boolean mark, String declared)
      throws IOException {
    String declaration =
        declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>\n";
    String text = (mark ? "\ufeff" : "") + declaration + DOCUMENT;

    assertThat(generate(text.replace("\n", "\r\n").getBytes(Charset.forName(charset))))
        .endsWith(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TYPE,
        "<amqp xmlns='http://www.amqp.org/schema/amqp.xsd'>" + TYPE + "</amqp>",
        "<a:amqp xmlns:a='urn:a'><a:type name='city' class='restricted' source='string' label='Orléans'/></a:amqp>",
        "<amqp><section xmlns='http://www.amqp.org/schema/amqp.xsd'>" + TYPE + "</section></amqp>",
        "<amqp xmlns:x='urn:x' x:note='n'><x:type/>" + TYPE + "</amqp>",
        "<!DOCTYPE amqp SYSTEM 'amqp.dtd'><?xml-stylesheet href='a.xsl'?><!-- &nbsp; -->"
            + DOCUMENT,
        "<!DOCTYPE type [<!ENTITY e 'é'>]><type name=' city ' class='restricted' source='string' label='Orl&e;ans'/>",
        "<amqp><doc><type name='only an example'/></doc>" + TYPE + "</amqp>",
      })
  void readsAnyWrapping(String xml) throws IOException {
    assertThat(generate(xml.getBytes(UTF_8))).endsWith(EXPECTED);
  }

  @Test
  void readsATimestampOfAnyNumberOfMilliseconds() throws IOException {
    String xml =
        "<type name='a' class='composite'>"
            + "<field name='until' type='timestamp' default='9223372036854775807'/></type>";

    assertThat(generate(xml.getBytes(UTF_8)))
        .endsWith(
            "@AmqpField(defaultValue = \"+292278994-08-17T07:12:55.807Z\") Instant until) {}\n");
  }

  @Test
  void refusesBytesThatAreNotItsEncoding() {
    assertFault(DOCUMENT.getBytes(ISO_8859_1), "4: The text is not valid UTF-8. Save it as UTF-8");
    assertFault(
        "<?xml version='1.0' encoding='ansi'?><amqp/>".getBytes(UTF_8),
        "1: The encoding \"ansi\" is unknown. Use UTF-8");
  }

  @Test
  void neverLoadsAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), TYPE);
    String xml = "<!DOCTYPE amqp [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<amqp>&e;</amqp>";

    assertFault(xml.getBytes(UTF_8), notLoaded(2));
  }

  @Test
  void neverLoadsADtdEvenIfItIsThereAndSaysWhatIsThenMissing() throws IOException {
    Path dtd = Files.writeString(folder.resolve("amqp.dtd"), "<!ENTITY e 'é'>");
    String xml = "<!DOCTYPE amqp SYSTEM '" + dtd.toUri() + "'>" + DOCUMENT.replace("é", "&e;");

    assertFault(xml.getBytes(UTF_8), notLoaded(4));
  }

  @Test
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD) // A parser that did would hang.
  void neverConnectsForADtdOrAParameterEntity() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String url = "'http://localhost:" + server.socket().getLocalPort() + "/x'";
      String xml = "<!DOCTYPE amqp SYSTEM " + url + " [<!ENTITY % p SYSTEM " + url + "> %p;]>";

      assertThat(generate((xml + DOCUMENT).getBytes(UTF_8))).endsWith(EXPECTED);
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void refusesEntitiesThatMultiply() {
    var xml = new StringBuilder("<!DOCTYPE amqp [<!ENTITY e0 'x'>");
    for (int i = 1; i < 10; i++) {
      xml.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }

    assertThatThrownBy(() -> generate((xml + "]><amqp>&e9;</amqp>").getBytes(UTF_8)))
        .isInstanceOf(NotationException.class)
        .hasMessageContaining("JAXP00010001"); // The rest of the message varies with the JDK.
  }

  private static String notLoaded(int line) {
    return line
        + ": The entity \"e\" is not in this file, and no other is ever loaded."
        + " Write its text in its place";
  }

  private void assertFault(byte[] xml, String message) {
    assertThatThrownBy(() -> generate(xml))
        .isInstanceOf(NotationException.class)
        .hasMessage(folder.resolve("in.xml") + ":" + message);
  }

  private String generate(byte[] xml) throws IOException {
    Path file = Files.write(folder.resolve("in.xml"), xml);
    List<Path> sources = TypeNotation.generate("p", folder, List.of(file));
    assertThat(sources).hasSize(1);
    return Files.readString(sources.get(0));
  }
}
