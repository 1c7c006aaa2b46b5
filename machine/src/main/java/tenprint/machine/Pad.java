package tenprint.machine;

import java.util.List;

/**
 * The keys that a machine's games use, for a touch screen or a gamepad to press.
 *
 * @param arrows whether it has the four directions
 * @param buttons for the thumb, with the chief one first
 * @param extras for use between games, such as START
 */
public record Pad(boolean arrows, List<Button> buttons, List<Button> extras) {
  /** For a machine whose games are typed. */
  static final Pad NONE = new Pad(false, List.of(), List.of());

  /** A button, and the {@linkplain Key#name name} of the key that it presses. */
  public record Button(String label, String key) {}
}
