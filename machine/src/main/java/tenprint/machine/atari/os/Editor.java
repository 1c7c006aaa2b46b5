package tenprint.machine.atari.os;

import static tenprint.machine.atari.memory.Locations.ICAX1Z;

import tenprint.machine.Clock;
import tenprint.machine.Monitor;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.atari.input.Controls;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.sound.ConsoleSpeaker;
import tenprint.machine.atari.text.Atascii;
import tenprint.machine.atari.text.CharacterSet;

/** {@code E:}, which writes to the screen and to the transcript, and reads whole lines. */
final class Editor implements Device, Stream {
  private final Memory memory;
  private final Screen screen;
  private final ConsoleSpeaker speaker;
  private final Clock clock;
  private final Teletype teletype;
  private final Monitor monitor;
  private final Controls controls;
  private final CharacterSet characters;
  private final StringBuilder transcript = new StringBuilder();
  private boolean escaped;
  private boolean midLine;

  /** The cursor's cell after the last text. */
  private int lastCell;

  /** Whether the transcript's line has ended, and the screen's is to end before the next text. */
  private boolean owesLineEnd;

  private byte[] typed = {};
  private int taken;

  Editor(
      Memory memory,
      Screen screen,
      ConsoleSpeaker speaker,
      Peripherals peripherals,
      Controls controls,
      CharacterSet characters) {
    this.memory = memory;
    this.speaker = speaker;
    this.screen = screen;
    this.controls = controls;
    this.characters = characters;
    clock = peripherals.clock();
    teletype = peripherals.teletype();
    monitor = peripherals.monitor();
  }

  @Override
  public Stream open(String name, int mode, int option) {
    screen.openText();
    return this;
  }

  @Override
  public int get() {
    if (taken == typed.length) {
      typed = (memory.get(ICAX1Z) & Cio.FORCED_READ) == 0 ? readKeyboard() : readScreen();
      taken = 0;
    }
    return typed[taken++] & 0xFF;
  }

  @Override
  public void put(byte[] bytes, int offset, int length) {
    transcript.setLength(0);
    display(bytes, offset, length);
    clock.spend((long) length * Screen.CHARACTER_TIME);
    if (!transcript.isEmpty()) {
      teletype.print(transcript.toString());
      midLine = transcript.charAt(transcript.length() - 1) != '\n';
    }
  }

  void endLine() {
    if (midLine) {
      teletype.print("\n");
      midLine = false;
      owesLineEnd = true;
    }
  }

  /** The teletype has echoed the answer in the transcript, so it goes only to the screen. */
  private byte[] readKeyboard() {
    TextArea area = resumeText();
    area.showCursor();
    String answer = teletype.readLine(new AreaEditor(area, controls, characters));
    byte[] line = characters.encode(answer + "\n");
    midLine = false;
    controls.discardKey();
    display(line, 0, line.length);
    return line;
  }

  /** A forced read acts as if RETURN were pressed at once. */
  private byte[] readScreen() {
    TextArea area = screen.beginText();
    byte[] line = area.readLine();
    area.showCursor();
    clock.spend((long) line.length * Screen.CHARACTER_TIME);
    return line;
  }

  private TextArea resumeText() {
    TextArea area = screen.beginText();
    if (owesLineEnd && area.cursorAddress() == lastCell) {
      area.newLine();
    }
    owesLineEnd = false;
    return area;
  }

  private void display(byte[] bytes, int offset, int length) {
    TextArea area = resumeText();
    for (int i = offset; i < offset + length; i++) {
      display(area, bytes[i] & 0xFF);
    }
    lastCell = area.cursorAddress();
    area.showCursor();
  }

  private void display(TextArea area, int code) {
    boolean literal = escaped || !Atascii.isControl(code) || screen.showsControls();
    escaped = false;
    if (code == Atascii.EOL) {
      area.newLine();
      transcript.append('\n');
    } else if (literal) {
      area.print(characters.displayed(code));
      transcript.appendCodePoint(characters.printed(code));
    } else {
      obey(area, code);
    }
  }

  private void obey(TextArea area, int code) {
    switch (code) {
      case Atascii.ESCAPE -> escaped = true;
      case Atascii.CLEAR -> area.clear();
      case Atascii.TAB -> transcript.append(" ".repeat(area.tab()));
      case Atascii.SET_TAB, Atascii.CLEAR_TAB -> area.setTab(code == Atascii.SET_TAB);
      case Atascii.BUZZER -> speaker.buzz();
      default -> edit(area, code);
    }
  }

  /** These codes do what a transcript cannot show. */
  private void edit(TextArea area, int code) {
    monitor.markDrawn();
    switch (code) {
      case Atascii.UP -> area.move(0, -1);
      case Atascii.DOWN -> area.move(0, 1);
      case Atascii.LEFT -> area.move(-1, 0);
      case Atascii.RIGHT -> area.move(1, 0);
      case Atascii.BACKSPACE -> area.backspace();
      case Atascii.DELETE_LINE -> area.deleteLine();
      case Atascii.INSERT_LINE -> area.insertLine();
      case Atascii.DELETE_CHARACTER -> area.deleteCharacter();
      default -> area.insertCharacter();
    }
  }
}
