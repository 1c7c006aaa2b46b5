package tenprint.machine.meg4.media;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Blocks;
import tenprint.machine.meg4.memory.Memory;

/**
 * A project's pictures, sounds and data, kept in a memory of their own until they are installed.
 */
public final class Assets {
  static final int PALETTE_SIZE = Address.CROP_LEFT - Address.PALETTE;
  static final int EFFECTS_SIZE = Address.MAP - Address.EFFECTS;
  static final int MAP_SIZE = Address.SPRITES - Address.MAP;
  static final int SHEET_SIZE = Address.WAVE_WINDOW - Address.SPRITES;

  private final Memory memory = new Memory();
  private final SortedMap<Integer, byte[]> overlays = new TreeMap<>();

  Assets() {}

  /** A copy of what a console holds now. */
  public static Assets of(Memory memory, Blocks blocks) {
    Assets assets = new Assets();
    copy(memory, assets.memory);
    assets.overlays.putAll(blocks.overlays());
    return assets;
  }

  /** Replaces a console's palette, sprites, map, font and sounds, and fills overlays. */
  public void install(Memory console, Blocks blocks) {
    copy(memory, console);
    overlays.forEach(blocks::setOverlay);
  }

  Memory memory() {
    return memory;
  }

  SortedMap<Integer, byte[]> overlays() {
    return overlays;
  }

  /** Replaces a waveform's or a track's bank with as much of the content as fits. */
  static void fill(byte[] bank, byte[] content) {
    System.arraycopy(Arrays.copyOf(content, bank.length), 0, bank, 0, bank.length);
  }

  private static void copy(Memory from, Memory to) {
    to.setByte(Address.MAP_BANK, from.getByte(Address.MAP_BANK));
    to.write(Address.PALETTE, from.read(Address.PALETTE, PALETTE_SIZE));
    to.write(Address.EFFECTS, from.read(Address.EFFECTS, EFFECTS_SIZE + MAP_SIZE + SHEET_SIZE));
    for (int wave = 1; wave <= Banks.WAVES; wave++) {
      fill(to.banks().wave(wave), from.banks().wave(wave));
    }
    for (int track = 0; track < Banks.TRACKS; track++) {
      fill(to.banks().track(track), from.banks().track(track));
    }
    for (int codePoint = 0; codePoint < Banks.GLYPHS; codePoint++) {
      to.banks().setGlyph(codePoint, from.banks().glyph(codePoint));
    }
  }
}
