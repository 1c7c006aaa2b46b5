package tenprint.machine.mc1000.rom;

import static tenprint.machine.mc1000.board.SystemVariables.BLINK_HOOK;
import static tenprint.machine.mc1000.board.SystemVariables.GAME_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.KEY;
import static tenprint.machine.mc1000.board.SystemVariables.KEY_WAITING;
import static tenprint.machine.mc1000.board.SystemVariables.LEVEL;
import static tenprint.machine.mc1000.board.SystemVariables.LEVELS;
import static tenprint.machine.mc1000.board.SystemVariables.LEVEL_DELAY;
import static tenprint.machine.mc1000.board.SystemVariables.SCAN_HOOK;
import static tenprint.machine.mc1000.board.SystemVariables.SCORED_LEVEL;
import static tenprint.machine.mc1000.board.SystemVariables.SCORES;
import static tenprint.machine.mc1000.board.SystemVariables.SCORES_END;

import java.util.List;
import tenprint.machine.Clock;
import tenprint.machine.Keyboard;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.board.Register;
import tenprint.machine.mc1000.board.Z80;
import tenprint.machine.mc1000.console.Keys;

/** The ROM's entries for the keyboard. In a game, they also change level at CTRL+H. */
final class KeyEntries {
  static final int AWAIT_ENTRY = 0xC31B;

  private static final int STATUS_ENTRY = 0xC347;
  private static final int AFTER_STATUS_SCAN = 0xC353;
  private static final int SCAN_ENTRY = 0xC37F;

  /** Where a scan goes on after each of its two hooks. */
  private static final int AFTER_SCAN_HOOK = 0xC385;

  private static final int AFTER_BLINK_HOOK = 0xC388;
  private static final int CTRL_H = 8;
  private static final int JUMP_SIZE = 3;
  private static final int KEYS_BEFORE_NEW_SCORES = 3;
  private static final long LEVEL_PAUSE = 415 * Clock.MILLISECOND;

  private final MachineCode rom;
  private final Memory memory;
  private final Keys keys;
  private final Keyboard keyboard;
  private final Clock clock;
  private final Z80 cpu;

  KeyEntries(Parts parts, MachineCode rom) {
    this.rom = rom;
    memory = parts.memory();
    keys = parts.keys();
    keyboard = parts.io().keyboard();
    clock = parts.io().clock();
    cpu = rom.cpu();
  }

  void define() {
    rom.define(this::await, 0xC006, AWAIT_ENTRY);
    rom.define(this::beginStatus, 0xC009, STATUS_ENTRY);
    rom.define(this::endStatus, AFTER_STATUS_SCAN);
    rom.define(this::beginScan, 0xC027, SCAN_ENTRY);
    rom.define(() -> cpu.call(BLINK_HOOK, AFTER_BLINK_HOOK), AFTER_SCAN_HOOK);
    rom.define(this::endScan, AFTER_BLINK_HOOK);
    rom.define(() -> offerToGame(cpu.get(Register.A)), 0xC045, 0xCBD5);
  }

  /** With a person at the keys, the wait is a loop of scans, so that hooks and music run on. */
  private void await() {
    if (keyboard.isLive() && !keys.isKeyWaiting()) {
      cpu.call(STATUS_ENTRY, cpu.pc());
    } else {
      answer(keys.await(), true);
    }
  }

  private void beginStatus() {
    if (memory.get(KEY_WAITING) == 0) {
      cpu.call(SCAN_ENTRY, AFTER_STATUS_SCAN);
    } else {
      cpu.answer(memory.get(KEY_WAITING));
    }
  }

  private void endStatus() {
    if (cpu.get(Register.A) != 0) {
      keys.keepScannedKey();
    }
    cpu.answer(memory.get(KEY_WAITING));
  }

  /** The hooks may use any register, and expect these on the stack. */
  private void beginScan() {
    List.of(Register.HL, Register.DE, Register.BC).forEach(pair -> cpu.push(cpu.get(pair)));
    cpu.call(SCAN_HOOK, AFTER_SCAN_HOOK);
  }

  /** In a game, the MC1000 leaves bit 0 of the count in the carry, and games test that. */
  private void endScan() {
    List.of(Register.BC, Register.DE, Register.HL).forEach(pair -> cpu.set(pair, cpu.pop()));
    int keysDown = keys.scan(memory.getWord(cpu.get(Register.SP)));
    answer(keysDown, keysDown != 0);
    cpu.setCarry(keys.isGame() && keysDown % 2 == 1);
  }

  private void answer(int result, boolean pressed) {
    cpu.answer(result);
    cpu.enableInterrupts();
    if (pressed) {
      offerToGame(memory.get(KEY));
    }
  }

  private void offerToGame(int key) {
    if (!keys.isGame()) {
      return;
    }
    if (key == CTRL_H) {
      changeLevel();
    } else {
      notePlay();
    }
  }

  /** Restarts the level if it has been played, and otherwise moves to the next one. */
  private void changeLevel() {
    if (memory.get(GAME_STATE) == 0) {
      int next = memory.get(LEVEL) + 1;
      memory.set(LEVEL, next > memory.get(LEVELS) ? 1 : next);
    }
    clock.spend(LEVEL_PAUSE);
    memory.set(KEY_WAITING, 0);
    rom.enterGame(MachineCode.GAME_START + JUMP_SIZE * (memory.get(LEVEL) - 1));
  }

  /** A few keys into a new level, the scores of the old one are dropped. */
  private void notePlay() {
    memory.set(GAME_STATE, 1);
    if (memory.get(LEVEL) == memory.get(SCORED_LEVEL)) {
      return;
    }
    memory.set(LEVEL_DELAY, memory.get(LEVEL_DELAY) + 1);
    if (memory.get(LEVEL_DELAY) == 0) {
      memory.set(LEVEL_DELAY, -KEYS_BEFORE_NEW_SCORES);
      memory.set(SCORED_LEVEL, memory.get(LEVEL));
      memory.setWord(SCORES_END, SCORES);
    }
  }
}
