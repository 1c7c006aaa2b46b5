package tenprint.machine;

/** Everything that a machine is plugged into, and all that its user sees of it. */
public record Peripherals(
    Clock clock,
    Teletype teletype,
    Keyboard keyboard,
    Mouse mouse,
    Monitor monitor,
    Speaker speaker,
    Storage storage,
    Entropy entropy) {

  /** A fresh set, at time zero. */
  public static Peripherals of(Teletype teletype, Storage storage) {
    Clock clock = new Clock();
    return new Peripherals(
        clock,
        teletype,
        new Keyboard(clock, teletype),
        new Mouse(),
        new Monitor(),
        new Speaker(clock),
        storage,
        new Entropy());
  }
}
