package tenprint.dialect.gwbasic.values;

/**
 * The name of a variable, an array or a function. {@code A%} and {@code A$} are different names.
 *
 * @param stem its letters and digits
 */
public record Name(String stem, Type type) {
  /** The type, the first two characters, and the number of the others. */
  private static final int FIXED_BYTES = 4;

  private static final int HIGH_BIT = 0x80;

  /** The name with its type sign, such as {@code A!}, which no other variable shares. */
  public String withSuffix() {
    return stem + type.suffix();
  }

  /** The bytes that stand before the value in memory. */
  String header() {
    StringBuilder bytes = new StringBuilder().append((char) type.size()).append(stem.charAt(0));
    bytes.append(stem.length() > 1 ? stem.charAt(1) : '\0');
    bytes.append((char) (headerSize() - FIXED_BYTES));
    stem.chars().skip(2).forEach(c -> bytes.append((char) (c | HIGH_BIT)));
    return bytes.toString();
  }

  int headerSize() {
    return FIXED_BYTES + Math.max(0, stem.length() - 2);
  }

  /** The name under which a function is kept among the variables. */
  public Name ofFunction() {
    return new Name((char) (stem.charAt(0) | HIGH_BIT) + stem.substring(1), type);
  }

  public boolean isOfFunction() {
    return stem.charAt(0) >= HIGH_BIT;
  }
}
