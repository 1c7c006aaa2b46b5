package tenprint.machine.meg4;

import java.util.Set;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.machine.Mouse;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.PackedText;

/**
 * Keyboard, pads and mouse. The functions read the registers, and only a real press or release
 * changes those, so a program can fake input with POKE.
 */
public final class Input {
  private static final int PADS = 4;
  private static final int QUEUE_SLOTS = 16;
  private static final int SCANCODES = (Address.JOYSTICK_THRESHOLD - Address.KEYS_HELD) * Byte.SIZE;
  private static final int SCROLL_BITS = 0x78;

  private final Memory memory;
  private final Keyboard keyboard;
  private Set<Key> down = Set.of();
  private int padsAtLastPress;
  private int padsAtLastRelease;
  private int buttonsAtLastClick;

  Input(Memory memory, Keyboard keyboard, Mouse mouse) {
    this.memory = memory;
    this.keyboard = keyboard;
    memory.beforeRead(Address.QUEUE_READ, Address.JOYSTICK_THRESHOLD, this::scan);
    memory.beforeRead(Address.PADS, Address.PADS + PADS, this::scan);
    mouse.connect(this::mouseMoved);
  }

  public int getpad(int pad, int bits) {
    return buttons(pads(), pad) & bits;
  }

  public int prspad(int pad, int bits) {
    int before = padsAtLastPress;
    padsAtLastPress = pads();
    return appeared(buttons(before, pad) & bits, buttons(padsAtLastPress, pad) & bits);
  }

  public int relpad(int pad, int bits) {
    int before = padsAtLastRelease;
    padsAtLastRelease = pads();
    return appeared(buttons(padsAtLastRelease, pad) & bits, buttons(before, pad) & bits);
  }

  public int getbtn(int bits) {
    int buttons = memory.getWord(Address.MOUSE_BUTTONS);
    memory.setWord(Address.MOUSE_BUTTONS, buttons & ~SCROLL_BITS);
    return buttons & bits;
  }

  public int getclk(int bits) {
    int before = buttonsAtLastClick;
    buttonsAtLastClick = memory.getWord(Address.MOUSE_BUTTONS);
    int pressed = getbtn(bits);
    return (before & bits) == 0 ? pressed : 0;
  }

  public int getkey(int scancode) {
    if (scancode < 0 || scancode >= SCANCODES) {
      return 0;
    }
    return memory.inb(Address.KEYS_HELD + scancode / Byte.SIZE) >> scancode % Byte.SIZE & 1;
  }

  public int pendkey() {
    scan();
    return index(Address.QUEUE_READ) == index(Address.QUEUE_WRITE) ? 0 : 1;
  }

  public int popkey() {
    if (pendkey() == 0) {
      return 0;
    }
    int slot = index(Address.QUEUE_READ);
    memory.setByte(Address.QUEUE_READ, (slot + 1) % QUEUE_SLOTS);
    return memory.getInt(Address.QUEUE + Integer.BYTES * slot);
  }

  public int lenkey(int key) {
    return PackedText.length(key);
  }

  public int speckey(int key) {
    byte second = (byte) (key >> Byte.SIZE);
    return (key & 0xFF) < ' ' || second > 0 ? 1 : 0;
  }

  void reset() {
    down = Set.of();
    padsAtLastPress = 0;
    padsAtLastRelease = 0;
    buttonsAtLastClick = 0;
  }

  private int pads() {
    scan();
    return memory.getInt(Address.PADS);
  }

  private static int buttons(int pads, int pad) {
    return pad >= 0 && pad < PADS ? pads >> Byte.SIZE * pad & 0xFF : 0;
  }

  private static int appeared(int before, int after) {
    return before == 0 && after != 0 ? 1 : 0;
  }

  private int index(int register) {
    return memory.getByte(register) % QUEUE_SLOTS;
  }

  private void scan() {
    keyboard.scan().ifPresent(key -> enqueue(Scancodes.typedBy(key)));
    Set<Key> held = keyboard.held();
    if (!held.equals(down)) {
      down.forEach(key -> hold(Scancodes.of(key), false));
      held.forEach(key -> hold(Scancodes.of(key), true));
      down = Set.copyOf(held);
    }
  }

  private void enqueue(int key) {
    int slot = index(Address.QUEUE_WRITE);
    int next = (slot + 1) % QUEUE_SLOTS;
    if (key != 0 && next != index(Address.QUEUE_READ)) {
      memory.setInt(Address.QUEUE + Integer.BYTES * slot, key);
      memory.setByte(Address.QUEUE_WRITE, next);
    }
  }

  private void hold(int scancode, boolean held) {
    if (scancode < 0) {
      return;
    }
    setBit(Address.KEYS_HELD + scancode / Byte.SIZE, scancode % Byte.SIZE, held);
    for (int button = 0; button < Byte.SIZE; button++) {
      if (memory.getByte(Address.PAD_KEYS + button) == scancode) {
        setBit(Address.PADS, button, held);
      }
    }
  }

  private void setBit(int address, int bit, boolean set) {
    memory.setByte(address, memory.getByte(address) & ~(1 << bit) | (set ? 1 << bit : 0));
  }

  private void mouseMoved(int x, int y, int buttons) {
    memory.setWord(Address.MOUSE_X, x);
    memory.setWord(Address.MOUSE_Y, y);
    memory.setWord(Address.MOUSE_BUTTONS, buttons);
  }
}
