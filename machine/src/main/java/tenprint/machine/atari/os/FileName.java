package tenprint.machine.atari.os;

/** A file's name as DOS sees it: a stem and an extension, either of which may hold wildcards. */
record FileName(String stem, String extension) {
  static FileName of(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? new FileName(name, "")
        : new FileName(name.substring(0, dot), name.substring(dot + 1));
  }

  boolean isWild() {
    return toString().contains("*") || toString().contains("?");
  }

  boolean matches(FileName other) {
    return filledFrom(other).toString().equalsIgnoreCase(other.toString());
  }

  /** This name, with each wildcard replaced by what the other has in its place. */
  FileName filledFrom(FileName other) {
    return new FileName(fill(stem, other.stem), fill(extension, other.extension));
  }

  @Override
  public String toString() {
    return extension.isEmpty() ? stem : stem + "." + extension;
  }

  /** DOS ignores whatever follows a star, and lets a question mark stand for nothing at the end. */
  private static String fill(String pattern, String part) {
    StringBuilder filled = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      char wanted = pattern.charAt(i);
      String rest = part.substring(Math.min(i, part.length()));
      if (wanted == '*') {
        return filled.append(rest).toString();
      } else if (wanted != '?') {
        filled.append(wanted);
      } else if (!rest.isEmpty()) {
        filled.append(rest.charAt(0));
      }
    }
    return filled.toString();
  }
}
