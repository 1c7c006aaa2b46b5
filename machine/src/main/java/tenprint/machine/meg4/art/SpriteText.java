package tenprint.machine.meg4.art;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.machine.Fault;
import tenprint.machine.meg4.memory.Palette;

/**
 * Reads pictures that are drawn as text, a character for each pixel. Blank lines part them, and
 * they are laid on the sheet from left to right.
 */
final class SpriteText {
  /**
   * The palette's entries for these letters are in {@link #BRIGHT}, and for capitals in {@link
   * #DARK}.
   */
  private static final String LETTERS = "roygcbpmnswek";

  private static final int[] BRIGHT = {227, 238, 8, 10, 19, 93, 159, 236, 4, 7, 255, 36, 32};
  private static final int[] DARK = {27, 5, 208, 52, 61, 43, 26, 187, 3, 6, 38, 34, 32};
  private static final int WHITE = 255;
  private static final String COLOURS =
      "The colours are . clear, r red, o orange, y yellow, g green, c cyan, b blue, p purple,"
          + " m magenta, n brown, s sand, w or # white, e grey and k black. A capital is darker,"
          + " and a line such as x = 200 gives a character any colour of %show palette.";

  private static final Pattern LEGEND = Pattern.compile("(\\S)\\s*=\\s*(\\d+)");

  private final Map<Integer, Integer> colours = new HashMap<>();
  private final List<Drawn> pictures = new ArrayList<>();
  private List<int[]> rows = new ArrayList<>();
  private int next;
  private int belowAll;
  private int line;
  private int firstLine;

  /** A picture's place, and its rows of palette indexes. */
  record Drawn(Block block, List<int[]> rows) {}

  private SpriteText(int first) {
    next = first;
    for (int i = 0; i < LETTERS.length(); i++) {
      colours.put((int) LETTERS.charAt(i), BRIGHT[i]);
      colours.put((int) Character.toUpperCase(LETTERS.charAt(i)), DARK[i]);
    }
    for (int digit = 0; digit <= 9; digit++) {
      colours.put('0' + digit, digit);
    }
    colours.put((int) '.', 0);
    colours.put((int) '#', WHITE);
  }

  /**
   * @param first the sprite at which the first picture starts
   * @param line the number of the text's first line, for messages
   */
  static List<Drawn> read(String text, int first, int line) {
    SpriteText reader = new SpriteText(first);
    reader.line = line;
    for (String row : text.split("\n")) {
      reader.read(row.replaceAll("[\u00A0\u2007\u202F\u3000\uFEFF\t]", " ").strip());
      reader.line++;
    }
    reader.endPicture();
    if (reader.pictures.isEmpty()) {
      throw new Fault(
          "No sprites", "Draw them below %%sprites, a character for each pixel. " + COLOURS);
    }
    return reader.pictures;
  }

  private void read(String row) {
    Matcher legend = LEGEND.matcher(row);
    if (row.isEmpty()) {
      endPicture();
    } else if (legend.matches()) {
      colours.put(legend.group(1).codePointAt(0), paletteIndex(legend.group(2)));
    } else if (!row.startsWith("'")) {
      addRow(pixels(row));
    }
  }

  private int paletteIndex(String digits) {
    if (digits.length() > 3 || Integer.parseInt(digits) >= Palette.COLOURS) {
      throw badRow(line, "names a colour that the palette lacks. They run from 0 to 255.");
    }
    return Integer.parseInt(digits);
  }

  /** Spaces may stand between sprites. A word processor writes three dots as one character. */
  private int[] pixels(String row) {
    String[] groups = row.replace("…", "...").split(" +");
    for (int i = 0; i < groups.length - 1; i++) {
      if (groups[i].codePointCount(0, groups[i].length()) % Block.SPRITE_SIDE != 0) {
        throw badRow(
            line,
            "has a space inside a sprite. Write . for a clear pixel, and put BASIC in another cell.");
      }
    }
    return String.join("", groups).codePoints().map(this::colour).toArray();
  }

  private int colour(int character) {
    if (!colours.containsKey(character)) {
      String shown = new String(Character.toChars(character));
      throw badRow(line, "has \"" + shown + "\", which is no colour. " + COLOURS);
    }
    return colours.get(character);
  }

  private void addRow(int[] pixels) {
    if (rows.isEmpty()) {
      firstLine = line;
    } else if (pixels.length != rows.get(0).length) {
      throw badRow(
          line,
          "is %d pixels wide, but line %d, the picture's first, is %d."
              .formatted(pixels.length, firstLine, rows.get(0).length));
    }
    rows.add(pixels);
  }

  /** A picture that has no room beside the last one starts a new row, below them all. */
  private void endPicture() {
    if (rows.isEmpty()) {
      return;
    }
    Block block = new Block(next, rows.get(0).length, rows.size());
    if (!pictures.isEmpty() && (next % Block.PER_ROW == 0 || !block.fits())) {
      block = new Block(belowAll * Block.PER_ROW, block.width(), block.height());
    }
    if (!block.fits()) {
      throw badRow(
          firstLine,
          "starts a picture of %d by %d pixels, for which the sheet has no room at sprite %d."
              .formatted(block.width(), block.height(), block.first()));
    }
    pictures.add(new Drawn(block, rows));
    rows = new ArrayList<>();
    next = block.first() + block.columns();
    belowAll = Math.max(belowAll, block.first() / Block.PER_ROW + block.rows());
  }

  private static Fault badRow(int line, String problem) {
    return new Fault("Bad sprite", "Line " + line + " of this cell " + problem);
  }
}
