package tenprint.web.patch;

/** What TeaVM's {@code ByteArrayOutputStream} lacks. */
@Patch("java.io.ByteArrayOutputStream")
abstract class ByteArrayOutputStreamPatch {
  public abstract void write(byte[] bytes, int start, int length);

  public void writeBytes(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }
}
