package tenprint.web.patch;

/** What TeaVM's {@code Integer} lacks. */
@Patch("java.lang.Integer")
abstract class IntegerPatch {
  private IntegerPatch() {}

  public static int parseUnsignedInt(String digits) {
    long value = Long.parseLong(digits);
    if (value >>> Integer.SIZE != 0) {
      throw new NumberFormatException(digits);
    }
    return (int) value;
  }
}
