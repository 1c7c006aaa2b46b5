package tenprint.machine.mc1000.board;

/** The AY-3-8910's envelope: ramps of sixteen steps, strung together as a shape's bits say. */
final class Envelope {
  private static final int HOLD = 1;
  private static final int ALTERNATE = 2;
  private static final int ATTACK = 4;
  private static final int CONTINUE = 8;
  private static final int STEPS = 16;
  private static final int TOP = STEPS - 1;

  private int shape;
  private double position = STEPS;

  void restart(int shape) {
    this.shape = shape;
    position = 0;
  }

  void advance(double steps) {
    position += steps;
  }

  int level() {
    if (isHolding()) {
      return has(CONTINUE) && has(ATTACK) != has(ALTERNATE) ? TOP : 0;
    }
    long step = (long) position;
    boolean turned = has(ALTERNATE) && step / STEPS % 2 == 1;
    int height = (int) (step % STEPS);
    return has(ATTACK) != turned ? height : TOP - height;
  }

  /** Whether the level will stay at zero. */
  boolean hasDied() {
    return isHolding() && level() == 0;
  }

  private boolean isHolding() {
    return position >= STEPS && (has(HOLD) || !has(CONTINUE));
  }

  private boolean has(int bit) {
    return (shape & bit) != 0;
  }
}
