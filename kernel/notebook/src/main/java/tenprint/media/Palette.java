package tenprint.media;

import java.util.Arrays;
import java.util.List;

/** The colours of some patches, in order of appearance, if there are few enough to index. */
final class Palette {
  private static final int MAX_COLOURS = 256;
  private static final int SLOT_BITS = 10;
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final short FREE = -1;

  private final int[] colours = new int[MAX_COLOURS];
  private final short[] slots = new short[1 << SLOT_BITS];
  private int size;
  private boolean indexed = true;

  Palette(List<Patch> patches) {
    Arrays.fill(slots, FREE);
    for (Patch patch : patches) {
      int[] runs = patch.runs();
      for (int run = 1; run < runs.length && indexed; run += 2) {
        add(runs[run]);
      }
    }
  }

  boolean isIndexed() {
    return indexed;
  }

  /** 1, 2, 4 or 8 for an index, and 32 for red, green, blue and alpha. */
  int bitsPerPixel() {
    int bits = 1;
    while (1 << bits < size) {
      bits *= 2;
    }
    return indexed ? bits : Integer.SIZE;
  }

  int indexOf(int colour) {
    return slots[slot(colour)];
  }

  /** The body of a PLTE chunk. */
  byte[] triples() {
    byte[] triples = new byte[3 * size];
    for (int i = 0; i < triples.length; i++) {
      triples[i] = (byte) (colours[i / 3] >> Byte.SIZE * (2 - i % 3));
    }
    return triples;
  }

  /** The body of a tRNS chunk, which ends with the clear colour; empty if there is none. */
  byte[] alphas() {
    byte[] alphas = new byte[indexOf(Png.CLEAR) + 1];
    Arrays.fill(alphas, 0, Math.max(0, alphas.length - 1), (byte) 0xFF);
    return alphas;
  }

  private void add(int colour) {
    int slot = slot(colour);
    if (slots[slot] == FREE) {
      indexed = size < MAX_COLOURS;
      if (indexed) {
        colours[size] = colour;
        slots[slot] = (short) size++;
      }
    }
  }

  private int slot(int colour) {
    int slot = colour * GOLDEN_RATIO >>> Integer.SIZE - SLOT_BITS;
    while (slots[slot] != FREE && colours[slots[slot]] != colour) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }
}
