package dev.amqpmapper.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** What XML defines apart from its prose, read with a DOM and none of the code under test. */
final class Facts {
  private Facts() {}

  /** Returns the attributes of each type and of its members, by the type's name. */
  static Map<String, List<Map<String, String>>> of(List<Path> files) throws Exception {
    Map<String, List<Map<String, String>>> facts = new TreeMap<>();
    for (Path file : files) {
      facts.putAll(of(Files.readString(file)));
    }
    return facts;
  }

  static Map<String, List<Map<String, String>>> of(String xml) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList types =
        factory
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
            .getElementsByTagName("type");
    Map<String, List<Map<String, String>>> facts = new TreeMap<>();
    for (int i = 0; i < types.getLength(); i++) {
      var type = (Element) types.item(i);
      List<Map<String, String>> members = new ArrayList<>(List.of(attributes(type)));
      for (Node child = type.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof Element member && !member.getTagName().equals("doc")) {
          members.add(attributes(member));
        }
      }
      if (!type.getAttribute("class").equals("primitive")) {
        facts.put(type.getAttribute("name"), members);
      }
    }
    return facts;
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> values = new TreeMap<>(Map.of("<>", element.getTagName()));
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
    }
    values.remove("label");
    values.computeIfPresent("code", (name, code) -> code.toLowerCase(Locale.ROOT));
    return values;
  }
}
