package tenprint.machine.mc1000.board;

/** The AY-3-8910's noise: a 17-bit shift register, averaged over each sample. */
final class Noise {
  private int register = 1;
  private double untilShift = 1;

  /** The mean level, from -1 to 1, over the next so many shifts. */
  double next(double shifts) {
    double sum = 0;
    double left = shifts;
    while (left >= untilShift) {
      sum += untilShift * level();
      left -= untilShift;
      untilShift = 1;
      register = register >> 1 | ((register ^ register >> 3) & 1) << 16;
    }
    untilShift -= left;
    return (sum + left * level()) / shifts;
  }

  private int level() {
    return (register & 1) * 2 - 1;
  }
}
