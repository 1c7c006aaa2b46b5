package tenprint.machine.pc.video;

import java.util.stream.IntStream;
import tenprint.machine.Chart;
import tenprint.machine.Monitor;
import tenprint.machine.Peripherals;
import tenprint.machine.chart.Grid;
import tenprint.machine.pc.font.Glyphs;

/** The adapter's state: its mode, its pages, and the attribute that text and drawing use. */
public final class Display {
  private final Monitor monitor;
  private final Palette palette;
  private final Cursor cursor = new Cursor();
  private Mode mode;
  private Page[] pages;
  private Page active;
  private int activeNumber;
  private int visibleNumber;
  private int attribute;
  private int border;
  private boolean blinks;

  public Display(Peripherals peripherals) {
    monitor = peripherals.monitor();
    palette = new Palette(monitor);
    setMode(Mode.TEXT_80);
    Raster raster = new Raster(this, peripherals);
    monitor.connect(raster::picture, (x, y) -> raster.background());
    monitor.addChart("palette", this::paletteChart);
    monitor.addChart("font", this::fontChart);
  }

  public Mode mode() {
    return mode;
  }

  /** Starts a mode with blank pages and its own colours. */
  public void setMode(Mode mode) {
    this.mode = mode;
    pages = new Page[mode.pages()];
    palette.resetFor(mode);
    attribute = mode.isText() ? TextPage.PLAIN : mode.maxAttribute();
    border = 0;
    blinks = true;
    setPages(0, 0);
  }

  public Palette palette() {
    return palette;
  }

  public Cursor cursor() {
    return cursor;
  }

  /** The page that is written to. */
  public Page active() {
    return active;
  }

  public int activeNumber() {
    return activeNumber;
  }

  public int visibleNumber() {
    return visibleNumber;
  }

  public void setPages(int activeNumber, int visibleNumber) {
    this.activeNumber = activeNumber;
    this.visibleNumber = visibleNumber;
    active = page(activeNumber);
  }

  public Page page(int number) {
    if (pages[number] == null) {
      pages[number] = mode.isText() ? new TextPage(mode) : new PixelPage(mode);
    }
    return pages[number];
  }

  /** In text: blink, three bits of background and four of foreground. Else the foreground. */
  public int attribute() {
    return attribute;
  }

  public void setAttribute(int attribute) {
    this.attribute = attribute;
  }

  /** The colour round the screen, which a picture leaves out. */
  public int border() {
    return border;
  }

  public void setBorder(int border) {
    this.border = border;
  }

  /** Whether an attribute's top bit blinks the text, or else brightens its background. */
  public void setBlinks(boolean blinks) {
    this.blinks = blinks;
  }

  private Chart paletteChart() {
    int[] rgb = palette.rgb();
    return new Chart(
        Grid.ofColours(palette.size(), attribute -> rgb[attribute]),
        "The colours of this screen mode, as PALETTE and COLOR have left them.");
  }

  private Chart fontChart() {
    int height = mode.cellHeight();
    return new Chart(
        Grid.ofGlyphs(IntStream.rangeClosed(0, 0xFF), height, Glyphs.ofHeight(height)::row),
        "The font of this screen mode, by the codes of CHR$.");
  }

  boolean blinks() {
    return blinks;
  }

  /** Something has changed that a transcript cannot show. */
  public void markDrawn() {
    monitor.markDrawn();
  }

  /** Text was written or cleared. A transcript tells all of it only if it is grey on black. */
  public void markWritten() {
    if (!mode.isText() || attribute != TextPage.PLAIN) {
      monitor.markDrawn();
    }
  }

  /** Rows of the screen were cleared. */
  public void markCleared() {
    markWritten();
    monitor.countClearing();
  }
}
