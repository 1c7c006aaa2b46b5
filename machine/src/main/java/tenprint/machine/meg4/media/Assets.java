package tenprint.machine.meg4.media;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** The kinds in which these differ from a fresh console's. */
  public Set<AssetKind> kinds() {
    Assets fresh = new Assets();
    return Stream.of(AssetKind.values())
        .filter(kind -> !Arrays.deepEquals(content(kind), fresh.content(kind)))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(AssetKind.class)));
  }

  /**
   * The newer assets, but with the palette, effects, map and sprites as they are here, except in
   * the bytes that changed since the older ones.
   */
  public Assets withChanges(Assets older, Assets newer) {
    Assets merged = new Assets();
    copy(newer.memory, merged.memory);
    merged.overlays.putAll(newer.overlays);
    for (int at = Address.MAP_BANK; at < Address.WAVE_WINDOW; at++) {
      if (older.memory.getByte(at) == newer.memory.getByte(at)) {
        merged.memory.setByte(at, memory.getByte(at));
      }
    }
    return merged;
  }

  public Memory memory() {
    return memory;
  }

  SortedMap<Integer, byte[]> overlays() {
    return overlays;
  }

  /** Replaces a waveform's or a track's bank with as much of the content as fits. */
  static void fill(byte[] bank, byte[] content) {
    System.arraycopy(Arrays.copyOf(content, bank.length), 0, bank, 0, bank.length);
  }

  private Object[] content(AssetKind kind) {
    Banks banks = memory.banks();
    return switch (kind) {
      case SPRITES -> new Object[] {memory.read(Address.SPRITES, SHEET_SIZE)};
      case MAP -> new Object[] {memory.read(Address.MAP, MAP_SIZE)};
      case PALETTE -> new Object[] {memory.read(Address.PALETTE, PALETTE_SIZE)};
      case FONT ->
          new Object[] {IntStream.range(0, Banks.GLYPHS).mapToLong(banks::glyph).toArray()};
      case SOUNDS ->
          new Object[] {
            memory.read(Address.EFFECTS, EFFECTS_SIZE),
            IntStream.rangeClosed(1, Banks.WAVES).mapToObj(banks::wave).toArray()
          };
      case MUSIC -> IntStream.range(0, Banks.TRACKS).mapToObj(banks::track).toArray();
      case OVERLAYS -> overlays.values().toArray();
    };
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
