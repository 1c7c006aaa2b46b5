package tenprint.dialect.gwbasic.files;

import tenprint.machine.text.Ascii;

/** DOS's file names: eight characters, a dot and three more, in which case does not count. */
final class DosNames {
  private static final int STEM = 8;
  private static final int EXTENSION = 3;

  private DosNames() {}

  /** Only the plain letters, since the capital of an accented one may not be in the code page. */
  static String capitals(String name) {
    return Ascii.capitals(name);
  }

  /** A name without the spaces round its parts, and without a dot that nothing follows. */
  static String trimmed(String name) {
    return join(stem(name).strip(), extension(name).strip());
  }

  /** What DOS would have kept of a name. */
  static String shortened(String name) {
    return capitals(join(cut(stem(name), STEM), cut(extension(name), EXTENSION)));
  }

  static boolean hasWildcard(String name) {
    return name.contains("*") || name.contains("?");
  }

  /** The stem and the extension match by themselves, so {@code *} finds names with no extension. */
  static boolean matches(String pattern, String name) {
    return partMatches(stem(pattern).strip(), stem(name))
        && partMatches(extension(pattern).strip(), extension(name));
  }

  /** A name as FILES shows it, with its extension in a column. */
  static String listed(String name) {
    String extension = extension(name);
    return "%-8s%-4s".formatted(stem(name), extension.isEmpty() ? "" : "." + extension);
  }

  /** The last part of a path. */
  static String base(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** In DOS a star stands for all the rest of the part, and a question mark may match nothing. */
  private static boolean partMatches(String pattern, String part) {
    String wanted = capitals(pattern);
    String actual = capitals(part);
    for (int i = 0; i < wanted.length(); i++) {
      char c = wanted.charAt(i);
      if (c == '*') {
        return true;
      }
      if (c != '?' && (i >= actual.length() || actual.charAt(i) != c)) {
        return false;
      }
    }
    return actual.length() <= wanted.length();
  }

  private static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String extension(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  private static String join(String stem, String extension) {
    return extension.isEmpty() ? stem : stem + "." + extension;
  }

  private static String cut(String part, int length) {
    return part.substring(0, Math.min(part.length(), length));
  }
}
