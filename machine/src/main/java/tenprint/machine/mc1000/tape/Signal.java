package tenprint.machine.mc1000.tape;

import tenprint.machine.Clock;
import tenprint.machine.codec.WavDecoder;

/** The loudest channel of a recording. */
record Signal(short[] samples, double rate) {
  private static final int LOWEST_RATE = 4_000;
  private static final int HIGHEST_RATE = 1_000_000;
  private static final int BLOCK_FRAMES = 4096;

  static Signal of(byte[] file, Clock clock) {
    WavDecoder wav =
        WavDecoder.read(file)
            .filter(sound -> sound.rate() >= LOWEST_RATE && sound.rate() <= HIGHEST_RATE)
            .orElseThrow(() -> Tape.damaged("This is not a WAV file of uncompressed sound."));
    short[] loudest = samples(wav, 0, clock);
    for (int channel = 1; channel < wav.channels(); channel++) {
      short[] samples = samples(wav, channel, clock);
      loudest = loudness(samples) > loudness(loudest) ? samples : loudest;
    }
    return new Signal(loudest, wav.rate());
  }

  private static short[] samples(WavDecoder wav, int channel, Clock clock) {
    short[] samples = new short[wav.frames()];
    for (int frame = 0; frame < samples.length; frame++) {
      if (frame % BLOCK_FRAMES == 0) {
        clock.heedInterrupt();
      }
      samples[frame] = wav.sample(frame, channel);
    }
    return samples;
  }

  private static long loudness(short[] samples) {
    long sum = 0;
    for (short sample : samples) {
      sum += Math.abs(sample);
    }
    return sum;
  }
}
