package tenprint.debugger;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Texts by name. When there are too many, the least recently used are dropped. */
public final class TextCache {
  private static final int MAX_TEXTS = 2_000;
  private static final int MAX_CHARS = 8 << 20;

  private final Map<String, String> texts = new LinkedHashMap<>(16, 0.75f, true);
  private int chars;

  public void put(String name, String text) {
    String old = texts.put(name, text);
    chars += text.length() - (old == null ? 0 : old.length());
    Iterator<String> oldestFirst = texts.values().iterator();
    while (texts.size() > MAX_TEXTS || chars > MAX_CHARS) {
      chars -= oldestFirst.next().length();
      oldestFirst.remove();
    }
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(texts.get(name));
  }
}
