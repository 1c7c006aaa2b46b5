package tenprint.machine.meg4.font;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import tenprint.machine.text.BoxDrawing;
import tenprint.machine.text.Font;

/**
 * The glyphs at power-on: those drawn in {@code meg4.font}, and those that follow from them by
 * rule.
 */
public final class DefaultFont {
  private static final int SIZE = 8;

  /** In each pair, the first character is drawn as the second. Many are of two alphabets. */
  private static final String LOOK_ALIKES =
      "ĐÐ \u00AD- ΙI οо ΄´ АΑ ВΒ ГΓ ЕΕ КΚ МΜ НΗ ОΟ ПΠ РΡ ТΤ ФΦ ХΧ ЅS ІI ЈJ кκ ѕs іi јj ћħ"
          + " ‐- ‑- ‒– ―— ’' ‚, ′' ⁄/ \u2126Ω ∆Δ ∏Π ∑Σ −- ∕/ ∙· ∣| ∨v ∼~ ▪• ♦◆ ✔✓ ✕× ✖✗ ✘✗ ❤♥";

  private static final Map<Integer, Long> GLYPHS = draw();

  private DefaultFont() {}

  /** Every glyph that has ink, by its code point. */
  public static Map<Integer, Long> glyphs() {
    return GLYPHS;
  }

  private static Map<Integer, Long> draw() {
    Map<Integer, Long> glyphs = new HashMap<>();
    Font drawn = Font.load(DefaultFont.class, "meg4.font");
    for (int character : drawn.codePoints()) {
      glyphs.put(character, Bitmaps.pack(y -> drawn.row(character, y)));
    }
    for (String pair : LOOK_ALIKES.split(" ")) {
      glyphs.put(pair.codePointAt(0), glyphs.get(pair.codePointAt(1)));
    }
    for (Accent accent : Accent.values()) {
      accent.addLettersTo(glyphs);
    }
    addBoxes(glyphs);
    return Collections.unmodifiableMap(glyphs);
  }

  private static void addBoxes(Map<Integer, Long> glyphs) {
    BoxDrawing boxes = new BoxDrawing(SIZE, 1);
    for (int next = '─'; next <= '▟'; next++) {
      int character = next;
      if (BoxDrawing.has(character)) {
        glyphs.put(character, Bitmaps.pack(y -> boxes.row(character, y)));
      }
    }
  }
}
