package tenprint.machine.meg4.sound;

import java.util.List;
import tenprint.machine.meg4.memory.Banks;

/**
 * One note, whose effect goes on for as long as it sounds. As on the MEG-4, its ticks go round in
 * rows of six, and it starts on the second of them.
 */
final class SoundEffect extends Player {
  private final Channel channel;
  private final int delay;
  private int ticks;

  SoundEffect(Banks banks, Note note, int loudness) {
    super(List.of(new Channel(banks, new Voice(true))), loudness);
    channel = channels().get(0);
    delay = note.effect() == Effect.DELAY ? note.parameter() : 0;
    // A retriggered effect would never end.
    channel.play(
        note.effect() == Effect.RETRIGGER ? new Note(note.pitch(), note.wave(), 0, 0) : note);
    tick();
  }

  @Override
  boolean isOver() {
    return ticks >= delay && !channel.voice().isSounding();
  }

  @Override
  void tick() {
    int inRow = ++ticks % USUAL_SPEED;
    if (inRow == 0) {
      channel.firstTick();
    } else {
      channel.tick(inRow);
    }
  }
}
