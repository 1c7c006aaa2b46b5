package tenprint.machine.codec;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with StAX, as a flat list of its elements. */
public final class XmlDecoder {
  private XmlDecoder() {}

  /**
   * The elements, in the order in which they open.
   *
   * @throws IOException if the XML is malformed, with a message for the user
   */
  public static List<XmlElement> decode(String text) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    List<XmlElement> elements = new ArrayList<>();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          elements.add(new XmlElement(xml.getLocalName(), attributes(xml), new StringBuilder()));
        } else if (xml.isCharacters() && !elements.isEmpty()) {
          elements.get(elements.size() - 1).text().append(xml.getText());
        }
      }
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNumber();
      throw new IOException("The XML is malformed" + line + ".", e);
    }
    return elements;
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return attributes;
  }
}
