package tenprint.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import tenprint.machine.Picture;

/** An animation as the frames of a GIF, each of which paints over the one before. */
public final class Gif {
  /** Browsers slow down a frame of under two centiseconds, so only every other tick is shown. */
  private static final int SHORTEST_TICKS = 2;

  private static final int CENTISECONDS = 100;
  private static final int LONGEST_DELAY = 0xFFFF;

  private final List<Frame> frames = new ArrayList<>();
  private final Picture last;
  private Picture shown;
  private long ticks;

  /** A patch that is shown from one tick until another. */
  record Frame(Patch patch, Canvas canvas, long start, long end) {
    Patch.Box box() {
      return canvas.place(patch);
    }

    /** Rounding the two ends, and not the length, keeps the errors from adding up. */
    long centiseconds() {
      return Math.min(LONGEST_DELAY, rounded(end) - rounded(start));
    }

    private static long rounded(long tick) {
      return Math.round((double) tick * CENTISECONDS / Animation.TICKS_PER_SECOND);
    }
  }

  /** Takes the patches of screens that are {@code interval} ticks apart, and the last screen. */
  Gif(List<Patch> patches, long interval, Picture last) {
    this.last = last;
    Picture screen = null;
    long waiting = 0;
    for (Patch patch : patches) {
      screen = patch.appliedTo(screen);
      waiting += interval;
      if (waiting >= SHORTEST_TICKS) {
        show(screen, waiting);
        waiting = 0;
      }
    }
    if (!Patch.between(shown, last).isEmpty()) {
      show(last, SHORTEST_TICKS);
    }
  }

  /** Whether nothing moves in it. */
  public boolean isStill() {
    return frames.size() == 1;
  }

  public byte[] encode() {
    try {
      return GifWriter.write(frames);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A screen on which nothing can be seen to change only lengthens the frame before it. */
  private void show(Picture screen, long duration) {
    Patch patch = Patch.between(shown, screen);
    Canvas canvas = Png.canvas(last, Png.scale(last), new Palette(List.of(patch)));
    if (canvas.shows(patch)) {
      frames.add(new Frame(patch, canvas, ticks, ticks + duration));
    } else {
      Frame held = frames.remove(frames.size() - 1);
      frames.add(new Frame(held.patch, held.canvas, held.start, ticks + duration));
    }
    shown = screen;
    ticks += duration;
  }
}
