package tenprint.machine.atari.os;

import java.util.Arrays;
import tenprint.machine.Storage;
import tenprint.machine.StorageFault;
import tenprint.machine.atari.text.Atascii;

/** An open file. It is held in memory and written whole, so a failure leaves the old one intact. */
final class DiskFile implements Stream {
  private static final int MOST_BYTES = 16 << 20;

  private final Storage storage;
  private final String name;
  private byte[] content;
  private int length;
  private int position;
  private boolean changed;

  /** Whether the failure to write these very contents has been reported. */
  private boolean refused;

  /** Whether another computer wrote it: then its lines end in LF or CR LF. */
  private boolean foreign;

  DiskFile(Storage storage, String name, byte[] content) {
    this.storage = storage;
    this.name = name;
    this.content = content;
    length = content.length;
    foreign = indexOf(Atascii.EOL) == length && indexOf('\n') < length;
  }

  /** An empty file, which replaces the old even if nothing is written to it. */
  static DiskFile replacing(Storage storage, String name) {
    DiskFile file = new DiskFile(storage, name, new byte[0]);
    file.changed = true;
    return file;
  }

  DiskFile atEnd() {
    position = length;
    return this;
  }

  @Override
  public int get() {
    if (position == length) {
      throw IoError.Kind.END_OF_FILE.error();
    }
    return content[position++] & 0xFF;
  }

  @Override
  public byte[] getRecord() {
    int start = position;
    int end = indexOf(foreign ? '\n' : Atascii.EOL);
    position = Math.min(end + 1, length);
    // The Atari needs an end to the last line too, and other computers do not.
    if ((foreign ? start : end) == length) {
      throw IoError.Kind.END_OF_FILE.error();
    }
    boolean hasReturn = foreign && end > start && content[end - 1] == '\r';
    return Arrays.copyOfRange(content, start, hasReturn ? end - 1 : end);
  }

  @Override
  public byte[] getRest() {
    int start = position;
    position = length;
    return Arrays.copyOfRange(content, start, length);
  }

  @Override
  public void put(byte[] bytes, int offset, int count) {
    int end = position + count;
    if (end > MOST_BYTES) {
      throw IoError.Kind.DISK_FULL.because(
          "A file may grow to at most " + (MOST_BYTES >> 20) + " MB.");
    }
    if (end > content.length) {
      content = Arrays.copyOf(content, 2 * end);
    }
    System.arraycopy(bytes, offset, content, position, count);
    position = end;
    length = Math.max(length, end);
    changed = true;
    refused = false;
    foreign = false;
  }

  @Override
  public int note() {
    return position;
  }

  @Override
  public void point(int offset) {
    if (offset < 0 || offset > length) {
      throw IoError.Kind.BAD_POINT.error();
    }
    position = offset;
  }

  /** Every cell's end tries again, but a full disk must not make an error of them all. */
  @Override
  public void flush() {
    try {
      if (changed) {
        storage.write(name, Arrays.copyOf(content, length));
        changed = false;
      }
    } catch (StorageFault fault) {
      if (!refused) {
        refused = true;
        throw IoError.of(fault);
      }
    }
  }

  @Override
  public void close() {
    refused = false;
    flush();
  }

  /** Where the byte next comes, or the file's length. */
  private int indexOf(int value) {
    int at = position;
    while (at < length && content[at] != (byte) value) {
      at++;
    }
    return at;
  }
}
