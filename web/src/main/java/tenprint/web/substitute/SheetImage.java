package tenprint.web.substitute;

import tenprint.machine.Fault;
import tenprint.machine.meg4.memory.Memory;

/** A browser has no ImageIO. */
final class SheetImage {
  private SheetImage() {}

  static void read(byte[] png, Memory memory) {
    throw new Fault("Not in a browser", "A PNG sprite sheet cannot be read in a browser.");
  }
}
