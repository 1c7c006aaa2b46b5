package tenprint.machine.meg4.sound;

import java.util.stream.Stream;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;

/** Plays a track row by row, in a loop. */
final class Music extends Player {
  private static final int PATTERN_ROWS = 64;

  /** From here up a speed is a tempo, in beats a minute. */
  private static final int LEAST_TEMPO = 32;

  private static final int USUAL_TEMPO = 125;

  private final int number;
  private final byte[] track;
  private final int length;
  private int row;
  private int nextRow;
  private int tick;
  private int speed = USUAL_SPEED;
  private int tempo = USUAL_TEMPO;
  private boolean ticked;
  private boolean lastTime;
  private boolean over;

  Music(Banks banks, int number, int row, int loudness) {
    super(
        Stream.generate(() -> new Channel(banks, new Voice(false))).limit(Note.PER_ROW).toList(),
        loudness);
    this.number = number;
    this.row = row;
    track = banks.track(number);
    length = Note.rowsOf(track);
    playRow();
    restartTick();
  }

  /** Makes the track end at the point where it would loop. */
  void stopLooping() {
    lastTime = true;
  }

  /** Until its first tick is over, the registers show the speed that every track starts with. */
  void report(Memory memory) {
    memory.setByte(Address.MUSIC_SPEED, ticked ? speed : USUAL_SPEED);
    memory.setByte(Address.MUSIC_TRACK, number);
    memory.setWord(Address.MUSIC_ROW, row);
    memory.setWord(Address.MUSIC_LENGTH, length);
  }

  @Override
  boolean isOver() {
    return over;
  }

  @Override
  int tickLength() {
    return USUAL_TICK * USUAL_TEMPO / tempo;
  }

  @Override
  void tick() {
    ticked = true;
    if (++tick < speed) {
      channels().forEach(channel -> channel.tick(tick));
      return;
    }
    int next = nextRow < length ? nextRow : 0;
    over = lastTime && next <= row;
    row = next;
    playRow();
  }

  private void playRow() {
    tick = 0;
    nextRow = row + 1;
    for (int i = 0; i < Note.PER_ROW; i++) {
      Note note = Note.at(track, row * Note.ROW_SIZE + i * Note.SIZE);
      channels().get(i).play(note);
      channels().get(i).firstTick();
      applyTrackEffect(note);
    }
  }

  private void applyTrackEffect(Note note) {
    if (note.effect() == Effect.JUMP) {
      nextRow = note.parameter() * PATTERN_ROWS;
    } else if (note.effect() == Effect.SPEED && note.parameter() >= LEAST_TEMPO) {
      tempo = note.parameter();
    } else if (note.effect() == Effect.SPEED && note.parameter() > 0) {
      speed = note.parameter();
    }
  }
}
