package tenprint.machine.wav;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The framing of a WAV file of uncompressed sound. */
public final class WavFile {
  public static final int HEADER_BYTES = 44;
  private static final int FORMAT_BYTES = 16;
  private static final short PCM = 1;
  private static final short CHANNELS = 1;

  private WavFile() {}

  /** A file of one channel. Samples of 8 bits are unsigned, and wider ones little-endian. */
  public static byte[] mono(int rate, int bits, byte[] samples) {
    return begin(rate, bits, samples.length).put(samples).array();
  }

  /** Such a file's header, with room after it for so many bytes of samples. */
  public static ByteBuffer begin(int rate, int bits, int dataBytes) {
    ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(US_ASCII)).putInt(file.remaining() - Integer.BYTES);
    file.put("WAVEfmt ".getBytes(US_ASCII)).putInt(FORMAT_BYTES).putShort(PCM).putShort(CHANNELS);
    file.putInt(rate).putInt(rate * bits / Byte.SIZE);
    file.putShort((short) (bits / Byte.SIZE)).putShort((short) bits);
    return file.put("data".getBytes(US_ASCII)).putInt(dataBytes);
  }
}
