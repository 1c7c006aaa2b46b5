package tenprint.machine.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The samples of a WAV file. It is read without javax.sound, which a browser lacks. */
public final class WavDecoder {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xFFFE;

  private static final int FIRST_CHUNK = 12;
  private static final int CHUNK_HEADER = 8;

  // Offsets in the format chunk.
  private static final int CHANNELS = 2;
  private static final int RATE = 4;
  private static final int FRAME_SIZE = 12;
  private static final int BITS = 14;
  private static final int SUBFORMAT = 24;

  private final ByteBuffer data;
  private final int encoding;
  private final int channels;
  private final int rate;
  private final int sampleSize;

  private WavDecoder(ByteBuffer format, ByteBuffer data) {
    this.data = data;
    boolean extensible = format.getChar(0) == EXTENSIBLE && format.limit() > SUBFORMAT + 1;
    encoding = format.getChar(extensible ? SUBFORMAT : 0);
    channels = format.getChar(CHANNELS);
    rate = format.getInt(RATE);
    sampleSize = (format.getChar(BITS) + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Empty unless the file is a WAV of uncompressed sound. */
  public static Optional<WavDecoder> read(byte[] file) {
    if (file.length < FIRST_CHUNK || !tag(file, 0).equals("RIFF") || !tag(file, 8).equals("WAVE")) {
      return Optional.empty();
    }
    return chunk(file, "fmt ")
        .filter(format -> format.limit() > BITS + 1 && format.getChar(FRAME_SIZE) > 0)
        .flatMap(format -> chunk(file, "data").map(data -> new WavDecoder(format, data)))
        .filter(WavDecoder::isReadable);
  }

  /** Frames a second. */
  public int rate() {
    return rate;
  }

  public int channels() {
    return channels;
  }

  /** The length in frames, each of which has a sample for every channel. */
  public int frames() {
    return data.limit() / (channels * sampleSize);
  }

  /** A sample in 16 bits, however it was stored. */
  public short sample(int frame, int channel) {
    int at = (frame * channels + channel) * sampleSize;
    return switch (encoding) {
      case FLOAT -> clipped(sampleSize == Float.BYTES ? data.getFloat(at) : data.getDouble(at));
      case A_LAW -> aLaw(data.get(at) ^ 0x55);
      case MU_LAW -> muLaw(~data.get(at));
      // One byte is unsigned. Of more, the last two are the most significant.
      default ->
          sampleSize == 1
              ? (short) ((data.get(at) ^ 0x80) << Byte.SIZE)
              : data.getShort(at + sampleSize - Short.BYTES);
    };
  }

  private boolean isReadable() {
    boolean known =
        switch (encoding) {
          case PCM -> sampleSize >= 1 && sampleSize <= Long.BYTES;
          case FLOAT -> sampleSize == Float.BYTES || sampleSize == Double.BYTES;
          case A_LAW, MU_LAW -> sampleSize == 1;
          default -> false;
        };
    return known && channels > 0 && rate > 0;
  }

  /** A recorder that streams its file leaves too large a size, so a chunk may be cut short. */
  private static Optional<ByteBuffer> chunk(byte[] file, String wanted) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = FIRST_CHUNK; at + CHUNK_HEADER <= file.length; ) {
      int body = at + CHUNK_HEADER;
      int size = (int) Math.min(in.getInt(body - Integer.BYTES) & 0xFFFFFFFFL, file.length - body);
      if (tag(file, at).equals(wanted)) {
        return Optional.of(ByteBuffer.wrap(file, body, size).slice().order(in.order()));
      }
      at = body + size + size % 2;
    }
    return Optional.empty();
  }

  private static String tag(byte[] file, int at) {
    return new String(file, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
  }

  private static short clipped(double level) {
    return (short) (Math.max(-1, Math.min(1, level)) * Short.MAX_VALUE);
  }

  /** In both of G.711's codes, a byte is a sign, three bits of exponent and four of mantissa. */
  private static short muLaw(int code) {
    int level = (((code & 0xF) * 8 + 132) << (code >> 4 & 7)) - 132;
    return (short) ((code & 0x80) == 0 ? level : -level);
  }

  private static short aLaw(int code) {
    int exponent = code >> 4 & 7;
    int mantissa = (code & 0xF) * 16 + 8;
    int level = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
    return (short) ((code & 0x80) == 0 ? -level : level);
  }
}
