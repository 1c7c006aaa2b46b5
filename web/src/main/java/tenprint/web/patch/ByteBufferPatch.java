package tenprint.web.patch;

import java.nio.ByteBuffer;

/** What TeaVM's {@code ByteBuffer} lacks. */
@Patch("java.nio.ByteBuffer")
abstract class ByteBufferPatch {
  public abstract ByteBuffer duplicate();

  public ByteBuffer slice(int start, int length) {
    ByteBuffer whole = duplicate();
    if (start < 0 || length < 0 || length > whole.limit() - start) {
      throw new IndexOutOfBoundsException();
    }
    return whole.position(start).limit(start + length).slice();
  }
}
