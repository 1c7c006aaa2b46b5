package tenprint.machine.meg4.memory;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The functions on blocks of memory, and the overlays that they save to. Each cuts its count at the
 * end of memory, and throws {@link BadAddress} for an address beyond it.
 */
public final class Blocks {
  private static final int ZLIB_HEADER_SIZE = 2;

  private final Memory memory;
  private final SortedMap<Integer, byte[]> overlays = new TreeMap<>();

  public Blocks(Memory memory) {
    this.memory = memory;
  }

  /** Empties every overlay. */
  public void reset() {
    overlays.clear();
  }

  /** The overlays in use, by slot. */
  public SortedMap<Integer, byte[]> overlays() {
    return Collections.unmodifiableSortedMap(overlays);
  }

  public void setOverlay(int slot, byte[] content) {
    overlays.put(slot & 0xFF, content);
  }

  public void memcpy(int destination, int source, int count) {
    memory.write(destination, read(source, fit(destination, count)));
  }

  public void memset(int destination, int value, int count) {
    byte[] bytes = new byte[fit(destination, count)];
    Arrays.fill(bytes, (byte) value);
    memory.write(destination, bytes);
  }

  public int memcmp(int one, int other, int count) {
    int common = fit(one, fit(other, count));
    return Arrays.compareUnsigned(read(one, common), read(other, common));
  }

  /** Gives 1, or 0 after emptying the slot when there is nothing to save. */
  public int memsave(int slot, int source, int count) {
    byte[] content = read(source, count);
    if (content.length == 0) {
      overlays.remove(slot & 0xFF);
      return 0;
    }
    setOverlay(slot, content);
    return 1;
  }

  public int memload(int destination, int slot, int most) {
    byte[] content = overlays.getOrDefault(slot & 0xFF, new byte[0]);
    int room = fit(destination, most);
    memory.write(destination, Arrays.copyOf(content, room));
    return Math.min(content.length, room);
  }

  /** Gives the result's length, or 0 if there is nothing to pack or no room for it. */
  public int deflate(int destination, int source, int count) {
    int room = room(destination);
    byte[] plain = read(source, count);
    byte[] packed = Zlib.pack(plain);
    int length = packed.length - ZLIB_HEADER_SIZE;
    if (plain.length == 0 || length > room) {
      return 0;
    }
    memory.write(destination, Arrays.copyOfRange(packed, ZLIB_HEADER_SIZE, packed.length));
    return length;
  }

  /** Gives the result's length, or 0 if the stream is damaged or there is no room for it. */
  public int inflate(int destination, int source, int count) {
    int room = room(destination);
    try {
      byte[] plain = Zlib.unpack(read(source, count), room + 1);
      if (plain.length > room) {
        return 0;
      }
      memory.write(destination, plain);
      return plain.length;
    } catch (IOException damaged) {
      return 0;
    }
  }

  private byte[] read(int source, int count) {
    return memory.read(source, fit(source, count));
  }

  /** A count is unsigned, so a negative one runs to the end of memory. */
  private static int fit(int address, int count) {
    int room = room(address);
    return count < 0 ? room : Math.min(count, room);
  }

  private static int room(int address) {
    if (address < 0 || address >= Address.LIMIT) {
      throw new BadAddress();
    }
    return Address.LIMIT - address;
  }
}
