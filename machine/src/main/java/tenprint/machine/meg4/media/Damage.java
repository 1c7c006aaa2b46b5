package tenprint.machine.meg4.media;

import tenprint.machine.Fault;

/** A file that cannot be read, with the cause. */
final class Damage extends Fault {
  private static final long serialVersionUID = 1;

  Damage(String cause) {
    super("Damaged file", cause);
  }

  static void unless(boolean sound, String cause) {
    if (!sound) {
      throw new Damage(cause);
    }
  }

  /** The same, said to be in one part of a larger file. */
  Damage in(String part) {
    return new Damage(part + ": " + getMessage());
  }
}
