package tenprint.machine.mc1000.console;

import static tenprint.machine.mc1000.board.SystemVariables.CURSOR_COLUMN;
import static tenprint.machine.mc1000.board.SystemVariables.ESCAPE_COLUMN;
import static tenprint.machine.mc1000.board.SystemVariables.ESCAPE_ROW;
import static tenprint.machine.mc1000.board.SystemVariables.ESCAPE_STATE;
import static tenprint.machine.mc1000.board.SystemVariables.INVERSE;
import static tenprint.machine.mc1000.board.SystemVariables.OUTPUT_DEVICE;
import static tenprint.machine.mc1000.board.SystemVariables.VIDEO_MODE;

import tenprint.machine.Clock;
import tenprint.machine.Monitor;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.mc1000.board.Mc6847;
import tenprint.machine.mc1000.board.Memory;
import tenprint.machine.mc1000.board.Printer;
import tenprint.machine.mc1000.sound.Player;
import tenprint.machine.text.Overprinting;

/**
 * Prints {@link Characters} on the screen, the teletype and the printer, and reads lines. Control
 * codes act on the screen; of them, only the line feed reaches the teletype.
 */
public final class Console {
  private static final int BELL = 7;
  private static final int LEFT = 8;
  private static final int UP = 11;
  private static final int RIGHT = 12;
  private static final int CLEAR = 26;
  private static final int ESCAPE = 27;
  private static final int TOP_LEFT = 30;

  /** The states of ESC = row column, as the MC1000 keeps them in memory. */
  private static final int AFTER_ESCAPE = 0x01;

  private static final int BEFORE_ROW = 0x81;
  private static final int BEFORE_COLUMN = 0xC1;

  /** The bits of the video mode that are both clear for text. */
  private static final int BLOCKS_OR_PIXELS = 0xC0;

  private static final int SCREEN_ONLY = 0;
  private static final int PRINTER_ONLY = 1;
  private static final long CHARACTER_TIME = 600;

  private final Memory memory;
  private final TextScreen screen;
  private final Printer printer;
  private final Player player;
  private final Teletype teletype;
  private final Monitor monitor;
  private final Clock clock;
  private final Overprinting overprinting;

  public Console(Memory memory, TextScreen screen, Printer printer, Player player, Peripherals io) {
    this.memory = memory;
    this.screen = screen;
    this.printer = printer;
    this.player = player;
    teletype = io.teletype();
    monitor = io.monitor();
    clock = io.clock();
    overprinting = new Overprinting(monitor);
  }

  /** Prints as BASIC does, obeying PR# and INVERSE. POS and WIDTH are the caller's business. */
  public void print(String text) {
    int device = memory.get(OUTPUT_DEVICE);
    if (device != PRINTER_ONLY) {
      show(text, memory.get(INVERSE) != 0);
    }
    if (device != SCREEN_ONLY) {
      text.chars().forEach(character -> printer.print(Characters.text((char) character)));
      clock.spend(text.length() * CHARACTER_TIME);
    }
  }

  public void newLine() {
    print("\r\n");
  }

  /** Asks for a line, and echoes it on the screen unless that would spoil a picture. */
  public String readLine() {
    String line = Characters.typed(teletype.readLine(new ScreenEditor(screen)));
    if (!screen.showsGraphics()) {
      (line + "\r\n").chars().forEach(character -> interpret(Characters.code((char) character)));
      screen.mapOut();
    }
    return line;
  }

  /**
   * HOME: a clear screen in the text mode, but BASIC's graphics mode variable is left as it was.
   */
  public void home() {
    screen.setMode(Mc6847.MAPPED_OUT);
    clear();
    screen.reset();
  }

  /** Moves the cursor to another row, from 0 to 15, in the same column. */
  public void moveToRow(int row) {
    position(screen.moveTo(row, memory.get(CURSOR_COLUMN)));
  }

  /** Prints as machine code does, whatever PR# and INVERSE say. */
  public void show(String text) {
    show(text, false);
  }

  private void show(String text, boolean inverse) {
    StringBuilder transcript = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      int code = Characters.code(character);
      if (interpret(inverse && code >= ' ' ? code ^ Characters.INVERSE_BIT : code)) {
        transcript.append(Characters.text(character));
      }
    }
    screen.mapOut();
    if (!transcript.isEmpty()) {
      teletype.print(transcript.toString());
    }
  }

  /** Acts on one byte, and says whether it belongs in the transcript. */
  private boolean interpret(int code) {
    clock.spend(CHARACTER_TIME);
    int state = memory.get(ESCAPE_STATE);
    memory.set(ESCAPE_STATE, 0);
    if (continuesEscape(state, code)) {
      return false;
    }
    overprinting.follow(code);
    if (code < ' ' || code == Characters.RUB_OUT) {
      control(code);
      return code == '\n';
    }
    screen.put(code);
    if (code >= Characters.INVERSE_BIT) {
      monitor.markDrawn();
    }
    return true;
  }

  private boolean continuesEscape(int state, int code) {
    if (state == AFTER_ESCAPE && code == '=') {
      memory.set(ESCAPE_STATE, BEFORE_ROW);
    } else if (state == BEFORE_ROW) {
      memory.set(ESCAPE_ROW, code);
      memory.set(ESCAPE_STATE, BEFORE_COLUMN);
    } else if (state == BEFORE_COLUMN) {
      memory.set(ESCAPE_COLUMN, code);
      escapeTo(memory.get(ESCAPE_ROW), code);
    } else {
      return false;
    }
    return true;
  }

  private void escapeTo(int row, int column) {
    if (row == 0 && column == 0) {
      alter(TOP_LEFT);
    } else {
      position(screen.moveTo(row, column < ' ' ? column : column - ' '));
    }
  }

  private void control(int code) {
    switch (code) {
      case '\n' -> screen.down();
      case '\r' -> screen.toRowStart();
      case BELL -> player.beep();
      case ESCAPE -> memory.set(ESCAPE_STATE, AFTER_ESCAPE);
      case CLEAR -> clear();
      case LEFT -> positionOrBeep(screen.left());
      case UP -> positionOrBeep(screen.up());
      default -> alter(code);
    }
  }

  private void clear() {
    screen.fill(' ');
    overprinting.startLine();
  }

  /** The remaining codes all change the screen in a way that the transcript cannot show. */
  private void alter(int code) {
    switch (code) {
      case TOP_LEFT -> screen.toTopLeft();
      case RIGHT -> screen.right();
      case Characters.RUB_OUT -> rubOut();
      default -> screen.put(code);
    }
    monitor.markDrawn();
  }

  /** Outside the text mode the code is stored, as it is the full block of the block modes. */
  private void rubOut() {
    if ((memory.get(VIDEO_MODE) & BLOCKS_OR_PIXELS) == 0) {
      screen.rubOut();
    } else {
      screen.put(Characters.RUB_OUT);
    }
  }

  private void positionOrBeep(boolean moved) {
    position(moved);
    if (!moved) {
      player.beep();
    }
  }

  private void position(boolean moved) {
    if (moved) {
      monitor.markDrawn();
    }
  }
}
