package tenprint.machine.codec;

import java.util.Map;

/**
 * An element of an XML document.
 *
 * @param text what stands between its opening tag and the next element's
 */
public record XmlElement(String name, Map<String, String> attributes, StringBuilder text) {
  /** An attribute's value, or an empty string. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }
}
