package tenprint.media;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import tenprint.machine.Picture;

/**
 * Screens taken at even intervals, each kept as its difference from the one before. When there are
 * too many, or their file would be too large, every other one is dropped and the interval doubles.
 */
final class Animation {
  static final int TICKS_PER_SECOND = 60;
  static final int MAX_FRAMES = 600;

  /** The size of the largest animation. A notebook holds it, and a browser has to open that. */
  static final int MAX_FILE_BYTES = 5 << 20;

  /** The most memory that the patches may take. */
  private static final long MAX_BYTES = 64 << 20;

  private List<Patch> patches = new ArrayList<>();
  private Picture latest;
  private long bytes;
  private long interval = 1;

  /** A patch, and how many ticks pass before the next. */
  private record Frame(Patch patch, long ticks) {}

  /** The tick at which the next screen is to be taken. */
  long nextTick() {
    return (patches.size() + 1) * interval;
  }

  Optional<Picture> latest() {
    return Optional.ofNullable(latest);
  }

  /** Returns false if it was cancelled while dropping frames, and so has no room for more. */
  boolean add(Picture screen, BooleanSupplier cancelled) {
    keep(screen);
    if (patches.size() <= MAX_FRAMES && bytes <= MAX_BYTES) {
      return true;
    }
    Optional<Animation> thinner = thinned(cancelled);
    thinner.ifPresent(this::become);
    return thinner.isPresent();
  }

  Gif gif(Picture last) {
    return new Gif(patches, interval, last);
  }

  /**
   * The animation as APNG, with the last screen as its default image. Empty if nothing moved, or if
   * it is cancelled.
   */
  Optional<byte[]> encode(Picture last, BooleanSupplier cancelled) {
    Patch still = Patch.whole(last);
    Canvas canvas = canvas(last, still);
    List<Frame> frames = frames(last, canvas);
    if (frames.size() < 2) {
      return Optional.empty();
    }
    PngWriter png = new PngWriter(canvas);
    png.announceFrames(frames.size());
    png.image(still);
    for (int i = 0; i < frames.size(); i++) {
      if (cancelled.getAsBoolean()) {
        return Optional.empty();
      }
      png.frame(frames.get(i).patch, frames.get(i).ticks, TICKS_PER_SECOND);
      if (png.size() > MAX_FILE_BYTES && patches.size() > 1) {
        return thinnedBy((double) frames.size() / (i + 1), cancelled)
            .flatMap(thinner -> thinner.encode(last, cancelled));
      }
    }
    return Optional.of(png.finish());
  }

  /** Halves the number of frames at least once, and until it has fallen by the factor. */
  private Optional<Animation> thinnedBy(double factor, BooleanSupplier cancelled) {
    return thinned(cancelled)
        .flatMap(
            half ->
                factor <= 2 || half.patches.size() < 2
                    ? Optional.of(half)
                    : half.thinnedBy(factor / 2, cancelled));
  }

  private void keep(Picture screen) {
    Patch patch = Patch.between(latest, screen);
    patches.add(patch);
    bytes += patch.bytes();
    latest = screen;
  }

  /** A copy with every other screen, unless it is cancelled. */
  private Optional<Animation> thinned(BooleanSupplier cancelled) {
    Animation half = new Animation();
    half.interval = 2 * interval;
    for (int i = 0; i + 1 < patches.size(); i += 2) {
      if (cancelled.getAsBoolean()) {
        return Optional.empty();
      }
      half.keep(patches.get(i + 1).appliedTo(patches.get(i).appliedTo(half.latest)));
    }
    return Optional.of(half);
  }

  private void become(Animation other) {
    patches = other.patches;
    latest = other.latest;
    bytes = other.bytes;
    interval = other.interval;
  }

  private Canvas canvas(Picture last, Patch still) {
    List<Patch> all = new ArrayList<>(patches);
    all.add(still);
    all.add(Patch.between(latest, last));
    return Png.canvas(last, Png.scale(last), new Palette(all));
  }

  /** A screen on which nothing can be seen to change only lengthens the frame before it. */
  private List<Frame> frames(Picture last, Canvas canvas) {
    List<Frame> frames = new ArrayList<>();
    for (Patch patch : patches) {
      if (canvas.shows(patch)) {
        frames.add(new Frame(patch, interval));
      } else {
        Frame held = frames.remove(frames.size() - 1);
        frames.add(new Frame(held.patch, held.ticks + interval));
      }
    }
    Patch ending = Patch.between(latest, last);
    if (canvas.shows(ending)) {
      if (frames.size() == MAX_FRAMES) {
        frames.remove(MAX_FRAMES - 1);
        ending = Patch.whole(last);
      }
      frames.add(new Frame(ending, interval));
    }
    return frames;
  }
}
