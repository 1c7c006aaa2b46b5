package tenprint.machine.mc1000;

import static tenprint.machine.mc1000.board.SystemVariables.BLINK_HOOK;
import static tenprint.machine.mc1000.board.SystemVariables.ESCAPE_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.GAME_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.GRAPHICS_MODE;
import static tenprint.machine.mc1000.board.SystemVariables.INVERSE;
import static tenprint.machine.mc1000.board.SystemVariables.JP;
import static tenprint.machine.mc1000.board.SystemVariables.KEY_WAITING;
import static tenprint.machine.mc1000.board.SystemVariables.MUSIC_MIXER;
import static tenprint.machine.mc1000.board.SystemVariables.OUTPUT_DEVICE;
import static tenprint.machine.mc1000.board.SystemVariables.OWNED_BY_BASIC;
import static tenprint.machine.mc1000.board.SystemVariables.RET;
import static tenprint.machine.mc1000.board.SystemVariables.SCAN_HOOK;
import static tenprint.machine.mc1000.board.SystemVariables.SLOW;
import static tenprint.machine.mc1000.board.SystemVariables.SOUND_OWNER;
import static tenprint.machine.mc1000.board.SystemVariables.TRACE;

import java.util.List;
import tenprint.machine.Clock;
import tenprint.machine.Pad;
import tenprint.machine.Pad.Button;
import tenprint.machine.Peripherals;
import tenprint.machine.input.KeyLatch;
import tenprint.machine.mc1000.board.Ay38910;
import tenprint.machine.mc1000.board.KeyMatrix;
import tenprint.machine.mc1000.board.Mc6847;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.board.Ports;
import tenprint.machine.mc1000.board.Printer;
import tenprint.machine.mc1000.board.SystemVariables;
import tenprint.machine.mc1000.board.Z80;
import tenprint.machine.mc1000.console.Console;
import tenprint.machine.mc1000.console.CursorBlink;
import tenprint.machine.mc1000.console.Graphics;
import tenprint.machine.mc1000.console.Keys;
import tenprint.machine.mc1000.console.TextScreen;
import tenprint.machine.mc1000.rom.Debugger;
import tenprint.machine.mc1000.rom.MachineCode;
import tenprint.machine.mc1000.rom.Parts;
import tenprint.machine.mc1000.sound.Player;
import tenprint.machine.mc1000.tape.Cassette;

/** A CCE MC1000 with 48 KiB of RAM: the hardware and firmware that its BASIC uses. */
public final class Mc1000 {
  private static final Pad PAD =
      new Pad(
          true,
          List.of(new Button("Fire", " ")),
          List.of(new Button("Return", "ENTER"), new Button("Level", "SELECT")));

  /** The MC1000 is so slow that this is only a few thousand statements. */
  private static final long POLL_INTERVAL = 10 * Clock.SECOND;

  private final Peripherals io;
  private final Memory memory;
  private final Ports ports;
  private final Ay38910 sound = new Ay38910();
  private final TextScreen screen;
  private final CursorBlink blink;
  private final Player player;
  private final Console console;
  private final Graphics graphics;
  private final Keys keys;
  private final Cassette cassette;
  private MachineCode machineCode;
  private Debugger debugger;

  /** Switches the machine on. */
  public Mc1000(Peripherals io) {
    this.io = io;
    io.clock().pollEvery(POLL_INTERVAL);
    io.keyboard().setPad(PAD);
    Mc6847 video = new Mc6847(io.monitor());
    KeyMatrix matrix = new KeyMatrix(io.keyboard());
    Printer printer = new Printer(io.teletype());
    memory = new Memory(video);
    ports = new Ports(video, sound, io.speaker(), matrix, printer);
    screen = new TextScreen(memory, video, io.clock());
    blink = new CursorBlink(memory, screen, io.clock());
    player = new Player(sound, io);
    console = new Console(memory, screen, printer, player, io);
    graphics = new Graphics(memory, video, screen, io);
    keys = new Keys(memory, matrix, io);
    cassette = new Cassette(io);
    io.monitor().connect(video::picture, (x, y) -> video.background());
    video.fill(' ');
    setVariables();
    screen.reset();
    // The MC1000's only source of chance is this count of keyboard scans.
    io.entropy().onSeed(() -> memory.setWord(SystemVariables.RANDOM, io.entropy().next() & 0xFFFF));
  }

  public Memory memory() {
    return memory;
  }

  public Console console() {
    return console;
  }

  public Graphics graphics() {
    return graphics;
  }

  public Player player() {
    return player;
  }

  public KeyLatch keyLatch() {
    return keys.latch();
  }

  public Cassette cassette() {
    return cassette;
  }

  /** The Z80 and the ROM's entries, which are loaded when this is first called. */
  public MachineCode machineCode() {
    if (machineCode == null) {
      machineCode =
          MachineCode.withRom(
              new Parts(io, memory, ports, sound, screen, blink, player, console, keys, cassette));
    }
    return machineCode;
  }

  public Debugger debugger() {
    if (debugger == null) {
      debugger = new Debugger(memory, console, machineCode());
    }
    return debugger;
  }

  /** INP. */
  public int in(int port) {
    return ports.in(port);
  }

  /** OUT. */
  public void out(int port, int value) {
    ports.out(port, value);
    if (Ports.chip(port) == Ports.VIDEO) {
      blink.restart();
    }
  }

  /** The firmware's share of a cold start, which also takes the machine back from a game. */
  public void restart() {
    player.reset();
    keys.forgetIgnored();
    setVariables();
    console.home();
  }

  private void setVariables() {
    int[] zeros = {OUTPUT_DEVICE, ESCAPE_STATE, KEY_WAITING, INVERSE, TRACE, GRAPHICS_MODE, SLOW};
    for (int address : zeros) {
      memory.set(address, 0);
    }
    setJump(Z80.INTERRUPT_VECTOR, MachineCode.TIMER_ENTRY);
    setJump(BLINK_HOOK, MachineCode.BLINK_ENTRY);
    memory.set(SCAN_HOOK, RET);
    memory.set(GAME_STATE, Keys.UNDER_BASIC);
    memory.set(SOUND_OWNER, OWNED_BY_BASIC);
    memory.set(MUSIC_MIXER, Ay38910.ALL_OFF);
    screen.setMode(Mc6847.MAPPED_OUT);
  }

  private void setJump(int hook, int target) {
    memory.set(hook, JP);
    memory.setWord(hook + 1, target);
  }
}
