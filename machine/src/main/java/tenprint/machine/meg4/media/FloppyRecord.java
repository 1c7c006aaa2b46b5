package tenprint.machine.meg4.media;

/** The kinds of record on a floppy, in the order of their type bytes. */
enum FloppyRecord {
  LABEL,
  DATA,
  CODE,
  PALETTE,
  SPRITES,
  MAP,
  FONT,
  WAVEFORM,
  EFFECTS,
  TRACK,
  OVERLAY;

  /** The PNG chunk that holds the records, deflated. */
  static final String CHUNK = "flPy";

  /** A type byte, and a size of three bytes that counts the header too. */
  static final int HEADER_SIZE = 4;

  static final int VERSION_SIZE = 4;
  static final int NAME_SIZE = 64;

  /** The most pixels, cells or glyphs that one header byte stands for. */
  static final int LONGEST_RUN = 128;
}
