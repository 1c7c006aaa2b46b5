package tenprint.machine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

/**
 * Shows a machine's video, and tracks whether the screen holds anything that the transcript lacks.
 */
public final class Monitor {
  /** How many frames a frame loop runs unless it is told otherwise. */
  public static final int DEFAULT_FRAMES = 120;

  private static final int PIXELS_A_SCREEN = 320 * 200;

  private final Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
  private Supplier<Picture> video;
  private IntBinaryOperator background = (x, y) -> 0;
  private Runnable onAnimation = () -> {};
  private boolean drawn;
  private long pixelsPainted;
  private long frames = DEFAULT_FRAMES;

  public void connect(Supplier<Picture> video) {
    this.video = video;
  }

  /** Connects a video whose {@link #background} may be other than black. */
  public void connect(Supplier<Picture> video, IntBinaryOperator background) {
    this.video = video;
    this.background = background;
  }

  /** The colour that a pixel of the picture has where nothing is drawn. */
  public int background(int x, int y) {
    return background.applyAsInt(x, y);
  }

  /** The screen as it is now. Rendering it changes nothing that a program can observe. */
  public Picture picture() {
    return video.get();
  }

  /** Offers a picture of something that the machine holds, under a name such as "font". */
  public void addChart(String name, Supplier<Chart> chart) {
    charts.put(name, chart);
  }

  public Map<String, Supplier<Chart>> charts() {
    return Collections.unmodifiableMap(charts);
  }

  /** The machine drew, positioned, coloured or wrote video memory. */
  public void markDrawn() {
    drawn = true;
  }

  /** Whether the machine has drawn since this was last asked. */
  public boolean takeDrawn() {
    boolean was = drawn;
    drawn = false;
    return was;
  }

  /** Counts the pixels of a filled area, which may take far more real time than machine time. */
  public void countPainted(int pixels) {
    pixelsPainted += pixels;
  }

  public void countClearing() {
    countPainted(PIXELS_A_SCREEN);
  }

  /** How much has been cleared and filled since power-on, in whole screens. */
  public long screensPainted() {
    return pixelsPainted / PIXELS_A_SCREEN;
  }

  /** The machine is starting a frame loop, so what follows is best shown as an animation. */
  public void startAnimation() {
    onAnimation.run();
  }

  public void onAnimation(Runnable listener) {
    onAnimation = listener;
  }

  /** How many frames a frame loop should run. */
  public long frames() {
    return frames;
  }

  public void setFrames(long frames) {
    this.frames = frames;
  }
}
