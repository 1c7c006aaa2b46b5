package tenprint.machine.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that Java Sound has written are read back. */
class WavDecoderTest {
  private static final short[] STEREO = {0, 30000, -30000, 1000, -1000, 12345};

  @ParameterizedTest
  @CsvSource({
    "PCM_UNSIGNED, 8, 512",
    "PCM_SIGNED, 16, 0",
    "PCM_SIGNED, 24, 2",
    "PCM_SIGNED, 32, 2",
    "PCM_FLOAT, 32, 2",
    "PCM_FLOAT, 64, 2",
    "ULAW, 8, 512",
    "ALAW, 8, 512"
  })
  void everyEncodingGivesTheSameSamples(String encoding, int bits, int error) throws IOException {
    WavDecoder wav = WavDecoder.read(wav(encoding, bits)).orElseThrow();
    assertThat(new int[] {wav.rate(), wav.channels(), wav.frames()}).containsExactly(8000, 2, 3);
    for (int i = 0; i < STEREO.length; i++) {
      assertThat((int) wav.sample(i / 2, i % 2)).isCloseTo(STEREO[i], within(error));
    }
  }

  @Test
  void aFileThatIsCutShortGivesItsWholeFrames() throws IOException {
    byte[] whole = wav("PCM_SIGNED", 16);
    for (int length = 0; length < whole.length; length++) {
      assertThat(WavDecoder.read(Arrays.copyOf(whole, length)).map(WavDecoder::frames).orElse(-1))
          .isEqualTo(Math.max(-1, Math.floorDiv(length - 44, 4)));
    }
  }

  private static byte[] wav(String encoding, int bits) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(2 * STEREO.length);
    samples.asShortBuffer().put(STEREO);
    AudioInputStream sound =
        new AudioInputStream(
            new ByteArrayInputStream(samples.array()), new AudioFormat(8000, 16, 2, true, true), 3);
    AudioFormat format =
        new AudioFormat(new AudioFormat.Encoding(encoding), 8000, bits, 2, bits / 4, 8000, false);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AudioSystem.write(
        AudioSystem.getAudioInputStream(format, sound), AudioFileFormat.Type.WAVE, file);
    return file.toByteArray();
  }
}
