package tenprint.play;

import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import tenprint.jupyter.Json;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Mouse;
import tenprint.machine.Pad;

/** Passes the view's keyboard and mouse events to the machine. */
final class Controls {
  private final Keyboard keyboard;
  private final Mouse mouse;
  private final Queue<Pointer> moves = new ArrayDeque<>();
  private Pointer pointer = new Pointer(0, 0, 0);

  /** Where the mouse is, and what is pressed. */
  private record Pointer(int x, int y, int buttons) {}

  Controls(Keyboard keyboard, Mouse mouse) {
    this.keyboard = keyboard;
    this.mouse = mouse;
    keyboard.begin(true);
  }

  /** The message that tells a view which touch controls suit this machine. */
  JsonObject describePad() {
    Pad pad = keyboard.pad();
    JsonObject message = Json.object("type", "pad", "arrows", pad.arrows());
    return Json.with(message, "buttons", describe(pad.buttons()), "extras", describe(pad.extras()));
  }

  void press(JsonObject message) {
    keyIn(message).ifPresent(keyboard::press);
  }

  void release(JsonObject message) {
    keyIn(message).ifPresent(keyboard::release);
  }

  void point(JsonObject message) {
    int buttons = Json.integer(message, "buttons", 0) & (Mouse.LEFT | Mouse.MIDDLE | Mouse.RIGHT);
    moves.add(new Pointer(Json.integer(message, "x", 0), Json.integer(message, "y", 0), buttons));
  }

  /** Moves the mouse for the next frame, up to one change of its buttons, so no click is missed. */
  void moveMouse() {
    int buttons = pointer.buttons;
    while (!moves.isEmpty() && pointer.buttons == buttons) {
      pointer = moves.remove();
      mouse.move(pointer.x, pointer.y, pointer.buttons);
    }
  }

  /** Leaves nothing pressed for the next cell. */
  void releaseAll() {
    keyboard.begin(false);
    if (pointer.buttons != 0) {
      mouse.move(pointer.x, pointer.y, 0);
    }
  }

  private static List<JsonObject> describe(List<Pad.Button> buttons) {
    return buttons.stream().map(it -> Json.object("label", it.label(), "key", it.key())).toList();
  }

  private static Optional<Key> keyIn(JsonObject message) {
    Key key = new Key(Json.string(message, "key", ""));
    return Optional.of(key).filter(it -> it.character() >= 0 || Key.NAMES.contains(it.name()));
  }
}
