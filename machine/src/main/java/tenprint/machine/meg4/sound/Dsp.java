package tenprint.machine.meg4.sound;

import tenprint.machine.Clock;
import tenprint.machine.Speaker;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;

/** The sound processor. It does nothing until the program or the speaker uses it. */
public final class Dsp {
  public static final int SAMPLE_RATE = 44100;
  public static final int EFFECTS = 64;

  private static final int EFFECT_CHANNELS = 12;
  private static final long PLAY_OUT_STEP = 20 * Clock.MILLISECOND;

  /**
   * How far rendering may lag behind the clock. A loop of delays can pass years of machine time in
   * a moment, and an interrupt must not wait for that much music.
   */
  private static final long LONGEST_LAG = 10 * Clock.SECOND;

  private final Memory memory;
  private final Clock clock;
  private final Speaker speaker;
  private final Banks stock = new Banks();
  private final Mixer mixer = new Mixer();
  private final SoundEffect[] effects = new SoundEffect[EFFECT_CHANNELS];
  private Music music;
  private Clock.Alarm catchUpAlarm;

  public Dsp(Memory memory, Clock clock, Speaker speaker) {
    this.memory = memory;
    this.clock = clock;
    this.speaker = speaker;
    speaker.connect(mixer);
    memory.beforeRead(Address.MUSIC_SPEED, Address.EFFECTS, this::report);
    memory.beforeWrite(Address.WAVE_WINDOW, Address.FONT_WINDOW, speaker::catchUp);
  }

  public void sfx(int effect, int channel, int volume) {
    int number = effect & 0xFF;
    if (number < EFFECTS) {
      Note note = Note.at(memory.read(Address.EFFECTS + number * Note.SIZE, Note.SIZE), 0);
      playEffect(memory.banks(), note, channel & 0xFF, volume & 0xFF);
    }
  }

  public void sfx(StockSound sound, int channel, int volume, int pitch) {
    Note note = new Note(pitch, sound.waveIn(stock), 0, 0);
    playEffect(stock, note, channel & 0xFF, volume & 0xFF);
  }

  public void music(int track, int row, int volume) {
    stopMusic();
    int number = track & 0xFF;
    if (number < Banks.TRACKS
        && (volume & 0xFF) != 0
        && (char) row < Note.rowsOf(memory.banks().track(number))) {
      music = new Music(memory.banks(), number, (char) row, volume & 0xFF);
      start(music);
    }
  }

  public void stopMusic() {
    speaker.catchUp();
    mixer.remove(music);
  }

  /** Stops every sound at once. */
  public void silence() {
    speaker.catchUp();
    mixer.clear();
    cancelAlarm();
  }

  /** Waits for the effects to end and the music to reach its loop, or for a recording to fill. */
  public void playOut() {
    speaker.catchUp();
    if (music != null) {
      music.stopLooping();
    }
    long latest = clock.now() + (Speaker.MAX_SECONDS + 1) * Clock.SECOND;
    try {
      while (!mixer.isSilent() && clock.now() < latest) {
        clock.waitUntil(clock.now() + PLAY_OUT_STEP);
        speaker.catchUp();
      }
    } finally {
      silence();
    }
  }

  private void playEffect(Banks banks, Note note, int slot, int volume) {
    if (slot >= EFFECT_CHANNELS) {
      return;
    }
    speaker.catchUp();
    mixer.remove(effects[slot]);
    if (volume != 0) {
      effects[slot] = new SoundEffect(banks, note, volume);
      start(effects[slot]);
    }
  }

  private void start(Player player) {
    mixer.add(player);
    if (catchUpAlarm == null) {
      catchUpAlarm = clock.every(LONGEST_LAG, this::keepUp);
    }
  }

  private void keepUp() {
    speaker.catchUp();
    if (mixer.isSilent()) {
      cancelAlarm();
    }
  }

  private void cancelAlarm() {
    if (catchUpAlarm != null) {
      catchUpAlarm.cancel();
      catchUpAlarm = null;
    }
  }

  /** Brings the status registers up to date. They are zero for whatever is not playing. */
  private void report() {
    speaker.catchUp();
    for (int address = Address.MUSIC_SPEED; address < Address.EFFECTS; address += Short.BYTES) {
      memory.setWord(address, 0);
    }
    if (mixer.isPlaying(music)) {
      music.report(memory);
    }
    reportChannels(music, 0);
    for (int slot = 0; slot < EFFECT_CHANNELS; slot++) {
      reportChannels(effects[slot], Note.PER_ROW + slot);
    }
  }

  private void reportChannels(Player player, int first) {
    if (mixer.isPlaying(player)) {
      for (int i = 0; i < player.channels().size(); i++) {
        memory.setInt(
            Address.CHANNELS + (first + i) * Integer.BYTES, player.channels().get(i).status());
      }
    }
  }
}
