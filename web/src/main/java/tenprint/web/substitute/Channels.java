package tenprint.web.substitute;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Writes to a {@link FileChannel}. */
final class Channels {
  private Channels() {}

  public static OutputStream newOutputStream(java.nio.channels.WritableByteChannel channel) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        channel.write(ByteBuffer.wrap(bytes, start, length));
      }
    };
  }
}
