package tenprint.machine.atari.video;

import static tenprint.machine.atari.memory.Locations.CHACT;
import static tenprint.machine.atari.memory.Locations.CHACTL;
import static tenprint.machine.atari.memory.Locations.CHBAS;
import static tenprint.machine.atari.memory.Locations.CHBASE;
import static tenprint.machine.atari.memory.Locations.DLISTL;
import static tenprint.machine.atari.memory.Locations.DMACTL;
import static tenprint.machine.atari.memory.Locations.GPRIOR;
import static tenprint.machine.atari.memory.Locations.GRACTL;
import static tenprint.machine.atari.memory.Locations.HITCLR;
import static tenprint.machine.atari.memory.Locations.HPOSP0;
import static tenprint.machine.atari.memory.Locations.PCOLR0;
import static tenprint.machine.atari.memory.Locations.PMBASE;
import static tenprint.machine.atari.memory.Locations.SDLSTL;
import static tenprint.machine.atari.memory.Locations.SDMCTL;
import static tenprint.machine.atari.memory.Locations.VDELAY;
import static tenprint.machine.atari.memory.Locations.VSCROL;

import tenprint.machine.Monitor;
import tenprint.machine.atari.memory.Frames;
import tenprint.machine.atari.memory.Memory;

/**
 * Puts ANTIC and GTIA on the bus, and notices every write that changes the picture.
 *
 * <p>The OS reloads most of the chips' registers from shadows in each frame, so the picture is
 * drawn from the shadows. A write to such a register itself lasts for the rest of one frame. It
 * goes into the {@link RasterLog}, as does any write by code that is following the beam.
 */
public final class Video {
  private static final int COLLISION_REGISTERS = 16;

  /** The OS's vertical blank routine takes about so many cycles of each line that is not shown. */
  private static final int BLANK_ROUTINE_CYCLES = 40;

  private final Memory memory;
  private final Monitor monitor;
  private final Frames frames;
  private final RasterLog log;
  private final Registers registers;
  private final Antic antic;
  private final Sprites sprites;
  private final Collisions collisions;
  private final Memory.Watcher watcher = new ShownMemory();
  private DisplayList list;

  /** Does the slow work, such as following a changed list, only once for a run of writes. */
  private final class ShownMemory implements Memory.Watcher {
    private boolean drawing;
    private boolean listChanged;

    @Override
    public void write(int address, int value) {
      if (!drawing) {
        drawing = true;
        beforeDrawing();
      }
      listChanged |= value != memory.get(address) && list.contains(address);
      memory.set(address, value);
    }

    @Override
    public void afterWrites() {
      drawing = false;
      if (listChanged) {
        listChanged = false;
        layOut();
      }
    }
  }

  public Video(Memory memory, Frames frames, Monitor monitor) {
    this.memory = memory;
    this.monitor = monitor;
    this.frames = frames;
    log = new RasterLog(frames);
    registers = new Registers(memory, log);
    antic = new Antic(memory, registers);
    sprites = new Sprites(memory, registers);
    collisions = new Collisions(frames, registers, new Gtia(registers, antic, sprites), sprites);
    monitor.connect(() -> beam().picture(), (x, y) -> beam().blank(x, y));
    monitor.addChart("palette", Charts::palette);
    monitor.addChart("font", () -> Charts.font(memory));
    connect();
    layOut();
  }

  /** The OS is about to change the screen in a way that the transcript shows as well. */
  public void beforePrinting() {
    collisions.beforeChange();
  }

  /** The OS or the program is about to change the screen in a way that only a picture shows. */
  public void beforeDrawing() {
    collisions.beforeChange();
    monitor.markDrawn();
  }

  /** The OS has set up a new screen. */
  public void countClearing() {
    monitor.countClearing();
  }

  /** Parses the display list again, to find which memory is displayed. */
  public void layOut() {
    list = new DisplayList(memory, registers);
    antic.follow(list);
    memory.startWatching(watcher);
    list.watch();
    sprites.watch();
  }

  /** Whether the display list asks for an interrupt on a scan line. */
  public boolean interruptsAt(int line) {
    return list.interruptsAt(line);
  }

  /** The cycles of a scan line that a program does not get. */
  public int stolenCycles(int line) {
    boolean shown = line >= DisplayList.FIRST_LINE && line < DisplayList.END_LINE;
    return list.stolenCycles(line) + (shown ? sprites.stolenCycles() : BLANK_ROUTINE_CYCLES);
  }

  /** Sets whether the OS is copying the shadows to the registers in each frame. */
  public void setShadowing(boolean on) {
    if (on == registers.isShadowing()) {
      return;
    }
    collisions.beforeChange();
    if (on) {
      registers.followShadows();
    } else {
      registers.ignoreShadows();
    }
    layOut();
  }

  /** The OS overwrites whatever an immediate routine has just put into the registers. */
  public void copyShadows() {
    setShadowing(true);
    log.restartFrame();
  }

  /** Drops the last frame's changes, which will not be made again. */
  public void forgetRaster() {
    log.clear();
  }

  /** The list is followed anew, since the last frame may have changed its scrolling on the way. */
  private Gtia beam() {
    Antic beam = new Antic(memory, registers);
    beam.follow(new DisplayList(memory, registers));
    return new Gtia(registers, beam, sprites);
  }

  private void connect() {
    Memory.Writer look = this::draw;
    Memory.Writer layout = this::rearrange;
    Memory.Writer fetching = this::configure;
    memory.onWrite(PCOLR0, Registers.COLOURS, look);
    memory.onWrite(GPRIOR, 1, look);
    memory.onWrite(CHACT, 1, look);
    memory.onWrite(SDLSTL, 2, layout);
    memory.onWrite(CHBAS, 1, layout);
    memory.onWrite(SDMCTL, 1, fetching);
    connectRegisters(HPOSP0, VDELAY + 1 - HPOSP0, look);
    connectRegisters(CHACTL, 1, look);
    connectRegisters(DLISTL, VSCROL + 1 - DLISTL, layout);
    connectRegisters(CHBASE, 1, layout);
    for (int address : new int[] {DMACTL, PMBASE, GRACTL}) {
      connectRegisters(address, 1, fetching);
    }
    memory.onWrite(HITCLR, 1, (address, value) -> collisions.clear());
    memory.onRead(HPOSP0, COLLISION_REGISTERS, address -> collisions.read(address - HPOSP0));
  }

  /** The writer takes the writes that hold for the whole screen. */
  private void connectRegisters(int first, int count, Memory.Writer writer) {
    memory.onWrite(
        first,
        count,
        (register, value) -> {
          if (registers.isShadowed(register) || frames.isSynchronised()) {
            writeAtBeam(register, value);
          } else {
            writer.write(register, value);
          }
        });
  }

  private void writeAtBeam(int register, int value) {
    collisions.beforeChange();
    if (!registers.isShadowed(register)) {
      log.noteStart(register, memory.get(register));
    }
    if (log.note(register, value)) {
      monitor.markDrawn();
    }
    memory.set(register, value);
  }

  private void draw(int address, int value) {
    beforeDrawing();
    memory.set(address, value);
  }

  private void rearrange(int address, int value) {
    monitor.markDrawn();
    configure(address, value);
  }

  /**
   * Programs switch the display off only to run faster, so this does not mark the monitor as drawn
   * on.
   */
  private void configure(int address, int value) {
    if (value != memory.get(address)) {
      collisions.beforeChange();
      memory.set(address, value);
      layOut();
    }
  }
}
