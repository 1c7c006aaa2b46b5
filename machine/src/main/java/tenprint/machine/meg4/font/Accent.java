package tenprint.machine.meg4.font;

import java.util.Map;

/** The accents, each with the letters that are made by putting it on a plain one. */
enum Accent {
  GRAVE(0x300, "ÀÈÌÒÙàèòùЀЍѐѝẀẁỲỳ", "AEIOUaeouЕИеиWwYy"),
  ACUTE(0x301, "ÁÉÍÓÚÝáéóúýĆćĹĺŃńŔŕŚśźάέήίόύώЃЌѓќẂẃ", "AEIOUYaeouyCcLlNnRrSszαεηιουωГКгкWw"),
  CIRCUMFLEX(0x302, "ÂÊÎÔÛĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUCcGgHhJȷSsWwYy"),
  TILDE(0x303, "ÃÑÕĨĩŨũẼẽỸỹ", "ANOIıUuEeYy"),
  MACRON(0x304, "ĀāĒēĪīŌōŪū", "AaEeIıOoUu"),
  BREVE(0x306, "ĂăĔĕĞğĬĭŎŏŬŭЎйў", "AaEeGgIıOoUuУиу"),
  DOT(0x307, "ĊċĖėĠġİż", "CcEeGgIz"),
  DIAERESIS(0x308, "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїẄẅ", "AEIOUaeıouyYΙΥιυЕІеıWw"),
  RING(0x30A, "ÅŮ", "AU"),
  DOUBLE_ACUTE(0x30B, "ŐőŰű", "OoUu"),
  CARON(0x30C, "ČčĎĚěŇňŘřŠšŤžǍǎǏǐǑǒǓǔ", "CcDEeNnRrSsTzAaIıOoUu"),
  DOT_BELOW(0x323, "ẠạẸẹỊịỌọỤụ", "AaEeIiOoUu"),
  COMMA_BELOW(0x326, "ĢĶķĻļŅņŖŗȘșȚț", "GKkLlNnRrSsTt"),
  CEDILLA(0x327, "ÇçŞşŢţ", "CcSsTt"),
  OGONEK(0x328, "ĄąĘęĮįŲų", "AaEeIiUu");

  /** The two rows above a small letter. */
  private static final long HEADROOM = 0xFFFF;

  /** The rows that a tall letter keeps when it makes room. They become rows 2 to 7. */
  private static final int[] KEPT_ROWS = {0, 2, 3, 4, 6, 7};

  /** The columns up to and from the middle of a mark that is three wide. */
  private static final long LEFT_HALF = 0x0F0F0F0F0F0F0F0FL;

  private static final long RIGHT_HALF = 0x7878787878787878L;

  private final int mark;
  private final String accented;
  private final String plain;

  /** The mark is Unicode's combining character, whose glyph is in the font. */
  Accent(int mark, String accented, String plain) {
    this.mark = mark;
    this.accented = accented;
    this.plain = plain;
  }

  /** Adds the accented letters to a font that has the mark and the plain letters. */
  void addLettersTo(Map<Integer, Long> glyphs) {
    for (int i = 0; i < accented.length(); i++) {
      glyphs.put(
          accented.codePointAt(i), combine(glyphs.get(plain.codePointAt(i)), glyphs.get(mark)));
    }
  }

  private static long combine(long letter, long mark) {
    boolean offCentre = Bitmaps.width(mark) == 3 && Bitmaps.width(letter) % 2 == 0;
    boolean inTheWay = (mark & HEADROOM) != 0 && (letter & HEADROOM) != 0;
    return (inTheWay ? shortened(letter) : letter) | (offCentre ? widened(mark) : mark);
  }

  private static long shortened(long letter) {
    long glyph = 0;
    for (int i = 0; i < KEPT_ROWS.length; i++) {
      glyph |= Bitmaps.row(letter, KEPT_ROWS[i]) << (i + 2) * Byte.SIZE;
    }
    return glyph;
  }

  /** Repeats the middle column. */
  private static long widened(long mark) {
    return mark & LEFT_HALF | (mark & RIGHT_HALF) << 1;
  }
}
