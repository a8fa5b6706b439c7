package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.Binary;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An AMQP 1.0 message with a typed body.
 *
 * <pre>{@code
 * AmqpMessage<Order> message = AmqpMessage.of(order).withApplicationProperty("region", "north");
 * }</pre>
 *
 * <p>A section that a message lacks is the same as one that is empty or has only defaults, so no
 * accessor but {@link #body()} returns null. A message is immutable as far as its body and the
 * values in its maps are, and is compared by content.
 *
 * @param <T> the type of the body
 */
public final class AmqpMessage<T> {
  private static final Envelope BARE = new Envelope();

  private final Envelope envelope;
  private final BodyKind bodyKind;
  private final @Nullable T body;

  AmqpMessage(Envelope envelope, BodyKind bodyKind, @Nullable T body) {
    this.envelope = envelope;
    this.bodyKind = bodyKind;
    this.body = body;
  }

  /** Returns a message that has nothing but this body, as an amqp-value. */
  public static <T> AmqpMessage<T> of(@Nullable T body) {
    return new AmqpMessage<>(BARE, BodyKind.VALUE, body);
  }

  /** Returns the body, which is null if it is AMQP's null or the message came without one. */
  public @Nullable T body() {
    return body;
  }

  /** Returns the kind of section that the body was read from, and is written to. */
  public BodyKind bodyKind() {
    return bodyKind;
  }

  /** Returns the header. */
  public Header header() {
    return envelope.header;
  }

  /** Returns the annotations for the next hop. */
  public DeliveryAnnotations deliveryAnnotations() {
    return envelope.deliveryAnnotations;
  }

  /** Returns the annotations that travel all the way. */
  public MessageAnnotations messageAnnotations() {
    return envelope.messageAnnotations;
  }

  /** Returns the standard properties. */
  public Properties properties() {
    return envelope.properties;
  }

  /** Returns the application's properties. */
  public ApplicationProperties applicationProperties() {
    return envelope.applicationProperties;
  }

  /** Returns the footer. */
  public Footer footer() {
    return envelope.footer;
  }

  /**
   * Returns this message with another body, in the same kind of section. Where an object takes the
   * place of bytes or text, the content type and encoding that described those are dropped.
   */
  public <U> AmqpMessage<U> withBody(@Nullable U body) {
    var message = new AmqpMessage<U>(envelope, bodyKind, body);
    Properties current = Relabelling.afterReplacing(properties(), this.body, body);
    return current.equals(properties()) ? message : message.withProperties(current);
  }

  /** Returns this message with its body in another kind of section. */
  public AmqpMessage<T> withBodyKind(BodyKind kind) {
    return new AmqpMessage<>(envelope, requireNonNull(kind, "kind"), body);
  }

  /** Returns this message with another header. */
  public AmqpMessage<T> withHeader(Header header) {
    return changed(copy -> copy.header = requireNonNull(header, "header"));
  }

  /** Returns this message with other delivery annotations. */
  public AmqpMessage<T> withDeliveryAnnotations(DeliveryAnnotations annotations) {
    return changed(copy -> copy.deliveryAnnotations = requireNonNull(annotations, "annotations"));
  }

  /** Returns this message with other message annotations. */
  public AmqpMessage<T> withMessageAnnotations(MessageAnnotations annotations) {
    return changed(copy -> copy.messageAnnotations = requireNonNull(annotations, "annotations"));
  }

  /** Returns this message with one message annotation added or replaced. */
  public AmqpMessage<T> withMessageAnnotation(String name, @Nullable Object value) {
    return withMessageAnnotations(messageAnnotations().with(name, value));
  }

  /** Returns this message with other standard properties. */
  public AmqpMessage<T> withProperties(Properties properties) {
    return changed(copy -> copy.properties = requireNonNull(properties, "properties"));
  }

  /** Returns this message with other application properties. */
  public AmqpMessage<T> withApplicationProperties(ApplicationProperties properties) {
    return changed(copy -> copy.applicationProperties = requireNonNull(properties, "properties"));
  }

  /** Returns this message with one application property added or replaced. */
  public AmqpMessage<T> withApplicationProperty(String name, @Nullable Object value) {
    return withApplicationProperties(applicationProperties().with(name, value));
  }

  /** Returns this message with another footer. */
  public AmqpMessage<T> withFooter(Footer footer) {
    return changed(copy -> copy.footer = requireNonNull(footer, "footer"));
  }

  private AmqpMessage<T> changed(Consumer<Envelope> change) {
    Envelope copy = envelope.copy();
    change.accept(copy);
    return new AmqpMessage<>(copy, bodyKind, body);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AmqpMessage<?> that
        && bodyKind == that.bodyKind
        && Objects.deepEquals(body, that.body)
        && envelope.sections().equals(that.envelope.sections());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {envelope.sections(), bodyKind, body});
  }

  /** Returns the sections that are set, and the body. */
  @Override
  public String toString() {
    var text = new StringJoiner(", ", "AmqpMessage[", "]");
    envelope.sections().stream()
        .filter(section -> !BARE.sections().contains(section))
        .forEach(section -> text.add(section.toString()));
    return text.add(bodyKind + "=" + (body instanceof byte[] bytes ? Binary.of(bytes) : body))
        .toString();
  }
}
