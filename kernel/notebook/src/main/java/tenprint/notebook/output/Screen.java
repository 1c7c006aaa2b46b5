package tenprint.notebook.output;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import tenprint.jupyter.Bundle;
import tenprint.jupyter.Frontend;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;
import tenprint.media.Gif;
import tenprint.media.Png;
import tenprint.media.Recorder;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.ScreenMode;
import tenprint.notebook.state.Settings;

/** A cell's picture: one output, updated in place, that ends as the last screen or an animation. */
final class Screen {
  /** How long an animation may go on being encoded after an interrupt. */
  private static final long GRACE_NANOS = 50_000_000;

  private static final int LARGE_BYTES = 1 << 20;

  private final Machine machine;
  private final Monitor monitor;
  private final Frontend frontend;
  private boolean wanted;
  private Frontend.Display display;
  private Picture shown;
  private Picture last;
  private Recorder recorder;
  private boolean played;
  private boolean covered;
  private long lastUninterrupted;

  Screen(Machine machine, Frontend frontend) {
    this.machine = machine;
    this.frontend = frontend;
    monitor = machine.peripherals().monitor();
  }

  /**
   * A cell with {@code %play} always has a picture, which is animated only with {@code %record}.
   */
  void start(Settings settings) {
    played = settings.play;
    wanted = played || machine.screenMode() == ScreenMode.ON;
    if (!played) {
      monitor.onAnimation(this::onAnimation);
    }
    if (settings.record) {
      record();
    }
  }

  /** Whether there is a picture to show that has no place among the outputs yet. */
  boolean needsPlace() {
    return display == null
        && (wanted || monitor.takeDrawn() && machine.screenMode() != ScreenMode.OFF);
  }

  /** Reserves the picture's place before the next output. It is not encoded until that comes. */
  void reservePlace() {
    display = frontend.newDisplay();
  }

  /** Shows the picture if its place is only reserved, since something is about to follow it. */
  void takePlace() {
    if (shown == null) {
      refresh();
    }
  }

  /** Shows the picture with a live view added. The view then updates itself. */
  void cover(UnaryOperator<Bundle> addLiveForm) {
    display.show(addLiveForm.apply(still(monitor.picture())));
    covered = true;
  }

  boolean isCovered() {
    return covered;
  }

  void uncover() {
    covered = false;
    shown = null;
    refresh();
  }

  void refresh() {
    if (display != null && !covered) {
      update(monitor.picture());
    }
  }

  /** Refreshes at a moment that the program did not choose, perhaps in mid-frame. */
  void tick() {
    Optional.ofNullable(recorder)
        .flatMap(Recorder::latest)
        .ifPresentOrElse(this::update, this::refresh);
  }

  /** Shows the screen as it is now, in an output that later drawing leaves alone. */
  void snapshot() {
    if (display == null || recorder != null || played) {
      takePlace();
      frontend.show(still(monitor.picture()));
    } else {
      refresh();
      release();
    }
  }

  void finish() {
    monitor.onAnimation(() -> {});
    lastUninterrupted = System.nanoTime();
    Optional<byte[]> animation =
        recorder == null ? Optional.empty() : recorder.finish(this::isLate);
    if (animation.isEmpty() || !showAnimation(animation.get())) {
      refresh();
      last = shown;
    }
    release();
  }

  /** The cell's last picture, which notes that ring on after it do not change. */
  Picture last() {
    return last == null ? monitor.picture() : last;
  }

  Optional<Gif> gif() {
    return Optional.ofNullable(recorder).map(Recorder::gif);
  }

  /** Whether it was shown. An interrupt does not wait for a large one. */
  private boolean showAnimation(byte[] apng) {
    Bundle bundle = new Bundle(caption("Animation", monitor.picture()));
    if (apng.length > LARGE_BYTES) {
      return display.offer(() -> bundle.withPng(apng));
    }
    display.show(bundle.withPng(apng));
    return true;
  }

  private void update(Picture picture) {
    if (shown == null || !Arrays.equals(shown.pixels(), picture.pixels())) {
      display.show(still(picture));
      shown = picture;
    }
  }

  private void release() {
    display = null;
    shown = null;
    wanted = false;
    monitor.takeDrawn();
  }

  private void onAnimation() {
    if (recorder == null && machine.screenMode() != ScreenMode.OFF) {
      record();
    }
  }

  private void record() {
    wanted = true;
    recorder = new Recorder(machine.peripherals().clock(), monitor);
  }

  private boolean isLate() {
    if (!frontend.isInterrupted()) {
      lastUninterrupted = System.nanoTime();
    }
    return System.nanoTime() - lastUninterrupted > GRACE_NANOS;
  }

  private static Bundle still(Picture picture) {
    return new Bundle(caption("Screen", picture)).withPng(Png.encode(picture));
  }

  private static String caption(String what, Picture picture) {
    return "[" + what + ", " + picture.width() + " by " + picture.height() + " pixels]";
  }
}
