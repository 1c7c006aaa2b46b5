package tenprint.web.substitute;

/** Numbers in an array of bytes, a byte at a time. */
final class LittleEndian {
  private LittleEndian() {}

  static short getShort(byte[] bytes, int at) {
    return (short) (bytes[at] & 0xFF | bytes[at + 1] << Byte.SIZE);
  }

  static int getInt(byte[] bytes, int at) {
    return getShort(bytes, at) & 0xFFFF | getShort(bytes, at + Short.BYTES) << Short.SIZE;
  }

  static float getFloat(byte[] bytes, int at) {
    return Float.intBitsToFloat(getInt(bytes, at));
  }

  static void setShort(byte[] bytes, int at, short value) {
    bytes[at] = (byte) value;
    bytes[at + 1] = (byte) (value >> Byte.SIZE);
  }

  static void setInt(byte[] bytes, int at, int value) {
    setShort(bytes, at, (short) value);
    setShort(bytes, at + Short.BYTES, (short) (value >> Short.SIZE));
  }

  static void setFloat(byte[] bytes, int at, float value) {
    setInt(bytes, at, Float.floatToRawIntBits(value));
  }
}
