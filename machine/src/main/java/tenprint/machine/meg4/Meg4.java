package tenprint.machine.meg4;

import java.util.List;
import tenprint.machine.Monitor;
import tenprint.machine.Pad;
import tenprint.machine.Pad.Button;
import tenprint.machine.Peripherals;
import tenprint.machine.meg4.art.Charts;
import tenprint.machine.meg4.media.Project;
import tenprint.machine.meg4.memory.Blocks;
import tenprint.machine.meg4.memory.Heap;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.sound.Dsp;
import tenprint.machine.meg4.video.FrontBuffer;
import tenprint.machine.meg4.video.Screen;
import tenprint.machine.meg4.video.maze.Maze;
import tenprint.machine.meg4.video.shapes.Shapes;
import tenprint.machine.meg4.video.shapes.Turtle;
import tenprint.machine.meg4.video.space.Space;
import tenprint.machine.meg4.video.sprites.Sprites;
import tenprint.machine.meg4.video.sprites.TileMap;
import tenprint.machine.meg4.video.text.Console;
import tenprint.machine.meg4.video.text.Text;

/**
 * The whole console. Its API methods take any {@code int}, and narrow it as the original's C
 * prototypes do.
 */
public final class Meg4 {
  /** Pad 0, by the keys that it has at power-on. */
  private static final Pad PAD =
      new Pad(
          true,
          List.of(
              new Button("A", " "),
              new Button("B", "c"),
              new Button("X", "x"),
              new Button("Y", "z")),
          List.of());

  private final Memory memory;
  private final Heap heap;
  private final Blocks blocks;
  private final Frames frames;
  private final Input input;
  private final Screen screen;
  private final FrontBuffer frontBuffer;
  private final Console console;
  private final Shapes shapes;
  private final Text text;
  private final Turtle turtle;
  private final Sprites sprites;
  private final TileMap tileMap;
  private final Space space;
  private final Maze maze;
  private final Dsp dsp;

  public Meg4(Peripherals peripherals) {
    memory = new Memory();
    heap = new Heap(memory);
    blocks = new Blocks(memory);
    frames = new Frames(peripherals.clock(), memory);
    input = new Input(memory, peripherals.keyboard(), peripherals.mouse());
    peripherals.keyboard().setPad(PAD);
    screen = new Screen(memory, peripherals.monitor());
    frontBuffer = new FrontBuffer(screen, peripherals.clock());
    peripherals.monitor().connect(frontBuffer::picture, (x, y) -> screen.background());
    addCharts(peripherals.monitor());
    console = new Console(screen, peripherals.teletype());
    shapes = new Shapes(screen);
    text = new Text(screen);
    turtle = new Turtle(memory, shapes);
    sprites = new Sprites(screen);
    tileMap = new TileMap(screen);
    space = new Space(screen, frames::number);
    maze = new Maze(screen, turtle, Frames.PER_SECOND);
    dsp = new Dsp(memory, peripherals.clock(), peripherals.speaker());
  }

  public Memory memory() {
    return memory;
  }

  public Heap heap() {
    return heap;
  }

  public Blocks blocks() {
    return blocks;
  }

  public Frames frames() {
    return frames;
  }

  public Input input() {
    return input;
  }

  public Screen screen() {
    return screen;
  }

  public FrontBuffer frontBuffer() {
    return frontBuffer;
  }

  public Console console() {
    return console;
  }

  public Shapes shapes() {
    return shapes;
  }

  public Text text() {
    return text;
  }

  public Turtle turtle() {
    return turtle;
  }

  public Sprites sprites() {
    return sprites;
  }

  public TileMap tileMap() {
    return tileMap;
  }

  public Space space() {
    return space;
  }

  public Maze maze() {
    return maze;
  }

  public Dsp dsp() {
    return dsp;
  }

  /**
   * Ends a program that ran to its end. Effects ring out. Music stops if the program spent frames
   * or delays on it, and otherwise plays through once, since it has not been heard yet.
   */
  public void finish() {
    if (frames.takeWaited()) {
      dsp.stopMusic();
    }
    dsp.playOut();
  }

  /** Ends a program that failed or was interrupted: all sound stops at once. */
  public void abort() {
    frames.takeWaited();
    dsp.silence();
  }

  /** Puts everything but the time back as it was at power-on. */
  public void reset() {
    abort();
    memory.reset();
    heap.reset();
    blocks.reset();
    input.reset();
    screen.reset();
    console.reset();
  }

  /** Resets the console and installs a project's assets. */
  public void load(Project project) {
    reset();
    project.assets().install(memory, blocks);
  }

  private void addCharts(Monitor monitor) {
    monitor.addChart("sprites", () -> new Charts(memory).sprites());
    monitor.addChart("map", () -> new Charts(memory).map());
    monitor.addChart("palette", () -> new Charts(memory).palette());
    monitor.addChart("font", () -> new Charts(memory).font());
  }
}
