package tenprint.notebook.cell;

import java.util.function.Function;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Observer;
import tenprint.interpreter.Outcome;
import tenprint.jupyter.Frontend;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Monitor;
import tenprint.notebook.output.AudioPlayer;
import tenprint.notebook.output.Outputs;
import tenprint.notebook.output.Ticker;
import tenprint.notebook.report.Profile;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.Settings;

/** A cell's use of one machine. It applies the cell's settings, and undoes them at the end. */
final class Run {
  private final Machine machine;
  private final Clock clock;
  private final Ticker ticker;
  private final Debugging debugging;
  private final Settings settings;
  private final Outputs outputs;
  private boolean started;
  private boolean ended;
  private Clock.Alarm timeLimit;
  private Profile profile;

  Run(Session session, Frontend frontend, Settings settings) {
    this.settings = settings;
    machine = session.machine();
    clock = machine.peripherals().clock();
    ticker = session.ticker();
    debugging = session.debugging();
    outputs = new Outputs(machine, frontend);
    machine.attach(outputs);
    frontend.onInterrupt(this::interrupt);
    frontend.runTasksThrough(clock::post);
  }

  Outputs outputs() {
    return outputs;
  }

  Outcome perform(Function<Interpreter, Outcome> work) {
    if (!started) {
      start();
    }
    ended = false;
    Outcome outcome = work.apply(machine.basic());
    ended = outcome.pause().isEmpty();
    return outcome;
  }

  /**
   * Sets the interpreter's observers: the profiler, if any, and the debugger, unless it is null.
   */
  void watch(Observer debugger) {
    if (profile == null || debugger == null) {
      machine.basic().observe(profile == null ? debugger : profile);
    } else {
      machine.basic().observe(profile.andThen(debugger));
    }
  }

  /** Shows the cell's last outputs, whether it succeeded or not. */
  void finish() {
    ticker.stop();
    debugging.end();
    machine.basic().observe(null);
    try {
      if (timeLimit != null) {
        timeLimit.cancel();
      }
      if (profile != null) {
        profile.stop();
      }
      outputs.finishPicture();
      windDown();
    } finally {
      outputs.closeView(ended);
      machine.detach();
    }
  }

  private void interrupt() {
    if (!settings.keepSound) {
      machine.peripherals().speaker().recordAtMost(AudioPlayer.SECONDS_AFTER_INTERRUPT);
    }
    clock.stop(Break.Reason.INTERRUPT);
  }

  private void start() {
    if (settings.frames.isPresent() && !machine.dialect().hasFrameLoop()) {
      throw new Fault(
          "No frame loop",
          "%frames counts the frames of a loop routine, which this machine lacks. Try %seconds.");
    }
    started = true;
    long frames = settings.play ? Long.MAX_VALUE : Monitor.DEFAULT_FRAMES;
    machine.peripherals().monitor().setFrames(settings.frames.orElse(frames));
    if (settings.timeLimit.isPresent()) {
      long end = clock.now() + settings.timeLimit.getAsLong();
      timeLimit = clock.at(end, () -> clock.stop(Break.Reason.TIME_UP));
    }
    if (settings.profile) {
      profile = new Profile(clock);
    }
    debugging.begin(this);
    outputs.start(settings);
    if (!settings.play) {
      ticker.start(clock, outputs::tick);
    }
  }

  /** The last outputs are shown even if the machine fails to write a file that is still open. */
  private void windDown() {
    try {
      if (started) {
        clock.cancelStop();
        machine.basic().finish();
      }
    } catch (Break interrupted) {
      // What has sounded so far is kept, and the cell reports the interrupt.
    } finally {
      outputs.finish();
      if (profile != null) {
        outputs.show(profile.table());
      }
    }
  }
}
