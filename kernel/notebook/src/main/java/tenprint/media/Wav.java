package tenprint.media;

import java.nio.ByteBuffer;
import tenprint.machine.Sound;
import tenprint.machine.wav.WavFile;

/** Writes a sound as 16-bit mono WAV. */
public final class Wav {
  public static final int HEADER_BYTES = WavFile.HEADER_BYTES;

  private Wav() {}

  public static byte[] encode(Sound sound) {
    int dataBytes = sound.samples().length * Short.BYTES;
    ByteBuffer file = WavFile.begin(sound.sampleRate(), Short.SIZE, dataBytes);
    file.asShortBuffer().put(sound.samples());
    return file.array();
  }
}
