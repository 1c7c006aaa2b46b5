package tenprint.machine.meg4.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import tenprint.machine.SoundSource;

/** Takes the mean of every channel that is playing. */
final class Mixer implements SoundSource {
  private final List<Player> players = new ArrayList<>();
  private final float[] mix = new float[Player.USUAL_TICK];

  void add(Player player) {
    if (!player.isOver()) {
      players.add(player);
    }
  }

  void remove(Player player) {
    players.remove(player);
  }

  boolean isPlaying(Player player) {
    return players.contains(player);
  }

  void clear() {
    players.clear();
  }

  @Override
  public int sampleRate() {
    return Dsp.SAMPLE_RATE;
  }

  @Override
  public boolean isSilent() {
    return players.isEmpty();
  }

  @Override
  public void render(short[] samples, int offset, int count) {
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, mix.length);
      for (Player player : players) {
        run = Math.min(run, player.steadyFor());
      }
      mix(samples, offset + done, run);
      advance(run);
      done += run;
    }
  }

  @Override
  public void skip(long count) {
    for (long left = count; left > 0 && !isSilent(); ) {
      long run = left;
      for (Player player : players) {
        run = Math.min(run, player.untilTick());
      }
      advance((int) run);
      left -= run;
    }
  }

  @Override
  public void reportPitches(DoubleConsumer listener) {
    for (Player player : players) {
      player.channels().forEach(channel -> channel.voice().reportPitch(listener));
    }
  }

  private void mix(short[] samples, int offset, int count) {
    Arrays.fill(mix, 0, count, 0);
    int channels = 0;
    for (Player player : players) {
      player.mixInto(mix, count);
      channels += player.channels().size();
    }
    float scale = (float) Short.MAX_VALUE / Math.max(channels, 1);
    for (int i = 0; i < count; i++) {
      samples[offset + i] = (short) (mix[i] * scale);
    }
  }

  private void advance(int count) {
    for (Player player : players) {
      player.advance(count);
    }
    players.removeIf(Player::isOver);
  }
}
