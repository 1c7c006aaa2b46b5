package tenprint.web.substitute;

import java.util.List;
import tenprint.machine.Fault;

/** A browser has no ImageIO. */
final class GifWriter {
  private GifWriter() {}

  static byte[] write(List<?> frames) {
    throw new Fault(
        "Not in a browser",
        "A GIF cannot be written in a browser. The kernel on a computer can write one.");
  }
}
