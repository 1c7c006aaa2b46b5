package tenprint.machine.atari.os;

import tenprint.machine.Keyboard;
import tenprint.machine.atari.input.Controls;
import tenprint.machine.atari.text.CharacterSet;
import tenprint.machine.text.LineEditor;

/** A line being typed on the Atari, in capitals unless the program has unlocked them. */
final class AreaEditor extends LineEditor {
  /** Three rows between the usual margins, less a cell for the cursor. */
  private static final int LOGICAL_LINE = 113;

  private final TextArea area;
  private final Controls controls;
  private final CharacterSet characters;

  AreaEditor(TextArea area, Controls controls, CharacterSet characters) {
    this.area = area;
    this.controls = controls;
    this.characters = characters;
  }

  @Override
  protected int read(Keyboard keyboard) {
    int character = super.read(keyboard);
    return controls.locksCapitals() ? Character.toUpperCase(character) : character;
  }

  @Override
  protected int room() {
    return LOGICAL_LINE;
  }

  @Override
  protected void draw(String line) {
    area.hideCursor();
    line.codePoints().forEach(each -> area.print(characters.displayed(characters.encode(each))));
    area.showCursor();
  }

  @Override
  protected void erase(String line) {
    area.hideCursor();
    line.codePoints().forEach(each -> area.rubOut());
    area.showCursor();
  }
}
