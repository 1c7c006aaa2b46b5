package tenprint.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import tenprint.machine.Sound;

/** Writes a sound as 16-bit mono WAV. */
public final class Wav {
  public static final int HEADER_BYTES = 44;
  private static final int FORMAT_BYTES = 16;
  private static final short PCM = 1;
  private static final short CHANNELS = 1;

  private Wav() {}

  public static byte[] encode(Sound sound) {
    int dataBytes = sound.samples().length * Short.BYTES;
    ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(US_ASCII)).putInt(file.remaining() - Integer.BYTES);
    file.put("WAVEfmt ".getBytes(US_ASCII)).putInt(FORMAT_BYTES).putShort(PCM).putShort(CHANNELS);
    file.putInt(sound.sampleRate()).putInt(sound.sampleRate() * Short.BYTES);
    file.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
    file.put("data".getBytes(US_ASCII)).putInt(dataBytes);
    file.asShortBuffer().put(sound.samples());
    return file.array();
  }
}
