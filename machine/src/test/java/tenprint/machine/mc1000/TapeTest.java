package tenprint.machine.mc1000;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tenprint.machine.mc1000.board.SystemVariables.NAME_READ;
import static tenprint.machine.mc1000.board.SystemVariables.NAME_TO_WRITE;
import static tenprint.machine.mc1000.board.SystemVariables.TAPE_START;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.mc1000.tape.Cassette;
import tenprint.machine.mc1000.tape.Tape;

class TapeTest {
  private static final int WAV_HEADER = 44;

  private final Clock clock = new Clock();
  private final Tape tape = new Tape("PROG ", 981, noise(300));

  private Tape read(String fileName, byte[] content) {
    return Tape.fromFile(fileName, content, clock);
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  /** Plays the tape on a worn recorder, with hiss, hum and wow, into the last channel. */
  private byte[] rerecord(AudioFormat format, double gain, double speed) throws IOException {
    byte[] clean = tape.toFile("a.wav");
    Random random = new Random(2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    double step = speed * 11_025 / format.getSampleRate();
    for (double at = WAV_HEADER;
        at < clean.length - 1;
        at += step * (1 + .08 * Math.sin(at / 3000))) {
      double share = at % 1;
      double level =
          (clean[(int) at] & 0xFF) * (1 - share) + (clean[(int) at + 1] & 0xFF) * share - 128;
      int sample =
          (int) (gain * (level + 20 * random.nextGaussian() + 40 * Math.sin(at / 30)) * 0x800000);
      out.writeBytes(new byte[format.getFrameSize() - format.getSampleSizeInBits() / 8]);
      for (int shift = 32 - format.getSampleSizeInBits(); shift < 32; shift += 8) {
        out.write(sample >> shift);
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(out.toByteArray()),
            format,
            out.size() / format.getFrameSize()),
        AudioFileFormat.Type.WAVE,
        file);
    return file.toByteArray();
  }

  @Test
  void aCasIsNameAddressesDataAndASpareByte() {
    assertThat(new Tape("A", 981, new byte[] {7}).toCas())
        .isEqualTo(Bench.bytes("410D D503 D603 07 00"));
    assertThat(read("a.cas", tape.toCas())).usingRecursiveComparison().isEqualTo(tape);
  }

  @Test
  void aWavHasTheLeaderAndThenTheFrames() {
    byte[] wav = new Tape("A", 0, new byte[0]).toFile("a.wav");
    StringBuilder levels = new StringBuilder();
    IntStream.range(WAV_HEADER, wav.length).forEach(i -> levels.append(wav[i] < 0 ? '^' : '_'));
    String bits = levels.toString().replace("________^^^^^^^^", "0").replace("____^^^^", "1");
    assertThat(bits).startsWith("1".repeat(4096) + "0".repeat(256) + "1100000101" + "1101100000");
  }

  @ParameterizedTest
  @CsvSource({
    "11025, 8, 1, .9, 1",
    "44100, 16, 2, -.05, 1.15",
    "48000, 24, 1, .5, .85",
    "22050, 32, 3, -.5, 1"
  })
  void wornRecordingsLoad(int rate, int bits, int channels, double gain, double speed)
      throws IOException {
    byte[] wav = rerecord(new AudioFormat(rate, bits, channels, true, false), gain, speed);
    assertThat(read("a.wav", wav)).usingRecursiveComparison().isEqualTo(tape);
  }

  @Test
  void damageIsReportedWithItsPlace() {
    byte[] wav = tape.toFile("a.wav");
    Arrays.fill(wav, 4 * 11_025, 4 * 11_025 + 500, (byte) 128);
    assertThatThrownBy(() -> read("a.wav", wav))
        .isInstanceOf(Fault.class)
        .hasMessageMatching("At (3.99|4.00) s, after \\d+ good bytes.*");
    assertThatThrownBy(() -> read("a.cas", Arrays.copyOf(tape.toCas(), 99)))
        .hasMessageContaining("after 99 bytes");
    assertThatThrownBy(() -> read("a.wav", Arrays.copyOf(wav, 999)))
        .hasMessageContaining("no MC1000 leader");
    assertThatThrownBy(() -> read("a.wav", noise(99))).hasMessageContaining("not a WAV");
    assertThatThrownBy(() -> Tape.checkSize(65 << 20)).hasMessageContaining("64 MB");
  }

  @Test
  void aHeaderWithFramesOfNoSizeIsDamage() {
    byte[] wav =
        Bench.bytes(
            "52494646 40000000 57415645 666D7420 28000000 FEFF 0100 112B0000 112B0000 0000 0800"
                + "1600 0800 00000000 0100000000001000800000AA00389B71 64617461 04000000 00000000");
    assertThatThrownBy(() -> read("a.wav", wav))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("not a WAV");
  }

  @Test
  void readingARecordingCanBeInterrupted() {
    byte[] wav = tape.toFile("a.wav");
    clock.stop(Break.Reason.INTERRUPT);
    assertThatThrownBy(() -> read("a.wav", wav)).isInstanceOf(Break.class);
  }

  @Test
  void anInterruptedTapeKeepsItsTurnAndADamagedOneLosesIt() {
    Bench bench = new Bench();
    Cassette cassette = bench.machine.cassette();
    bench.files.put("a.cas", new byte[1]);
    bench.files.put("b.wav", tape.toFile("b.wav"));
    assertThatThrownBy(cassette::next).hasMessageStartingWith("a.cas");
    bench.clock.stop(Break.Reason.INTERRUPT);
    assertThatThrownBy(cassette::next).isInstanceOf(Break.class);
    assertThat(cassette.next().name()).isEqualTo("PROG ");
  }

  @Test
  void theCassetteFindsATapeByEitherName() {
    Bench bench = new Bench();
    Cassette cassette = bench.machine.cassette();
    cassette.save(tape);
    bench.files.put("side b.wav", new Tape("OTHER", 981, noise(3)).toFile("a.wav"));
    assertThat(bench.files).containsKey("PROG.cas");
    assertThat(cassette.load("PROG ").data()).isEqualTo(tape.data());
    assertThat(cassette.load("OTHER").data()).hasSize(3);
    assertThatThrownBy(() -> cassette.load("NONE"))
        .isInstanceOf(Fault.class)
        .hasMessageContaining("named NONE");
  }

  @Test
  void machineCodeSavesAndLoadsBlocks() {
    Bench bench = new Bench();
    bench.load(NAME_TO_WRITE, "420D");
    bench.load(0x4000, "1234");
    bench.load(TAPE_START, "0040 0240");
    bench.call("CD12C0 210050 22FB00 CD0FC0 C315C0");
    assertThat(bench.memory.peek(NAME_READ)).isEqualTo('B');
    assertThat(bench.memory.peekWord(0x5000)).isEqualTo(0x3412);
  }

  @Test
  void aGameWhoseNameIsAllOnesIsNotTakenForAnAtariFile() {
    Tape game = new Tape("\u00FF".repeat(Tape.NAME_LENGTH), 0x4000, new byte[300]);
    assertThat(Tape.fromFile("game.cas", game.toCas(), new Clock()).isGame()).isTrue();
  }
}
