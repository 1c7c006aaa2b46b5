package tenprint.machine.meg4.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Fault;
import tenprint.machine.meg4.Bench;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Zlib;

class ProjectZipTest extends Bench {

  @Test
  void membersMayLieInAFolder() throws IOException {
    Project project =
        Project.read(
            zip(
                Map.of(
                    "game/program.bas",
                    bytes("PRINT 1"),
                    "game/metainfo.txt",
                    bytes("v0.0.1\r\nGame\r\n"),
                    "__MACOSX/._map.tmx",
                    bytes("?"))));
    assertThat(project.title()).isEqualTo("Game");
    assertThat(project.source().orElseThrow().isBasic()).isTrue();
  }

  @Test
  void anIndexedSheetBringsItsPalette() throws IOException {
    byte[] levels = {0, 10, 20};
    BufferedImage image =
        new BufferedImage(
            256,
            256,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, 3, levels, new byte[3], new byte[3], 0));
    image.getRaster().setSample(3, 1, 0, 2);
    load("sprites.png", png(image));
    assertThat(memory.inb(Address.SPRITES + 259)).isEqualTo(2);
    assertThat(memory.read(Address.PALETTE, 8)).containsExactly(0, 0, 0, 0, 10, 0, 0, 255);
  }

  @Test
  void aTrueColourSheetIsMatchedToThePalette() throws IOException {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 3, 1, new int[] {0xFFFE0000, 0x00FFFFFF, 0xFF000000}, 0, 3);
    load("sprites.png", png(image));
    assertThat(memory.read(Address.SPRITES, 3)).containsExactly(220, 0, 32);
  }

  @Test
  void aMapIsCsvOrBase64() throws IOException {
    String packed =
        Base64.getEncoder().encodeToString(Zlib.pack(new byte[] {0, 0, 0, 0, 4, 1, 0, -128}));
    for (String data :
        List.of("encoding='csv'>0,\n260", "encoding='base64' compression='zlib'>" + packed)) {
      load(
          "map.tmx",
          bytes(
              "<map><tileset firstgid='1'/><layer width='1' height='2'><data "
                  + data
                  + "</data></layer></map>"));
      assertThat(meg4.tileMap().mget(0, 1)).isEqualTo(259);
    }
  }

  @Test
  void aBinaryMapHasItsBankInThePalette() throws IOException {
    byte[] black = new byte[4];
    IndexColorModel colours =
        new IndexColorModel(8, 4, black, black, black, new byte[] {2, -1, -1, -1});
    BufferedImage image = new BufferedImage(320, 200, BufferedImage.TYPE_BYTE_INDEXED, colours);
    image.getRaster().setSample(319, 199, 0, 3);
    load("map.png", png(image));
    assertThat(meg4.tileMap().mget(319, 199)).isEqualTo(515);
    byte[] photo = png(new BufferedImage(320, 200, BufferedImage.TYPE_INT_RGB));
    assertRefused(zip(Map.of("map.png", photo)), "map.png: A map must be an indexed picture");
  }

  @Test
  void aBinaryFontNamesItsGlyphsInATable() throws IOException {
    ByteBuffer font = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    font.asIntBuffer().put(new int[] {0x864AB572, 0, 32, 1, 1, 8, 8, 8, 0x40C0, 0});
    font.position(40).put(bytes("AЖ")).put((byte) 0xFE).put(bytes("B´")).put((byte) 0xFF);
    load("font.psfu", font.array());
    assertThat(memory.banks().glyph('A')).isEqualTo(memory.banks().glyph('Ж')).isEqualTo(0x0203);
    assertThat(memory.banks().glyph('B')).isNotEqualTo(0x0203);
    for (int length : new int[] {4, 36, 47}) {
      assertRefused(zip(Map.of("font.psfu", Arrays.copyOf(font.array(), length))), "font.psfu: ");
    }
  }

  @Test
  void aPartThatCannotBeReadIsNamed() throws IOException {
    byte[] zip = zip(Map.of("program.bas", bytes(""), "font.sfn", bytes(""), "a.txt", bytes("")));
    assertThat(Project.read(zip).notes()).singleElement().asString().endsWith(": font.sfn.");
  }

  @Test
  void glyphsSitOnTheBaseline() throws IOException {
    load(
        "font.bdf",
        bytes(
            "STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nENCODING 65\nBBX 2 2 1 0\nBITMAP\n80\nC0\nENDCHAR\nENDFONT"));
    assertThat(memory.read(Address.FONT_WINDOW + 65 * 8, 8))
        .containsExactly(0, 0, 0, 0, 0, 2, 6, 0);
  }

  @Test
  void aHexDumpMayRepeatALine() throws IOException {
    load("mem0A.txt", bytes("00000000  41 ff  |A.|\r\n*\r\n00000004  07  |.|\r\n00000005\r\n"));
    assertThat(meg4.blocks().overlays().get(10)).containsExactly(65, 255, 65, 255, 7);
  }

  @Test
  void aModuleGivesEffectsAndWaveforms() throws IOException {
    load("sounds.mod", module());
    assertThat(memory.read(Address.EFFECTS, 4)).containsExactly(49, 1, 0xEC, 3);
    assertThat(memory.read(Address.WAVE_WINDOW, 11))
        .containsExactly(2, 0, 0, 0, 0, 0, 1, 40, 5, 7, 0);
  }

  @Test
  void aModulesPatternsAreLaidEndToEndAtTheirBreaks() throws IOException {
    load("music03.mod", module());
    assertThat(memory.banks().track(3)).startsWith(49, 1, 0xEC, 3);
    assertThat(memory.banks().track(3)[2 * 16]).isEqualTo((byte) 49);
    assertThat(memory.inw(Address.WAVE_WINDOW)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "notes.txt; hello; holds no program.bas",
        "sprites.png; hello; sprites.png: This is not a whole PNG",
        "map.tmx; <map>; map.tmx: The XML is malformed in line 1",
        "map.tmx; <map/>; no layer",
        "map.tmx; <!DOCTYPE map [<!ENTITY e SYSTEM 'e.txt'>]><map/>; entities",
        "map.tmx; <layer width='999' height='1'/>; 999 x 1",
        "map.tmx; <layer width='2' height='1'><data encoding='csv'>1</data></layer>; too few",
        "map.tmx; <layer width='1' height='1'><data encoding='csv'>x</data></layer>; cannot be read",
        "font.bdf; STARTFONT; cut short",
        "sounds.mod; hello; not a four-channel",
        "mem00.txt; 00 zz; Line 1",
        "mem00.txt; 7fffffff 00; larger than"
      })
  void damageIsNamed(String name, String content, String cause) throws IOException {
    assertRefused(zip(Map.of(name, bytes(content))), cause);
  }

  @Test
  void sizesAreLimited() throws IOException {
    assertRefused(zip(Map.of("mem00.bin", new byte[Project.MAX_UNPACKED + 1])), "more than 16 MB");
    assertRefused(
        zip(Map.of("sprites.png", png(new BufferedImage(257, 1, BufferedImage.TYPE_INT_RGB)))),
        "257 x 1");
  }

  @Test
  void whatIsCutShortIsRefused() throws IOException {
    assertRefused(Arrays.copyOf(zip(Map.of("program.bas", bytes("END"))), 60), "cut short");
    assertRefused(
        zip(Map.of("sounds.mod", Arrays.copyOf(module(), 2109))), "Sample 1 is cut short");
  }

  @Test
  void theChecksumThatTheOriginalLeavesAfterAMemberIsPassedOver() throws IOException {
    byte[] plain = zip(Map.of("program.bas", bytes("END")));
    ByteBuffer zip = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    int packedSize = zip.getInt(plain.length - 6) + 20;
    zip.putInt(packedSize, zip.getInt(packedSize) + 4);
    assertThat(Project.read(plain).source().orElseThrow().bytes())
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("END");
  }

  @Test
  void aChangeToAnyByteIsHarmlessOrAFault() throws IOException {
    byte[] whole = zip(Map.of("program.bas", bytes("END")));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= (byte) 0x81;
      try {
        assertThat(Project.read(changed).source().orElseThrow().bytes())
            .asString(StandardCharsets.UTF_8)
            .isEqualTo("END");
      } catch (Fault fault) {
        assertThat(fault.getMessage()).endsWith(".");
      }
    }
  }

  /** One pattern, played twice, with a note in its first row and a break in its second. */
  private static byte[] module() {
    return ByteBuffer.allocate(2112)
        .putLong(42, 0x0002_0128_0000_0001L)
        .put(950, (byte) 2)
        .put(1080, bytes("M.K."))
        .putInt(1084, 428 << 16 | 0x1EC3)
        .putInt(1104, 0xD00)
        .putInt(2108, 0x05060708)
        .array();
  }

  private void load(String name, byte[] content) throws IOException {
    meg4.load(Project.read(zip(Map.of(name, content))));
  }

  private static void assertRefused(byte[] zip, String cause) {
    assertThatThrownBy(() -> Project.read(zip))
        .hasMessageContaining(cause)
        .isInstanceOf(Fault.class);
  }

  private static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return file.toByteArray();
  }

  private static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, "png", file);
    return file.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
