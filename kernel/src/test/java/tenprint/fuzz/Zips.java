package tenprint.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/**
 * A project ZIP. No mutation gets past a checksum, so an input may also be one member: its name, a
 * line end and its content.
 */
final class Zips extends Media {
  Zips() throws IOException {
    super("meg4", "input.zip", "");
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    String layer = "map.tmx\n<map><tileset firstgid='1'/><layer width='1' height='2'><data ";
    List<byte[]> seeds = new ArrayList<>();
    Stream.of(
            "game/program.bas\n#!bas\nPRINT 1",
            "metainfo.txt\nv0.0.1\nGame\n",
            layer + "encoding='csv'>0,260</data></layer></map>",
            layer + "encoding='base64'>AAAAAAQBAAA=</data></layer></map>",
            "font.bdf\nSTARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nENCODING 65\nBBX 2 2 1 0\n"
                + "BITMAP\n80\nC0\nENDCHAR\nENDFONT",
            "mem0A.txt\n00000000  41 ff  |A.|\n*\n00000004  07  |.|\n00000005\n",
            "sprites.png\n" + sheet(),
            "sounds.mod\n" + module(),
            "music01.mod\n" + module())
        .forEach(member -> seeds.add(member.getBytes(ISO_8859_1)));
    seeds.add(zipped(seeds.get(0)));
    return seeds;
  }

  @Override
  public void accept(byte[] input) throws IOException {
    super.accept(input.length > 0 && input[0] == 'P' ? input : zipped(input));
  }

  private static byte[] zipped(byte[] member) throws IOException {
    String name = new String(member, ISO_8859_1).split("\n", 2)[0];
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(
          Arrays.copyOfRange(member, Math.min(name.length() + 1, member.length), member.length));
    }
    return file.toByteArray();
  }

  private static String sheet() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_BINARY), "png", file);
    return file.toString(ISO_8859_1);
  }

  /** One sample, and one pattern with a note in it. */
  private static String module() {
    ByteBuffer module = ByteBuffer.allocate(2112).putShort(42, (short) 2).put(950, (byte) 1);
    module.put(1080, "M.K.".getBytes(ISO_8859_1)).putInt(1084, 428 << 16 | 0x1C20);
    return new String(module.array(), ISO_8859_1);
  }
}
