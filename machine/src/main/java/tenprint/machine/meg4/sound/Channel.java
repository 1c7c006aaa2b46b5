package tenprint.machine.meg4.sound;

import tenprint.machine.meg4.memory.Banks;

/** Plays notes on a voice, and applies their effects tick by tick as ProTracker does. */
final class Channel {
  private static final int OFFSET_UNIT = 256;
  private static final int VIBRATO_DIVISOR = 128;
  private static final int TREMOLO_DIVISOR = 64;

  private final Banks banks;
  private final Voice voice;
  private final Lfo vibrato = new Lfo();
  private final Lfo tremolo = new Lfo();
  private Note note = Note.REST;
  private int wave;
  private int finetune;
  private int period = Periods.of(1);
  private int target;
  private int portamentoSpeed;

  Channel(Banks banks, Voice voice) {
    this.banks = banks;
    this.voice = voice;
  }

  Voice voice() {
    return voice;
  }

  /** The status register: position, waveform and volume. */
  int status() {
    return voice.isSounding() ? voice.position() | wave << 16 | voice.volume() << 24 : 0;
  }

  /** Takes a note. Its effect acts in the ticks. */
  void play(Note note) {
    this.note = note;
    if (note.effect() != Effect.DELAY || note.parameter() == 0) {
      trigger();
    }
    startEffect();
    voice.tune(period, 0);
  }

  /** The first tick of a row, in which the fine effects act and the others rest. */
  void firstTick() {
    int parameter = note.parameter();
    switch (note.effect()) {
      case Effect.ARPEGGIO -> voice.tune(period, 0);
      case Effect.FINE_UP, Effect.FINE_DOWN -> {
        slide(note.effect() == Effect.FINE_UP ? -parameter : parameter);
        voice.tune(period, 0);
      }
      case Effect.FINE_VOLUME_UP -> voice.setVolume(voice.volume() + parameter);
      case Effect.FINE_VOLUME_DOWN -> voice.setVolume(voice.volume() - parameter);
      case Effect.CUT -> timedEffect(0);
      default -> {}
    }
  }

  /** One of the ticks that follow. */
  void tick(int tick) {
    switch (note.effect()) {
      case Effect.PORTAMENTO_UP -> slide(-note.parameter());
      case Effect.PORTAMENTO_DOWN -> slide(note.parameter());
      case Effect.TONE_PORTAMENTO -> slideToTarget();
      case Effect.PORTAMENTO_AND_VOLUME_SLIDE -> {
        slideToTarget();
        slideVolume();
      }
      case Effect.VOLUME_SLIDE, Effect.VIBRATO_AND_VOLUME_SLIDE -> slideVolume();
      default -> timedEffect(tick);
    }
    voice.tune(
        heardPeriod(tick), note.effect() == Effect.TREMOLO ? tremolo.next() / TREMOLO_DIVISOR : 0);
  }

  private void trigger() {
    if (Banks.isWave(note.wave())) {
      wave = note.wave();
      Waveform waveform = new Waveform(banks.wave(wave));
      voice.setWaveform(waveform);
      voice.setVolume(waveform.volume());
      finetune = waveform.finetune();
    }
    if (note.effect() == Effect.FINETUNE) {
      finetune = note.low();
    }
    if (Periods.isPitch(note.pitch())) {
      aimAt(Periods.tuned(note.pitch(), finetune));
    }
  }

  private void aimAt(int newPeriod) {
    target = newPeriod;
    boolean glides =
        note.effect() == Effect.TONE_PORTAMENTO
            || note.effect() == Effect.PORTAMENTO_AND_VOLUME_SLIDE;
    if (!glides || !voice.isSounding()) {
      period = newPeriod;
      voice.start(note.effect() == Effect.OFFSET ? note.parameter() * OFFSET_UNIT : 0);
      vibrato.restart();
      tremolo.restart();
    }
  }

  private void startEffect() {
    int parameter = note.parameter();
    switch (note.effect()) {
      case Effect.TONE_PORTAMENTO -> portamentoSpeed = parameter == 0 ? portamentoSpeed : parameter;
      case Effect.VIBRATO -> vibrato.adjust(note);
      case Effect.TREMOLO -> tremolo.adjust(note);
      case Effect.VOLUME -> voice.setVolume(parameter);
      case Effect.VIBRATO_SHAPE -> vibrato.setShape(parameter);
      case Effect.TREMOLO_SHAPE -> tremolo.setShape(parameter);
      default -> {}
    }
  }

  private void timedEffect(int tick) {
    int when = note.parameter();
    if (note.effect() == Effect.CUT && tick == when) {
      voice.setVolume(0);
    } else if (note.effect() == Effect.DELAY && tick == when) {
      trigger();
      // A sound effect's ticks come round again, and must not restart it for ever.
      note = Note.REST;
    } else if (note.effect() == Effect.RETRIGGER && when > 0 && tick % when == 0) {
      voice.start(0);
    }
  }

  /** Arpeggio and vibrato bend the pitch without moving the note. */
  private int heardPeriod(int tick) {
    return switch (note.effect()) {
      case Effect.ARPEGGIO -> arpeggio(tick % 3);
      case Effect.VIBRATO, Effect.VIBRATO_AND_VOLUME_SLIDE ->
          Periods.limit(period + vibrato.next() / VIBRATO_DIVISOR);
      default -> period;
    };
  }

  private int arpeggio(int step) {
    if (step == 0 || note.parameter() == 0) {
      return period;
    }
    return Periods.raised(period, step == 1 ? note.high() : note.low());
  }

  private void slide(int amount) {
    period = Periods.limit(period + amount);
  }

  private void slideToTarget() {
    if (target != 0) {
      period += Math.max(-portamentoSpeed, Math.min(portamentoSpeed, target - period));
    }
  }

  private void slideVolume() {
    voice.setVolume(voice.volume() + (note.high() > 0 ? note.high() : -note.low()));
  }
}
