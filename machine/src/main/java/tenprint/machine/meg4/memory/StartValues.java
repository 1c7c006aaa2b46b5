package tenprint.machine.meg4.memory;

/** What the registers hold at power-on, where that is not zero. */
final class StartValues {
  private static final byte[] LOCALE = {'e', 'n'};

  /** The arrows, space, C, X and Z. */
  private static final byte[] PAD_KEYS = {85, 84, 87, 86, 73, 61, 60, 59};

  private static final int ARROW_POINTER = 0x03FB;
  private static final int LIGHTEST_GREY = 39;

  private static final int[] PAINTERS_COLOURS = {
    0x222034, 0x45283C, 0x663931, 0x8F563B, 0xDF7126, 0xD9A066, 0xEEC39A, 0xFBF236,
    0x99E550, 0x6ABE30, 0x37946E, 0x4B692F, 0x524B24, 0x323C39, 0x3F3F74, 0x306082,
    0x5B6EE1, 0x639BFF, 0x5FCDE4, 0xCBDBFC, 0xEBFBFC, 0x9BADB7, 0x847E87, 0x696A6A,
    0x595652, 0x76428A, 0xAC3232, 0xD95763, 0xD77BBA, 0x8F974A, 0x8A6F30
  };
  private static final int[] GREYS = {0x01, 0x24, 0x46, 0x6A, 0x8B, 0xAC, 0xCE, 0xEF};

  private static final int CUBE_SIDE = 6;
  private static final int CUBE_STEP = 0x33;

  /** Stands in for the colour cube's black. */
  private static final int DARKEST_BLUE = 0x000011;

  private StartValues() {}

  static void store(Memory memory) {
    memory.setByte(Address.FIRMWARE_PATCH, 1);
    memory.write(Address.LOCALE, LOCALE);
    memory.setWord(Address.POINTER_SPRITE, ARROW_POINTER);
    memory.write(Address.PAD_KEYS, PAD_KEYS);
    memory.setWord(Address.CROP_RIGHT, 640);
    memory.setWord(Address.CROP_BOTTOM, 400);
    memory.setWord(Address.WALK_SPEED, 3);
    memory.setWord(Address.TURN_SPEED, 2);
    memory.setByte(Address.TEXT_COLOUR, LIGHTEST_GREY);
    memory.setWord(Address.CAMERA_Z, 256);
    memory.setWord(Address.CAMERA_PITCH, 90);
    memory.setByte(Address.FIELD_OF_VIEW, 45);
    storePalette(memory);
  }

  private static void storePalette(Memory memory) {
    int index = 1;
    for (int rgb : PAINTERS_COLOURS) {
      storeColour(memory, index++, rgb);
    }
    for (int grey : GREYS) {
      storeColour(memory, index++, grey * 0x010101);
    }
    storeColour(memory, index++, DARKEST_BLUE);
    for (int cell = 1; index < Palette.COLOURS; cell++) {
      int red = cell / CUBE_SIDE / CUBE_SIDE;
      int green = cell / CUBE_SIDE % CUBE_SIDE;
      storeColour(memory, index++, (red << 16 | green << 8 | cell % CUBE_SIDE) * CUBE_STEP);
    }
  }

  private static void storeColour(Memory memory, int index, int rgb) {
    memory.setInt(Address.PALETTE + Integer.BYTES * index, Palette.swap(rgb) | Palette.OPAQUE);
  }
}
