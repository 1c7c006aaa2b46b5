package tenprint.notebook.source;

/** A line's origin names the file or the cell that it came from. This is the form for cells. */
public final class Origins {
  private static final String CELL_PREFIX = "cell:";

  private Origins() {}

  public static String ofCell(String id) {
    return CELL_PREFIX + id;
  }

  public static boolean isCell(String origin) {
    return origin.startsWith(CELL_PREFIX);
  }
}
