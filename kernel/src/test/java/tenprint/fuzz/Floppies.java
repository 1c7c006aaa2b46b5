package tenprint.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A floppy. No mutation gets past a checksum, so an input that is no PNG is packed into one, as its
 * records.
 */
final class Floppies extends Media {
  private static final String CHUNK = "flPy";
  private static final int WORD = Integer.BYTES;

  private final byte[] floppy;
  private final int type;
  private final int end;

  Floppies() throws IOException {
    super("meg4", "input.png", "POKE $10000, 7\nPRINT 1");
    floppy = super.seeds().get(0);
    type = new String(floppy, ISO_8859_1).indexOf(CHUNK);
    end = type + WORD + ByteBuffer.wrap(floppy).getInt(type - WORD);
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    byte[] packed = Arrays.copyOfRange(floppy, type + WORD, end);
    return List.of(
        floppy, new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    super.accept(input.length > 0 && input[0] == floppy[0] ? input : holding(input));
  }

  private byte[] holding(byte[] records) throws IOException {
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.write(CHUNK.getBytes(ISO_8859_1));
    try (OutputStream packer = new DeflaterOutputStream(chunk)) {
      packer.write(records);
    }
    CRC32 checksum = new CRC32();
    checksum.update(chunk.toByteArray());
    return ByteBuffer.allocate(floppy.length - (end - type) + chunk.size())
        .put(floppy, 0, type - WORD)
        .putInt(chunk.size() - WORD)
        .put(chunk.toByteArray())
        .putInt((int) checksum.getValue())
        .put(floppy, end + WORD, floppy.length - end - WORD)
        .array();
  }
}
