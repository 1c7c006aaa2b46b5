package tenprint.web.substitute;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Arrays;
import tenprint.web.PageFiles;

/** Adds to the end of one of the page's files, or cuts it short. Each change writes it whole. */
final class FileChannel implements WritableByteChannel {
  private final String path;
  private byte[] content;

  private FileChannel(Path file) throws IOException {
    path = file.toRealPath().toString();
    content = Files.exists(file) ? PageFiles.read(path) : null;
    if (content == null) {
      replace(new byte[0]);
    }
  }

  public static FileChannel open(Path file, OpenOption... options) throws IOException {
    return new FileChannel(file);
  }

  @Override
  public int write(ByteBuffer more) {
    int count = more.remaining();
    replace(ByteBuffer.allocate(content.length + count).put(content).put(more).array());
    return count;
  }

  public FileChannel truncate(long size) {
    if (size < content.length) {
      replace(Arrays.copyOf(content, (int) size));
    }
    return this;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}

  private void replace(byte[] changed) {
    PageFiles.write(path, changed);
    content = changed;
  }
}
