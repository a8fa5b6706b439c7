package dev.amqpmapper.notation.xml;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.notation.text.InvalidInput;
import dev.amqpmapper.notation.text.Place;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Parses one document into {@link Element}s, and never opens another file or a URL. The notation's
 * namespace is that of the root, the specification's, or none. Whatever is in another is left out,
 * apart from the {@link Extensions}.
 */
final class ElementParser extends DefaultHandler2 {
  private static final int MAX_DEPTH = 100;

  /** An entity reference as group 1, or something in which an ampersand means nothing. */
  private static final Pattern REFERENCE =
      Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|&([^#;&\\s]++);", Pattern.DOTALL);

  private final String source;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Set<String> entities = new HashSet<>(Set.of("lt", "gt", "amp", "quot", "apos"));
  private Locator locator = new LocatorImpl();
  private @Nullable Element root;
  private String namespace = "";

  /** Where the last event ended, and so where the next tag opens; SAX tells where it closes. */
  private int line;

  private ElementParser(String source) {
    this.source = source;
  }

  static Element parse(String text, String source) {
    var parser = new ElementParser(source);
    try {
      parser.newReader().parse(new InputSource(new StringReader(text)));
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException located ? located.getLineNumber() : parser.line;
      String message = String.valueOf(e.getMessage()).replaceAll("[\\p{Cc}\\p{Cf}]", " ");
      throw new InvalidInput(new Place(source, line), "Not well-formed XML: " + message);
    }
    parser.requireKnownEntities(text);
    return requireNonNull(parser.root);
  }

  private XMLReader newReader() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }

  /**
   * The parser drops a reference to an entity that it has not loaded, and in an attribute it does
   * not say so.
   */
  private void requireKnownEntities(String text) {
    Matcher reference = REFERENCE.matcher(text);
    while (reference.find()) {
      String name = reference.group(1);
      if (name != null && !entities.contains(name)) {
        throw new InvalidInput(
            Place.in(source, text, reference.start()),
            "The entity "
                + Excerpt.of(name)
                + " is not in this file, and no other is ever loaded. Write its text in its place");
      }
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    entities.add(name);
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
    if (root == null) {
      namespace = uri;
      advance();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getURI(i).equals(Extensions.NAMESPACE)) {
        values.put(Extensions.PREFIX + ":" + attributes.getLocalName(i), attributes.getValue(i));
      } else if (isOurs(attributes.getURI(i))) {
        values.put(attributes.getLocalName(i), attributes.getValue(i));
      }
    }
    var element = new Element(name, values, new ArrayList<>(), new Place(source, line));
    if (open.size() == MAX_DEPTH) {
      throw element.fault("Elements nest more than " + MAX_DEPTH + " deep");
    }
    if (root == null) {
      root = element;
    } else if (isOurs(uri)) {
      open.element().content().add(element);
    }
    open.push(element);
    advance();
  }

  private boolean isOurs(String uri) {
    return uri.isEmpty() || uri.equals(namespace) || uri.equals(Element.NAMESPACE);
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    open.pop();
    advance();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.element().content().add(new String(text, start, length));
    advance();
  }

  @Override
  public void comment(char[] text, int start, int length) {
    advance();
  }

  /** Never backwards, since inside an entity the parser counts that entity's lines. */
  private void advance() {
    line = Math.max(line, locator.getLineNumber());
  }
}
