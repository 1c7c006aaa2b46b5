package tenprint.machine.text;

import java.util.List;

/** Wording that messages share. */
public final class Prose {
  private Prose() {}

  /** Items as a sentence lists them, such as "sprites, map and font". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
