package tenprint.library.atari.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the variables' names from a tokenised file. Authors often spoiled them to hide a listing,
 * which does not stop a program from running; such a variable gets a new name.
 */
final class NameTable {
  private static final Pattern STEM = Pattern.compile("[A-Z][A-Z0-9]*");

  private NameTable() {}

  static List<String> read(byte[] names, byte[] values) {
    List<String> written = split(names);
    List<String> usable = new ArrayList<>();
    int count = Math.min(TokenisedFile.MOST_VARIABLES, values.length / TokenisedFile.ENTRY_SIZE);
    for (int index = 0; index < count; index++) {
      String suffix = suffix(values[index * TokenisedFile.ENTRY_SIZE]);
      String name = index < written.size() ? written.get(index) : "";
      if (!isWellFormed(name, suffix) || usable.contains(name)) {
        int number = index;
        do {
          name = "V" + number + suffix;
          number += TokenisedFile.MOST_VARIABLES;
        } while (written.contains(name));
      }
      usable.add(name);
    }
    return usable;
  }

  /** The last character of each name has bit 7 set. */
  private static List<String> split(byte[] table) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (byte code : table) {
      name.append((char) (code & 0x7F));
      if (code < 0) {
        names.add(name.toString());
        name.setLength(0);
      }
    }
    return names;
  }

  private static String suffix(int type) {
    return (type & TokenisedFile.STRING_BIT) != 0
        ? "$"
        : (type & TokenisedFile.ARRAY_BIT) != 0 ? "(" : "";
  }

  private static boolean isWellFormed(String name, String suffix) {
    return name.endsWith(suffix)
        && STEM.matcher(name.substring(0, name.length() - suffix.length())).matches();
  }
}
