package tenprint.machine.meg4.sound;

/**
 * One entry of a track or of the table of effects.
 *
 * @param pitch from 1 to 96, or 0 for none
 * @param wave from 1 to 31, or 0 to keep the channel's
 */
public record Note(int pitch, int wave, int effect, int parameter) {
  public static final int SIZE = 4;
  public static final int PER_ROW = 4;
  public static final int ROW_SIZE = PER_ROW * SIZE;

  static final Note REST = new Note(0, 0, 0, 0);

  static Note at(byte[] bytes, int offset) {
    return new Note(
        bytes[offset] & 0xFF,
        bytes[offset + 1] & 0xFF,
        bytes[offset + 2] & 0xFF,
        bytes[offset + 3] & 0xFF);
  }

  /** A track runs to its last row that is not all zeros. */
  public static int rowsOf(byte[] track) {
    int used = track.length;
    while (used > 0 && track[used - 1] == 0) {
      used--;
    }
    return (used + ROW_SIZE - 1) / ROW_SIZE;
  }

  public byte[] bytes() {
    return new byte[] {(byte) pitch, (byte) wave, (byte) effect, (byte) parameter};
  }

  /** The parameter's upper four bits. */
  int high() {
    return parameter >> 4;
  }

  /** The parameter's lower four bits. */
  int low() {
    return parameter & 0xF;
  }
}
