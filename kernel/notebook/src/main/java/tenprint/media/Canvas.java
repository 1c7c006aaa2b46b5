package tenprint.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import tenprint.media.Patch.Box;

/** The image that patches are scaled onto, and its pixels as PNG compresses them. */
record Canvas(int width, int height, Palette palette) {
  private static final byte FILTER_NONE = 0;
  private static final byte FILTER_UP = 2;
  private static final int OPAQUE = 0xFF;
  private static final int BUFFER_BYTES = 8192;

  /** Where a patch lands. A screen of another size is stretched to fit. */
  Box place(Patch patch) {
    Box box = patch.box();
    return new Box(
        across(patch, box.left()),
        down(patch, box.top()),
        across(patch, box.right()),
        down(patch, box.bottom()));
  }

  /** Whether any of a patch can be seen. */
  boolean shows(Patch patch) {
    Box box = place(patch);
    return box.width() > 0 && box.height() > 0;
  }

  /** A patch's pixels where it lands, row by row: palette indexes, or else RGBA. */
  int[] samples(Patch patch) {
    Box target = place(patch);
    int[] samples = new int[target.width() * target.height()];
    int[] row = new int[target.width()];
    int run = 0;
    for (int y = patch.box().top(); y < patch.box().bottom(); y++) {
      run = expand(patch, run, row);
      for (int line = down(patch, y); line < down(patch, y + 1); line++) {
        System.arraycopy(row, 0, samples, (line - target.top()) * row.length, row.length);
      }
    }
    return samples;
  }

  byte[] compress(Patch patch, int level) {
    Deflater deflater = new Deflater(level);
    try {
      deflater.setInput(scanlines(patch));
      deflater.finish();
      ByteArrayOutputStream compressed = new ByteArrayOutputStream();
      byte[] buffer = new byte[BUFFER_BYTES];
      while (!deflater.finished()) {
        compressed.write(buffer, 0, deflater.deflate(buffer));
      }
      return compressed.toByteArray();
    } finally {
      deflater.end();
    }
  }

  /** A row that scaling repeats is written as "the same as above", which is all zeros. */
  private byte[] scanlines(Patch patch) {
    Box target = place(patch);
    int stride = 1 + (target.width() * palette.bitsPerPixel() + Byte.SIZE - 1) / Byte.SIZE;
    byte[] lines = new byte[stride * target.height()];
    int[] row = new int[target.width()];
    int run = 0;
    for (int y = patch.box().top(); y < patch.box().bottom(); y++) {
      run = expand(patch, run, row);
      int first = down(patch, y) - target.top();
      for (int line = first; line < down(patch, y + 1) - target.top(); line++) {
        lines[line * stride] = line == first ? FILTER_NONE : FILTER_UP;
        if (line == first) {
          pack(row, lines, line * stride + 1);
        }
      }
    }
    return lines;
  }

  /** Fills a row with the samples of the runs from the given one on, and returns the next row's. */
  private int expand(Patch patch, int firstRun, int[] row) {
    int[] runs = patch.runs();
    int origin = across(patch, patch.box().left());
    int run = firstRun;
    int filled = 0;
    for (int x = patch.box().left(); x < patch.box().right(); run += 2) {
      x += runs[run];
      int end = across(patch, x) - origin;
      Arrays.fill(row, filled, end, sample(runs[run + 1]));
      filled = end;
    }
    return run;
  }

  private int sample(int colour) {
    if (palette.isIndexed()) {
      return palette.indexOf(colour);
    }
    return colour == Png.CLEAR ? 0 : colour << Byte.SIZE | OPAQUE;
  }

  private void pack(int[] row, byte[] lines, int start) {
    int bits = palette.bitsPerPixel();
    if (bits == Integer.SIZE) {
      ByteBuffer.wrap(lines).position(start).asIntBuffer().put(row);
      return;
    }
    for (int x = 0, bit = 0; x < row.length; x++, bit += bits) {
      lines[start + (bit >> 3)] |= (byte) (row[x] << Byte.SIZE - bits - (bit & 7));
    }
  }

  private int across(Patch patch, int x) {
    return x * width / patch.screenWidth();
  }

  private int down(Patch patch, int y) {
    return y * height / patch.screenHeight();
  }
}
