package tenprint.machine.atari.video;

import static tenprint.machine.atari.memory.Locations.COLBK;
import static tenprint.machine.atari.memory.Locations.COLPF0;
import static tenprint.machine.atari.memory.Locations.COLPM0;
import static tenprint.machine.atari.memory.Locations.PRIOR;

import tenprint.machine.Picture;

/** Colours ANTIC's signal and lays the players and missiles over it. */
final class Gtia {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 192;
  private static final int TOP_LINE = 32;
  private static final int LEFT_CLOCK = 48;
  private static final int FIFTH_PLAYER = 0x10;
  private static final int HUE = 0xF0;
  private static final int LUMINANCE = 0x0F;

  /** The top two bits of the priority register choose among these; the fourth is hues. */
  private static final int NORMAL = 0;

  private static final int SHADES = 1;
  private static final int REGISTERS = 2;

  private final Registers registers;
  private final Antic antic;
  private final Sprites sprites;

  Gtia(Registers registers, Antic antic, Sprites sprites) {
    this.registers = registers;
    this.antic = antic;
    this.sprites = sprites;
  }

  Picture picture() {
    int[] pixels = new int[WIDTH * HEIGHT];
    int at = 0;
    registers.startFrame();
    for (int line = TOP_LINE; line < TOP_LINE + HEIGHT; line++) {
      registers.advanceTo(line);
      boolean crossed = sprites.load(line);
      for (int clock = LEFT_CLOCK; clock < LEFT_CLOCK + WIDTH / 2; clock++) {
        int signal = signal(line, clock);
        int colour = colour(line, clock, signal, crossed ? sprites.at(clock) : 0);
        pixels[at++] = Palette.rgb(lit(colour, signal & Antic.LEFT_LIT));
        pixels[at++] = Palette.rgb(lit(colour, signal & Antic.RIGHT_LIT));
      }
    }
    return new Picture(WIDTH, HEIGHT, pixels);
  }

  /** The colour of a pixel of the picture, were nothing drawn on it. */
  int blank(int x, int y) {
    registers.startFrame();
    for (int line = TOP_LINE; line <= TOP_LINE + y; line++) {
      registers.advanceTo(line);
    }
    boolean isHighResolution =
        (signal(TOP_LINE + y, LEFT_CLOCK + x / 2) & Antic.HIGH_RESOLUTION) != 0;
    return Palette.rgb(
        switch (mode()) {
          case NORMAL -> register(isHighResolution ? COLPF0 + 2 : COLBK);
          case SHADES -> register(COLBK);
          case REGISTERS -> register(COLPM0);
          default -> register(COLBK) & HUE;
        });
  }

  /** The playfield that an object would hit. In high resolution, only lit pixels count. */
  int obstacle(int line, int clock) {
    int signal = signal(line, clock);
    return signal == (Antic.HIGH_RESOLUTION | Antic.PF2) ? 0 : signal & Antic.PLAYFIELD;
  }

  /** In GTIA's own modes there is no playfield, but for the pixels that choose its registers. */
  private int signal(int line, int clock) {
    if (mode() == NORMAL) {
      return antic.signal(line, clock);
    }
    int pixel = mode() == REGISTERS ? widePixel(line, clock) : 0;
    return (pixel & 4) == 0 ? 0 : 1 << (pixel & 3);
  }

  private int colour(int line, int clock, int signal, int objects) {
    int prior = registers.get(PRIOR);
    int missiles = objects >> Sprites.PLAYERS;
    int players = objects & 0x0F;
    int playfields = signal & Antic.PLAYFIELD;
    if ((prior & FIFTH_PLAYER) == 0) {
      players |= missiles;
    } else if (missiles != 0) {
      playfields |= Antic.PF3;
    }
    if (mode() == REGISTERS && widePixel(line, clock) < Sprites.PLAYERS) {
      players |= 1 << widePixel(line, clock);
    }
    if ((players | playfields) == 0) {
      return background(line, clock);
    }
    return blend(Priority.winners(prior, players, playfields));
  }

  private int blend(int winners) {
    int colour = 0;
    for (int left = winners; left != 0; left &= left - 1) {
      colour |= register(COLPM0 + Integer.numberOfTrailingZeros(left));
    }
    return colour;
  }

  private int background(int line, int clock) {
    int colour = register(COLBK);
    if (mode() == NORMAL || mode() == REGISTERS) {
      return colour;
    }
    int pixel = widePixel(line, clock);
    if (mode() == SHADES) {
      return colour | pixel;
    }
    return pixel == 0 ? colour & HUE : colour | pixel << 4;
  }

  /** A lit high-resolution pixel keeps the hue of whatever is there, even a player's. */
  private int lit(int colour, int isLit) {
    return isLit == 0 ? colour : colour & HUE | register(COLPF0 + 1) & LUMINANCE;
  }

  /** GTIA's own modes make one pixel of two clocks; looking up a register takes a clock more. */
  private int widePixel(int line, int clock) {
    int first = (mode() == REGISTERS ? clock - 1 : clock) & ~1;
    return bits(antic.signal(line, first)) << 2 | bits(antic.signal(line, first + 1));
  }

  private static int bits(int signal) {
    return (signal & Antic.HIGH_RESOLUTION) == 0
        ? Integer.numberOfTrailingZeros(signal) & 3
        : signal / Antic.RIGHT_LIT & 3;
  }

  private int mode() {
    return registers.get(PRIOR) >> 6;
  }

  /** The chip has no lowest bit in its colour registers. */
  private int register(int address) {
    return registers.get(address) & 0xFE;
  }
}
