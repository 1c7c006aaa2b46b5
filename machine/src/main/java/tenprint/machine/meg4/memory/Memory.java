package tenprint.machine.meg4.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The address space, with two ways in.
 *
 * <p>The {@code in} and {@code out} methods are the program's: they take any address, reach the
 * banks behind the windows, and run the devices' hooks. The {@code get} and {@code set} methods are
 * for arrays in user memory and for a device's own registers: each compiles to one load or store.
 */
public final class Memory {
  public static final int LONGEST_STRING = 255;

  private final byte[] ram = new byte[Address.LIMIT];
  private final Banks banks = new Banks();
  private final List<Watch> readWatches = new ArrayList<>();
  private final List<Watch> writeWatches = new ArrayList<>();

  private final Views views = new Views();

  private record Watch(int start, int end, Runnable action) {}

  /** A variable that is kept in a Java field for speed, and mapped to four bytes of user memory. */
  public interface View {
    int bits();

    void setBits(int bits);
  }

  public Memory() {
    StartValues.store(this);
  }

  /** Puts every byte back as it was at power-on. */
  public void reset() {
    Arrays.fill(ram, (byte) 0);
    banks.reset();
    views.clear();
    StartValues.store(this);
  }

  public Banks banks() {
    return banks;
  }

  /** Runs the action before the program reads a register or window from start up to end. */
  public void beforeRead(int start, int end, Runnable action) {
    readWatches.add(new Watch(start, end, action));
  }

  /** Runs the action before the program writes a register or window from start up to end. */
  public void beforeWrite(int start, int end, Runnable action) {
    writeWatches.add(new Watch(start, end, action));
  }

  /** Maps four bytes of user memory to a variable. */
  public void attach(int address, View view) {
    views.add(address, view);
  }

  /** Makes those bytes plain memory again, holding the variable's last value. */
  public void detach(int address) {
    setInt(address, views.remove(address).bits());
  }

  public int getByte(int address) {
    return ram[address] & 0xFF;
  }

  public int getWord(int address) {
    return LittleEndian.getShort(ram, address) & 0xFFFF;
  }

  public int getInt(int address) {
    return LittleEndian.getInt(ram, address);
  }

  public float getFloat(int address) {
    return LittleEndian.getFloat(ram, address);
  }

  public void setByte(int address, int value) {
    ram[address] = (byte) value;
  }

  public void setWord(int address, int value) {
    LittleEndian.setShort(ram, address, (short) value);
  }

  public void setInt(int address, int value) {
    LittleEndian.setInt(ram, address, value);
  }

  public void setFloat(int address, float value) {
    LittleEndian.setFloat(ram, address, value);
  }

  /** PEEK. */
  public int inb(int address) {
    return isPlain(address) ? getByte(address) : readDevice(address);
  }

  public int inw(int address) {
    return inb(address) | inb(address + 1) << 8;
  }

  public int ini(int address) {
    return inw(address) | inw(address + 2) << 16;
  }

  /** POKE. */
  public void outb(int address, int value) {
    if (isPlain(address)) {
      setByte(address, value);
    } else if (views.covers(address)) {
      views.write(address, value);
    } else if (isWritable(address)) {
      runWatches(writeWatches, address);
      byte[] backingArray = backingArray(address);
      backingArray[address % backingArray.length] = (byte) value;
    }
  }

  public void outw(int address, int value) {
    outb(address, value);
    outb(address + 1, value >> 8);
  }

  public void outi(int address, int value) {
    outw(address, value);
    outw(address + 2, value >> 16);
  }

  /** What {@link #inb} gives for each of so many addresses. */
  public byte[] read(int address, int count) {
    byte[] bytes = new byte[count];
    for (int done = 0; done < count; ) {
      int run = Math.min(plainRun(address + done), count - done);
      if (run > 0) {
        System.arraycopy(ram, address + done, bytes, done, run);
      } else {
        bytes[done] = (byte) readDevice(address + done);
      }
      done += Math.max(run, 1);
    }
    return bytes;
  }

  /** Stores each byte as {@link #outb} would. */
  public void write(int address, byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int run = Math.min(plainRun(address + done), bytes.length - done);
      if (run > 0) {
        System.arraycopy(bytes, done, ram, address + done, run);
      } else {
        outb(address + done, bytes[done]);
      }
      done += Math.max(run, 1);
    }
  }

  /** The bytes of the zero-terminated string at an address, 255 at most. */
  public byte[] string(int address) {
    int length = 0;
    while (length < LONGEST_STRING && inb(address + length) != 0) {
      length++;
    }
    return read(address, length);
  }

  private boolean isPlain(int address) {
    return address >= Address.USER
        ? address < Address.LIMIT && !views.covers(address)
        : plainRun(address) > 0;
  }

  /** How many bytes from here on are neither registers, windows nor views. */
  private int plainRun(int address) {
    if (address >= Address.USER) {
      return Math.max(0, views.next(address) - address);
    }
    return address >= Address.EFFECTS ? Math.max(0, Address.WAVE_WINDOW - address) : 0;
  }

  private static boolean isWritable(int address) {
    boolean status = address >= Address.MUSIC_SPEED && address < Address.EFFECTS;
    return address >= Address.LOCALE && address < Address.LIMIT && !status;
  }

  private int readDevice(int address) {
    if (address < 0 || address >= Address.LIMIT) {
      return 0;
    }
    if (views.covers(address)) {
      return views.read(address);
    }
    runWatches(readWatches, address);
    byte[] backingArray = backingArray(address);
    return backingArray[address % backingArray.length] & 0xFF;
  }

  /** The array behind a register or window. Each window starts at a multiple of its size. */
  private byte[] backingArray(int address) {
    if (address < Address.WAVE_WINDOW) {
      return ram;
    }
    if (address < Address.TRACK_WINDOW) {
      int wave = getByte(Address.WAVE_SELECT);
      return banks.wave(Banks.isWave(wave) ? wave : 1);
    }
    return address < Address.FONT_WINDOW
        ? banks.track(getByte(Address.TRACK_SELECT) % Banks.TRACKS)
        : banks.fontPage(getByte(Address.FONT_SELECT) % Banks.FONT_PAGES);
  }

  private static void runWatches(List<Watch> watches, int address) {
    for (Watch watch : watches) {
      if (address >= watch.start && address < watch.end) {
        watch.action.run();
      }
    }
  }
}
