package dev.amqpmapper.messaging;

import java.util.List;

/**
 * All of a message but its body. It is filled in before a message takes it, and never changed
 * after.
 */
final class Envelope {
  Header header = Header.DEFAULTS;
  DeliveryAnnotations deliveryAnnotations = DeliveryAnnotations.EMPTY;
  MessageAnnotations messageAnnotations = MessageAnnotations.EMPTY;
  Properties properties = Properties.EMPTY;
  ApplicationProperties applicationProperties = ApplicationProperties.EMPTY;
  Footer footer = Footer.EMPTY;

  Envelope copy() {
    var copy = new Envelope();
    copy.header = header;
    copy.deliveryAnnotations = deliveryAnnotations;
    copy.messageAnnotations = messageAnnotations;
    copy.properties = properties;
    copy.applicationProperties = applicationProperties;
    copy.footer = footer;
    return copy;
  }

  List<Section> sections() {
    return List.of(
        header, deliveryAnnotations, messageAnnotations, properties, applicationProperties, footer);
  }
}
