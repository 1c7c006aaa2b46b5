package tenprint.web.substitute;

import tenprint.machine.Clock;
import tenprint.machine.Fault;

/** A browser has no Java Sound. */
record Signal(short[] samples, double rate) {
  static Signal of(byte[] wav, Clock clock) {
    throw new Fault("Not in a browser", "A WAV tape cannot be read in a browser.");
  }
}
