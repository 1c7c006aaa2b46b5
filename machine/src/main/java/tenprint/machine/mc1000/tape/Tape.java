package tenprint.machine.mc1000.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.format.FileKind;

/**
 * One file on tape. Whatever reads one throws a {@link Fault} that says where it is damaged.
 *
 * @param name up to 14 bytes, as the characters 0 to 255, without the closing carriage return
 * @param start the address that it was saved from
 * @param data never changed once the tape is made
 */
public record Tape(String name, int start, byte[] data) {
  public static final int NAME_LENGTH = 14;

  /** BASIC pads its names to this length, and games have longer ones. */
  public static final int BASIC_NAME_LENGTH = 5;

  private static final int MAX_MEGABYTES = 64;

  /** The bytes of a tape, wherever they come from. */
  interface Bytes {
    int next();
  }

  /** Whether a file's name is that of a tape, of either kind. */
  public static boolean isTape(String fileName) {
    return isRecording(fileName) || fileName.toLowerCase(Locale.ROOT).endsWith(".cas");
  }

  public static boolean isRecording(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".wav");
  }

  /** Of a recording, only the first file is read. The clock is checked for an interrupt. */
  public static Tape fromFile(String fileName, byte[] content, Clock clock) {
    checkSize(content.length);
    if (isRecording(fileName)) {
      FileKind.refuseAllBut(content, FileKind.WAV);
      return Demodulator.read(Signal.of(content, clock), clock);
    }
    FileKind.refuseAllBut(content, FileKind.MC1000_TAPE, FileKind.MC1000_GAME);
    return fromCas(content);
  }

  /** Refuses a file that is too large to be read. */
  public static void checkSize(long bytes) {
    if (bytes > MAX_MEGABYTES << 20) {
      throw new Fault("Tape too large", "A tape may have at most " + MAX_MEGABYTES + " MB.");
    }
  }

  /** Whether this is for TLOAD. */
  public boolean isGame() {
    return name.length() > BASIC_NAME_LENGTH;
  }

  /** The content of a file of that name. */
  public byte[] toFile(String fileName) {
    return isRecording(fileName) ? new Modulator().record(toCas()) : toCas();
  }

  /** The MC1000 writes one byte more than it reads back. */
  public byte[] toCas() {
    byte[] label =
        (name.length() < NAME_LENGTH ? name + "\r" : name).getBytes(StandardCharsets.ISO_8859_1);
    return ByteBuffer.allocate(label.length + 2 * Short.BYTES + data.length + 1)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(label)
        .putShort((short) start)
        .putShort((short) (start + data.length))
        .put(data)
        .array();
  }

  static Tape read(Bytes bytes) {
    String name = readName(bytes);
    int start = bytes.next() | bytes.next() << 8;
    int end = bytes.next() | bytes.next() << 8;
    byte[] data = new byte[(end - start) & 0xFFFF];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) bytes.next();
    }
    return new Tape(name, start, data);
  }

  static Fault damaged(String message) {
    return new Fault("Damaged tape", message);
  }

  private static Tape fromCas(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    return read(
        () -> {
          if (!bytes.hasRemaining()) {
            throw damaged("The tape is cut short: it ends after " + file.length + " bytes.");
          }
          return bytes.get() & 0xFF;
        });
  }

  private static String readName(Bytes bytes) {
    StringBuilder name = new StringBuilder();
    while (name.length() < NAME_LENGTH) {
      int code = bytes.next();
      if (code == '\r') {
        break;
      }
      name.append((char) code);
    }
    return name.toString();
  }
}
