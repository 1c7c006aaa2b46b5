package tenprint.machine.meg4.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Fault;
import tenprint.machine.meg4.Bench;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Zlib;

class FloppyTest extends Bench {

  @Test
  void aSavedFloppyGivesEverythingBack() {
    byte[] noise = new byte[Address.USER - Address.EFFECTS];
    new Random(1).nextBytes(noise);
    Arrays.fill(noise, 900, 2000, (byte) 7);
    memory.write(Address.EFFECTS, noise);
    pokeWords(Address.WAVE_WINDOW, 16376);
    poke(Address.MAP_BANK, 2, 9, 9, 9, 9);
    meg4.blocks().memsave(200, Address.MAP, 5);
    byte[] before = memory.read(Address.MAP_BANK, Address.USER);
    Project project = Project.read(floppy("é".repeat(40)));
    meg4.load(project);
    assertThat(memory.read(Address.MAP_BANK, Address.USER)).isEqualTo(before);
    assertThat(meg4.blocks().overlays().get(200)).isEqualTo(memory.read(Address.MAP, 5));
    assertThat(project.title()).isEqualTo("é".repeat(31));
    assertThat(project.source().orElseThrow().bytes())
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("#!bas\nPRINT 1");
  }

  @Test
  void editedAndErasedGlyphsComeBack() {
    Banks font = memory.banks();
    IntStream.range(0x400, 0x500).forEach(glyph -> font.setGlyph(glyph, glyph == 'Ж' ? 0 : glyph));
    font.setGlyph('A', 0);
    font.setGlyph(0xFFFF, 5);
    long[] before = IntStream.range(0, Banks.GLYPHS).mapToLong(font::glyph).toArray();
    meg4.load(Project.read(floppy("")));
    assertThat(IntStream.range(0, Banks.GLYPHS).mapToLong(font::glyph).toArray()).isEqualTo(before);
  }

  @Test
  void aFontThatTheOriginalMiswroteIsLeftOutWithANote() {
    ByteBuffer code = ByteBuffer.allocate(600).put((byte) -126).put((byte) 2);
    code.putLong(-1).putLong(-1);
    IntStream.range(0, 511).forEach(skip -> code.put((byte) -128));
    Project project = Project.read(withFont(code));
    assertThat(project.notes()).singleElement().asString().contains("font is left out");
    assertThat(project.assets().kinds()).isEmpty();
    assertRefused(withFont(ByteBuffer.allocate(9).put((byte) 1).putLong(1)), "cut short");
  }

  @Test
  void aFloppyIsAPicture() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(floppy("Game")));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(210, 220);
  }

  @ParameterizedTest
  @CsvSource({"#!c, c", "#!lua, lua", "#!bas, bas", "code, bytecode"})
  void theFirstLineNamesTheLanguage(String code, String language) {
    byte[] record =
        ByteBuffer.allocate(20)
            .putInt(0x02100000)
            .put(code.getBytes(StandardCharsets.UTF_8))
            .putInt(16, 0x63040000)
            .array();
    assertThat(Project.read(withRecords(record)).source().orElseThrow().language())
        .isEqualTo(language);
  }

  @Test
  void damageIsNamed() {
    byte[] whole = floppy("");
    assertRefused(Arrays.copyOf(whole, whole.length - 30), "cut short");
    whole[whole.length - 30]++;
    assertRefused(whole, "checksum");
    assertRefused(FloppyPicture.png(""), "only a picture");
    assertRefused(new byte[3], "neither");
    assertRefused(
        PngFile.withChunk(FloppyPicture.png(""), "flPy", new byte[] {-1}), "cannot be unpacked");
    assertRefused(withRecords(new byte[] {3, 99, 0, 0}), "wrong size");
    assertRefused(withRecords(new byte[] {3, 5, 0, 0, 1}), "palette record is cut short");
    assertRefused(withRecords(new byte[] {7, 6, 0, 0, 40, 0}), "waveform 40");
    assertRefused(withRecords(new byte[] {9, 5, 0, 0, 8}), "track 8");
    assertRefused(withRecords(new byte[Project.MAX_UNPACKED]), "more than 16 MB");
  }

  private byte[] floppy(String title) {
    return Project.basic(title, "PRINT 1", Assets.of(memory, meg4.blocks())).toFloppy();
  }

  private static byte[] withFont(ByteBuffer code) {
    int size = FloppyRecord.HEADER_SIZE + code.position();
    return withRecords(
        ByteBuffer.allocate(size)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(size << 8 | FloppyRecord.FONT.ordinal())
            .put(code.flip())
            .array());
  }

  private static byte[] withRecords(byte[] records) {
    byte[] labelled =
        ByteBuffer.allocate(136 + records.length).put(1, (byte) 136).put(136, records).array();
    return PngFile.withChunk(FloppyPicture.png(""), "flPy", Zlib.pack(labelled));
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> Project.read(file))
        .isInstanceOf(Fault.class)
        .hasMessageContaining(cause);
  }
}
