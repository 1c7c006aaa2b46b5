package tenprint.web.patch;

/**
 * Makes a regular expression's character classes match one {@code char} at a time. For a class that
 * may match a surrogate pair, such as {@code [^"]}, TeaVM recurses once for each character that it
 * repeats over, and a listing of ordinary length then overflows the browser's stack.
 */
@Patch("java.util.regex.AbstractCharClass")
abstract class AbstractCharClassPatch {
  public boolean hasLowHighSurrogates() {
    return false;
  }

  public boolean mayContainSupplCodepoints() {
    return false;
  }
}
