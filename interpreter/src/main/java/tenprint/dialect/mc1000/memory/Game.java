package tenprint.dialect.mc1000.memory;

import tenprint.dialect.mc1000.syntax.Tokens;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.program.Listing;
import tenprint.engine.tree.Callable;
import tenprint.interpreter.Outcome;
import tenprint.interpreter.Source;
import tenprint.machine.mc1000.tape.Cassette;
import tenprint.machine.mc1000.tape.Tape;

/** A game in machine code. It takes BASIC's memory, so anything but CONT starts BASIC again. */
public final class Game {
  private static final String CONT = String.valueOf(Tokens.of("CONT"));

  private final NumberedBasic basic;
  private final Cassette cassette;
  private final MachineCalls calls;
  private final MemoryImage image;
  private final Runnable reset;
  private Tape inserted;
  private Tape loaded;

  public Game(
      NumberedBasic basic,
      Cassette cassette,
      MachineCalls calls,
      MemoryImage image,
      Runnable reset) {
    this.basic = basic;
    this.cassette = cassette;
    this.calls = calls;
    this.image = image;
    this.reset = reset;
  }

  public boolean isLoaded() {
    return loaded != null;
  }

  /** The loaded game, as a {@code .cas} file. */
  public byte[] toCas() {
    return loaded.toCas();
  }

  /** Plays a tape that need not be in the folder. */
  public Outcome play(Tape tape) {
    inserted = tape;
    try {
      return basic.enter(Source.of("TLOAD"));
    } finally {
      inserted = null;
    }
  }

  /** TLOAD. */
  @Callable
  public void play() {
    calls.run(0, this::start);
  }

  /** Loads the game, and readies the processor for it. */
  void start() {
    Tape tape = inserted != null ? inserted : cassette.loadGame();
    calls.code().startGame(tape);
    image.setWatching(false);
    loaded = tape;
  }

  /** Quits the game, unless the typed line that is about to run is CONT. */
  public void quitUnlessContinued(Listing typed) {
    if (isLoaded() && !typed.start().line().text().strip().equals(CONT)) {
      quit();
    }
  }

  public void quit() {
    if (isLoaded()) {
      reset.run();
      basic
          .peripherals()
          .teletype()
          .note("The game had all the memory, so BASIC has started anew.");
    }
  }

  /** Notes that no game is loaded any more. */
  public void forget() {
    loaded = null;
  }
}
