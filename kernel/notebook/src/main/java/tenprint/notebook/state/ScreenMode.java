package tenprint.notebook.state;

/** When a cell shows the screen without a {@code %screen} that asks for it. */
public enum ScreenMode {
  /** When the cell has drawn something that text cannot show. */
  AUTO,
  ON,
  OFF
}
