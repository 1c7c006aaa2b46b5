package tenprint.machine.meg4.art;

import java.util.BitSet;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;

/**
 * The imported parts of the map and the sprite sheet, as their user made them. A game changes them
 * in memory, as when it takes a coin off the map, and this copy undoes that. A change that is made
 * while no game is running is the user's own, and is kept.
 */
public final class Originals {
  private final Memory memory;
  private final BitSet imported = new BitSet();
  private final byte[] original = new byte[Address.WAVE_WINDOW];
  private final byte[] lastSeen = new byte[Address.WAVE_WINDOW];
  private boolean playing;

  public Originals(Memory memory) {
    this.memory = memory;
  }

  /** Says whether the changes from now on are a game's. */
  public void setPlaying(boolean playing) {
    keepEdits();
    this.playing = playing;
  }

  /** Writes the originals into the console's memory, or into a copy of it. */
  public void restore(Memory target) {
    keepEdits();
    imported.stream().forEach(address -> target.setByte(address, original[address]));
  }

  void set(int address, int value) {
    memory.setByte(address, value);
    imported.set(address);
    original[address] = (byte) value;
    lastSeen[address] = (byte) value;
  }

  private void keepEdits() {
    for (int at = imported.nextSetBit(0); at >= 0; at = imported.nextSetBit(at + 1)) {
      byte now = (byte) memory.getByte(at);
      if (!playing && now != lastSeen[at]) {
        original[at] = now;
      }
      lastSeen[at] = now;
    }
  }
}
