package tenprint.machine.mc1000.console;

import tenprint.machine.Keyboard;
import tenprint.machine.text.LineEditor;

/** A line being typed on the MC1000, which has only capitals. Over a picture nothing is drawn. */
final class ScreenEditor extends LineEditor {
  private final TextScreen screen;

  ScreenEditor(TextScreen screen) {
    this.screen = screen;
  }

  @Override
  protected int read(Keyboard keyboard) {
    return Character.toUpperCase(super.read(keyboard));
  }

  @Override
  protected void draw(String line) {
    if (!screen.showsGraphics()) {
      Characters.typed(line).chars().forEach(each -> screen.put(Characters.code((char) each)));
      screen.mapOut();
    }
  }

  @Override
  protected void erase(String line) {
    if (!screen.showsGraphics()) {
      line.chars().forEach(each -> screen.rubOut());
      screen.mapOut();
    }
  }
}
