package tenprint.machine.text;

/** A line being typed on the plain terminal. */
final class GridEditor extends LineEditor {
  private final TextGrid grid;

  GridEditor(TextGrid grid) {
    this.grid = grid;
  }

  @Override
  protected void draw(String line) {
    line.codePoints().forEach(grid::put);
    grid.put('_');
  }

  @Override
  protected void erase(String line) {
    grid.rubOut();
    line.codePoints().forEach(character -> grid.rubOut());
  }
}
