package tenprint.web.substitute;

import tenprint.machine.Fault;
import tenprint.machine.meg4.memory.Memory;

/** A browser's worker has no XML parser. */
final class TiledMap {
  private TiledMap() {}

  static void read(String text, Memory memory) {
    throw new Fault("Not in a browser", "A Tiled map cannot be read in a browser.");
  }
}
