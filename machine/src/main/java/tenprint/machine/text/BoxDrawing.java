package tenprint.machine.text;

/**
 * Computes Unicode's box-drawing lines, shades and blocks, so that they join their neighbours. They
 * are eight pixels wide.
 *
 * @param height how many rows a character has
 * @param stem how many pixels wide an upright line is
 */
public record BoxDrawing(int height, int stem) {
  private static final String LINES = "│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌╭╮╯╰╴╵╶╷━┃┏┓┗┛┣┫┳┻╋";
  private static final String ROUNDED = "╭╮╯╰";

  /** The line that each has going up, right, down and left: none, single, double or heavy. */
  private static final String[] ARMS =
      ("1010 1011 1012 2021 0021 0012 2022 2020 0022 2002 2001 1002 0011 1100 1101 0111 1110 0101"
              + " 1111 1210 2120 2200 0220 2202 0222 2220 0202 2222 1202 2101 0212 0121 2100 1200"
              + " 0210 0120 2121 1212 1001 0110 0110 0011 1001 1100 0001 1000 0100 0010 0303 3030"
              + " 0330 0033 3300 3003 3330 3033 0333 3303 3333")
          .split(" ");

  private static final int SINGLE = 1;
  private static final int DOUBLE = 2;
  private static final int HEAVY = 3;

  private static final String SHADES = "░▒▓";

  /** The pixels of each shade's even and odd rows. */
  private static final int[][] SHADE_ROWS = {{0x88, 0x22}, {0xAA, 0x55}, {0xEE, 0xBB}};

  /** The index has a bit for each quarter: top left, top right, bottom left, bottom right. */
  private static final String QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

  /** The index is how many eighths are filled. */
  private static final String FROM_BOTTOM = " ▁▂▃▄▅▆▇";

  private static final String FROM_LEFT = " ▏▎▍▌▋▊▉";

  /** The blocks run from U+2580 to U+259F. */
  public static boolean has(int character) {
    return LINES.indexOf(character) >= 0 || character >= '▀' && character <= '▟';
  }

  /** One row of a character, with its leftmost pixel in bit 7. */
  public int row(int character, int y) {
    if (SHADES.indexOf(character) >= 0) {
      return SHADE_ROWS[SHADES.indexOf(character)][y % 2];
    }
    int bits = 0;
    for (int x = 0; x < Byte.SIZE; x++) {
      bits = bits << 1 | (isInk(character, x, y) ? 1 : 0);
    }
    return bits;
  }

  private boolean isInk(int character, int x, int y) {
    int line = LINES.indexOf(character);
    if (line < 0) {
      return isInBlock(character, x, Byte.SIZE * y / height);
    }
    int across = Math.floorDiv(x - 3, stem);
    int down = y - (height - 1) / 2;
    boolean cutCorner = across == 0 && down == 0 && ROUNDED.indexOf(character) >= 0;
    return !cutCorner && isOnLine(ARMS[line], across, down);
  }

  /** The point counts in eighths of the character. */
  private static boolean isInBlock(int character, int x, int y) {
    int quarters = QUARTERS.indexOf(character);
    if (quarters >= 0) {
      return (quarters >> x / 4 + y / 4 * 2 & 1) != 0;
    }
    return y >= Byte.SIZE - FROM_BOTTOM.indexOf(character)
        || x < FROM_LEFT.indexOf(character)
        || character == '▔' && y == 0
        || character == '▕' && x == Byte.SIZE - 1;
  }

  /**
   * A heavy line is a band, and a double line is a band with a gap along its middle. The point
   * counts from the centre.
   */
  private static boolean isOnLine(String arms, int x, int y) {
    int[] outward = {-y, x, y, -x};
    boolean solid = false;
    boolean band = false;
    boolean gap = false;
    for (int arm = 0; arm < 4; arm++) {
      int along = outward[arm];
      int aside = Math.abs(outward[(arm + 1) % 4]);
      int left = line(arms, arm + 3);
      int right = line(arms, arm + 1);
      boolean through = line(arms, arm + 2) > 0;
      boolean meetsDouble = left == DOUBLE || right == DOUBLE;
      if (line(arms, arm) == SINGLE) {
        solid |= aside == 0 && along >= (left == DOUBLE && right == DOUBLE && !through ? 1 : 0);
      } else if (line(arms, arm) == DOUBLE) {
        band |= aside <= 1 && along >= (meetsDouble ? -1 : 0);
        gap |= aside == 0 && along >= (meetsDouble || through ? 0 : 1);
      } else if (line(arms, arm) == HEAVY) {
        solid |= aside <= 1 && along >= -1;
      }
    }
    return solid || band && !gap;
  }

  private static int line(String arms, int arm) {
    return arms.charAt(arm % 4) - '0';
  }
}
