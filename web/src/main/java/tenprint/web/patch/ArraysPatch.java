package tenprint.web.patch;

/** What TeaVM's {@code Arrays} lacks. */
@Patch("java.util.Arrays")
abstract class ArraysPatch {
  private ArraysPatch() {}

  public static int compareUnsigned(byte[] one, byte[] other) {
    for (int i = 0; i < Math.min(one.length, other.length); i++) {
      if (one[i] != other[i]) {
        return (one[i] & 0xFF) - (other[i] & 0xFF);
      }
    }
    return one.length - other.length;
  }
}
