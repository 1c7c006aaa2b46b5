package tenprint.web.substitute;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.machine.codec.XmlElement;

/** Reads XML as a flat list of its elements. A worker has no parser of its own. */
final class XmlDecoder {
  private static final String NAME = "[^\\s<>/=\"'!?]+";
  private static final Pattern OPENING = Pattern.compile("<(" + NAME + ")");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s+(" + NAME + ")\\s*=\\s*(\"[^\"<]*\"|'[^'<]*')");
  private static final Pattern TAG_END = Pattern.compile("\\s*(/?)>");
  private static final Pattern REFERENCE = Pattern.compile("&(#x?)?(\\w{1,7});");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final List<XmlElement> elements = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final String text;
  private int at;

  private XmlDecoder(String text) {
    this.text = text;
  }

  public static List<XmlElement> decode(String text) throws IOException {
    XmlDecoder decoder = new XmlDecoder(text);
    while (decoder.at < text.length()) {
      decoder.readNext();
    }
    decoder.require(decoder.open.isEmpty() && !decoder.elements.isEmpty());
    return decoder.elements;
  }

  private void readNext() throws IOException {
    if (take("<!--")) {
      takeUpTo("-->");
    } else if (take("<![CDATA[")) {
      addText(takeUpTo("]]>"));
    } else if (take("<?") || take("<!")) {
      takeUpTo(">");
    } else if (take("</")) {
      require(takeUpTo(">").strip().equals(open.poll()));
    } else if (text.charAt(at) == '<') {
      readTag();
    } else {
      int start = at;
      int next = text.indexOf('<', at);
      at = next < 0 ? text.length() : next;
      addText(unescaped(text.substring(start, at)));
    }
  }

  private void readTag() throws IOException {
    String name = take(OPENING).orElseThrow(this::malformed).group(1);
    Map<String, String> attributes = new HashMap<>();
    for (var found = take(ATTRIBUTE); found.isPresent(); found = take(ATTRIBUTE)) {
      String quoted = found.get().group(2);
      attributes.put(found.get().group(1), unescaped(quoted.substring(1, quoted.length() - 1)));
    }
    elements.add(new XmlElement(name, attributes, new StringBuilder()));
    if (take(TAG_END).orElseThrow(this::malformed).group(1).isEmpty()) {
      open.push(name);
    }
  }

  private void addText(String more) throws IOException {
    if (open.isEmpty()) {
      require(more.isBlank());
    } else {
      elements.get(elements.size() - 1).text().append(more);
    }
  }

  private String unescaped(String escaped) throws IOException {
    try {
      return REFERENCE
          .matcher(escaped)
          .replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
    } catch (IllegalArgumentException unknown) {
      throw malformed();
    }
  }

  private static String meaning(MatchResult reference) {
    if (reference.group(1) == null) {
      return Optional.ofNullable(ENTITIES.get(reference.group(2)))
          .orElseThrow(IllegalArgumentException::new);
    }
    int radix = reference.group(1).equals("#x") ? 16 : 10;
    return Character.toString(Integer.parseInt(reference.group(2), radix));
  }

  private boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private Optional<Matcher> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private String takeUpTo(String end) throws IOException {
    int found = text.indexOf(end, at);
    require(found >= 0);
    String taken = text.substring(at, found);
    at = found + end.length();
    return taken;
  }

  private void require(boolean condition) throws IOException {
    if (!condition) {
      throw malformed();
    }
  }

  private IOException malformed() {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return new IOException("The XML is malformed in line " + line + ".");
  }
}
