package tenprint.dialect.atari.memory;

import static tenprint.library.atari.files.TokenisedFile.ARRAY_BIT;
import static tenprint.library.atari.files.TokenisedFile.STRING_BIT;

import java.util.Arrays;
import tenprint.dialect.atari.values.Variables;
import tenprint.engine.tree.Variable;
import tenprint.library.atari.files.TokenisedFile;
import tenprint.machine.atari.math.Bcd;
import tenprint.machine.atari.math.Decimal;
import tenprint.machine.atari.memory.Memory;

/**
 * The table of values, with eight bytes for each variable. A string's or an array's entry is kept
 * in memory, and read again after a POKE. A number is kept in its {@link Variable}, and its entry
 * is brought up to date when a program looks.
 */
final class ValueTable {
  private static final int ENTRY = TokenisedFile.ENTRY_SIZE;

  /** Where the value starts in an entry, after the type and the index. */
  private static final int VALUE = 2;

  private final Memory memory;
  private final Variables variables;
  private int start;
  private int count;

  ValueTable(Memory memory, Variables variables) {
    this.memory = memory;
    this.variables = variables;
  }

  /** Takes the table out of memory, so that it can be put somewhere else. */
  byte[] detach() {
    memory.onRead(start, count * ENTRY, null);
    memory.onWrite(start, count * ENTRY, null);
    byte[] entries = Arrays.copyOfRange(memory.bytes(), start, start + count * ENTRY);
    count = 0;
    return entries;
  }

  /** Puts the table at an address, with a new entry for each new name. Returns its end. */
  int place(byte[] entries, int address) {
    start = address;
    count = variables.names().size();
    System.arraycopy(entries, 0, memory.bytes(), start, entries.length);
    for (int index = 0; index < count; index++) {
      String name = variables.names().get(index);
      int entry = start + index * ENTRY;
      if (index * ENTRY >= entries.length) {
        blank(index);
      }
      if (Variables.isNumber(name)) {
        connect(variables.number(name), entry + VALUE);
      } else {
        connect(name, entry);
      }
    }
    return start + count * ENTRY;
  }

  /** Forgets every DIM. */
  void clear() {
    for (int index = 0; index < count; index++) {
      blank(index);
    }
  }

  private void blank(int index) {
    String name = variables.names().get(index);
    int entry = start + index * ENTRY;
    memory.fill(entry, ENTRY, 0);
    memory.set(entry, name.endsWith("$") ? STRING_BIT : name.endsWith("(") ? ARRAY_BIT : 0);
    memory.set(entry + 1, index);
    if (!Variables.isNumber(name)) {
      variables.moveEntry(name, entry);
    }
  }

  private void connect(String name, int entry) {
    variables.moveEntry(name, entry);
    memory.onWrite(
        entry,
        ENTRY,
        (address, value) -> {
          memory.set(address, value);
          variables.moveEntry(name, entry);
        });
  }

  private void connect(Variable number, int at) {
    memory.onRead(
        at,
        Decimal.SIZE,
        address -> {
          refresh(number, at);
          return memory.get(address);
        });
    memory.onWrite(
        at,
        Decimal.SIZE,
        (address, value) -> {
          refresh(number, at);
          memory.set(address, value);
          number.longValue = Bcd.read(memory.bytes(), at);
        });
  }

  /** Bytes that already mean the value stay, so that a number can be poked one byte at a time. */
  private void refresh(Variable number, int at) {
    if (Bcd.read(memory.bytes(), at) != number.longValue) {
      Bcd.write(number.longValue, memory.bytes(), at);
    }
  }
}
