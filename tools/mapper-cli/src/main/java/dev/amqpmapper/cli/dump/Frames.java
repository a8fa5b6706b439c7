package dev.amqpmapper.cli.dump;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.names.Labels;
import dev.amqpmapper.cli.names.StandardTypes;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.cli.tree.Survey;
import dev.amqpmapper.internal.text.LimitErrors;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Shows one direction of a connection. A frame's size says where the next one starts, so a fault
 * within a frame does not end the dump.
 */
final class Frames {
  private static final int FIRST_PERFORMATIVE = 0x10;
  private static final int LAST_PERFORMATIVE = 0x18;
  private static final int FIRST_SASL = 0x40;
  private static final int LAST_SASL = 0x44;

  private final Input input;
  private final AmqpFormat format;
  private final Padding padding;
  private final Report report;
  private final Labels labels;
  private final boolean showSecrets;
  private final Deliveries deliveries;

  Frames(Input input, Sections.Settings settings, Labels labels, boolean showSecrets) {
    this.input = input;
    this.format = settings.format();
    this.padding = settings.padding();
    this.report = settings.report();
    this.labels = labels;
    this.showSecrets = showSecrets;
    this.deliveries = new Deliveries(settings);
  }

  void print() throws IOException {
    while (input.has(1) && printNext()) {
      // Each call prints a protocol header or a frame.
    }
    deliveries.endAll();
  }

  /** Prints what is ahead, and returns whether anything after it can be read. */
  private boolean printNext() throws IOException {
    input.has(FrameHeader.LENGTH);
    Bytes start = upTo(FrameHeader.LENGTH);
    if (FrameHeader.isProtocolHeader(start)) {
      return printProtocolHeader(start);
    }
    Fault fault = FrameHeader.faultOf(start);
    if (fault != null) {
      report.fault(fault.describe(start));
      return false;
    }
    FrameHeader header = FrameHeader.of(start);
    boolean whole = input.has(header.size());
    Bytes frame = upTo(header.size());
    boolean readable = printFrame(header, frame, whole);
    if (!whole) {
      String problem =
          "%s: the frame needs %s bytes but has %s"
              .formatted(LimitErrors.TRUNCATED, header.size(), frame.length());
      report.fault(new Fault(problem, frame.from).describe(upTo(FrameHeader.LENGTH)));
    }
    input.consume(frame.length());
    return readable;
  }

  private Bytes upTo(long length) {
    Bytes ahead = input.ahead();
    return ahead.range(ahead.from, ahead.from + (int) Math.min(length, ahead.length()));
  }

  private boolean printProtocolHeader(Bytes header) throws IOException {
    deliveries.endAll();
    byte[] bytes = header.toByteArray();
    String version = "%s.%s.%s".formatted(bytes[5] & 0xff, bytes[6] & 0xff, bytes[7] & 0xff);
    String protocol =
        switch (bytes[4]) {
          case 0 -> "amqp";
          case 2 -> "tls";
          case 3 -> "sasl";
          default -> Integer.toString(bytes[4] & 0xff);
        };
    report.print(
        new Node("protocol-header", Shape.MARK, header, header.from, header.to)
            .titled("protocol header: " + protocol + " " + version)
            .with("protocol", protocol)
            .with("version", version));
    if (!version.equals("1.0.0")) {
      String problem =
          "The connection is not AMQP 1.0. Other versions, such as 0-9-1, have other frames";
      report.fault(new Fault(problem, header.from + 5).describe(header));
      return false;
    }
    input.consume(FrameHeader.LENGTH);
    return true;
  }

  private boolean printFrame(FrameHeader header, Bytes frame, boolean whole) throws IOException {
    Bytes body = frame.range(Math.min(frame.from + header.bodyOffset(), frame.to), frame.to);
    if (whole && body.length() == 0 && !header.sasl()) {
      report.print(node("heartbeat", Shape.MARK, header, frame, body).titled("heartbeat"));
      return true;
    }
    var survey = new Survey(format, body);
    Node performative = survey.value(padding);
    int code = performative == null ? -1 : StandardTypes.codeOf(performative);
    boolean secret = !showSecrets && (header.sasl() || isSasl(code));
    Fault fault =
        survey.fault() != null ? survey.fault() : misfit(header, code, body, survey.end());
    Bytes payload = body.range(survey.fault() == null ? survey.end() : body.to, body.to);

    Node node = node("frame", Shape.WRAPPER, header, frame, body);
    node.titled(header.sasl() ? "sasl:" : "channel " + header.channel() + ":");
    node.with("payload", payload.length()).complete = whole;
    if (performative != null) {
      labels.apply(performative);
      node.hold(secret ? Secrets.hide(performative) : performative);
    }
    report.print(node);

    if (fault == null) {
      deliveries.follow(header.channel(), requireNonNull(survey.value(padding)), payload, whole);
    } else if (whole || !fault.isTruncation()) {
      report.fault(secret ? fault.summary(frame) : fault.describe(frame));
    }
    // If the size of this frame is wrong, the next would start in the middle of a password.
    return fault == null || !secret;
  }

  private static Node node(String type, Shape shape, FrameHeader header, Bytes frame, Bytes body) {
    var node = new Node(type, shape, frame, frame.from, body.from);
    node.end = frame.to;
    return node.with("protocol", header.sasl() ? "sasl" : "amqp").with("channel", header.channel());
  }

  /** Returns why a sound value, which ends at a place, does not belong in a frame; or null. */
  private static @Nullable Fault misfit(FrameHeader header, int code, Bytes body, int end) {
    if (header.sasl() ? !isSasl(code) : code < FIRST_PERFORMATIVE || code > LAST_PERFORMATIVE) {
      return new Fault(
          "Expected a performative of " + (header.sasl() ? "SASL" : "AMQP"), body.from);
    }
    return end < body.to && code != Deliveries.TRANSFER
        ? new Fault("Only a transfer can have bytes after its performative", end)
        : null;
  }

  private static boolean isSasl(int code) {
    return code >= FIRST_SASL && code <= LAST_SASL;
  }
}
