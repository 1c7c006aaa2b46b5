package tenprint.machine.atari.video;

import static tenprint.machine.atari.memory.Locations.CHBAS;

import java.util.stream.IntStream;
import tenprint.machine.Chart;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.chart.Grid;

/** Numbered pictures of the Atari's colours, and of the font that is in use. */
final class Charts {
  private static final int COLOURS = 256;
  private static final int GLYPH_HEIGHT = 8;
  private static final int FONT_SIZE = Atascii.INVERSE * GLYPH_HEIGHT;

  private Charts() {}

  static Chart palette() {
    return new Chart(
        Grid.ofColours(COLOURS, Palette::rgb),
        "The colours. Each number is 16 * hue + luminance, and only GRAPHICS 9 shows the odd ones.");
  }

  static Chart font(Memory memory) {
    int font = memory.get(CHBAS) << Byte.SIZE & -FONT_SIZE;
    return new Chart(
        Grid.ofGlyphs(
            IntStream.range(0, Atascii.INVERSE),
            GLYPH_HEIGHT,
            (code, y) -> memory.get(font + Atascii.toInternal(code) * GLYPH_HEIGHT + y)),
        "The font that is in use, by the codes of CHR$. Add 128 for inverse.");
  }
}
