package tenprint.machine.meg4.memory;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Deflate streams, as the API and the console's files use them. */
public final class Zlib {
  private static final int GZIP_MAGIC = 0x1F8B;
  private static final int ZLIB_METHOD_MASK = 0x8F00;
  private static final int ZLIB_METHOD = 0x0800;
  private static final int ZLIB_CHECK = 31;

  private Zlib() {}

  /** A whole zlib stream. */
  public static byte[] pack(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Up to so many bytes of a stream with a zlib header, a gzip header or none. */
  public static byte[] unpack(byte[] packed, int most) throws IOException {
    int header = packed.length < 2 ? 0 : (packed[0] & 0xFF) << 8 | packed[1] & 0xFF;
    boolean zlib = (header & ZLIB_METHOD_MASK) == ZLIB_METHOD && header % ZLIB_CHECK == 0;
    InputStream bytes = new ByteArrayInputStream(packed);
    Inflater inflater = new Inflater(!zlib);
    try (InputStream in =
        header == GZIP_MAGIC
            ? new GZIPInputStream(bytes)
            : new InflaterInputStream(bytes, inflater)) {
      return in.readNBytes(most);
    } finally {
      inflater.end();
    }
  }
}
