package tenprint.notebook;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.Dialects;
import tenprint.machine.Sound;
import tenprint.media.Wav;

/** {@code %import}, and what games, saving and loading do to what it brought. */
class ImportTest {
  private static final String GAME = "n = 0\nSUB loop\nn = n + mget!(1, 0)\nmset(1, 0, 0)\nEND SUB";

  @TempDir Path folder;
  private Client client;

  @BeforeEach
  void powerOn() throws IOException {
    client = new Client(Dialects.named("meg4").orElseThrow(), folder);
    writeMap("<tileset firstgid='1'/>", "0,6,7,8");
    writeTone(44_100, 0.4);
  }

  @ParameterizedTest
  @CsvSource({
    "png, " + BufferedImage.TYPE_INT_ARGB,
    "png, " + BufferedImage.TYPE_INT_RGB,
    "png, " + BufferedImage.TYPE_BYTE_INDEXED,
    "gif, " + BufferedImage.TYPE_BYTE_INDEXED,
    "jpg, " + BufferedImage.TYPE_INT_RGB,
    "bmp, " + BufferedImage.TYPE_INT_RGB
  })
  void aPictureBecomesABlockOfSprites(String format, int type) throws IOException {
    ImageIO.write(filled(12, 9, type, 0xFF0000FF), format, folder.resolve("my art").toFile());
    assertThat(client.run("%import my art 33")).contains("2 by 2 sprites from 33");
    assertThat(sheet(8, 8) + sheet(19, 16) + sheet(20, 16) + sheet(7, 8)).isEqualTo(" 45 45 0 0");
  }

  @ParameterizedTest
  @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ", 0x46", BufferedImage.TYPE_USHORT_GRAY + ", 0x4646"})
  void greyKeepsItsLevel(int type, int level) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, type);
    image.getRaster().setSample(0, 0, 0, level);
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    assertThat(client.run("%import a.png")).doesNotContain("nearest");
    assertThat(sheet(0, 0)).isEqualTo(" 34");
  }

  @Test
  void clearPixelsStayClearAndWhatDoesNotFitIsSaid() throws IOException {
    BufferedImage image = filled(300, 8, BufferedImage.TYPE_INT_ARGB, 0xFF000000);
    image.setRGB(0, 0, 0x40FFFFFF);
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    assertThat(client.run("%import a.png 30")).contains("300 by 8", "top left 16 by 8", "1 of 1");
    assertThat(sheet(240, 0) + sheet(255, 0) + sheet(0, 1)).isEqualTo(" 0 32 0");
  }

  @ParameterizedTest
  @CsvSource({"8000, 0.3, 5", "44100, 0.4, 7", "48000, 1, 5", "22050, 3, 4"})
  void aSoundKeepsItsPitchAndLength(int rate, double seconds, int octave) throws IOException {
    writeTone(rate, seconds);
    assertThat(client.run("%import a.wav 3")).contains("NOTE_C_" + octave).doesNotContain("only");
    assertThat(client.run("sfx(3, 0, 255)\n%expect tone 440"))
        .contains("[Sound, " + seconds + "0 seconds]");
    assertThat(client.error).isNull();
  }

  @Test
  void aLongSoundIsCutAndAnEffectInUseIsKept() throws IOException {
    writeTone(8000, 5);
    assertThat(client.run("POKE $505, 9") + client.run("%import a.wav"))
        .contains("Effect 1 is in use", "5.0 seconds, and only the first 3.95");
    assertThat(client.run("PRINT PEEK($505)")).contains(" 9");
  }

  @Test
  void aModuleNamesTheSoundsThatItReplaces() throws IOException {
    ByteBuffer module = ByteBuffer.allocate(1084 + 1024 + 64);
    module.putShort(42, (short) 32).put(45, (byte) 64).put(950, (byte) 17).put(2108, (byte) 99);
    module.put(1080, "M.K.".getBytes(US_ASCII)).putInt(1084, 428 << 16 | 1 << 12);
    Files.write(folder.resolve("a.mod"), module.array());
    assertThat(client.run("%import a.wav\n%import a.mod 2"))
        .contains("track 2", "replaced other sounds: 1.", "1088 rows");
    assertThat(client.run("%seconds 1\nmusic(2, 0, 255)\ndelay(100)")).contains("[Sound");
  }

  @Test
  void tilesFollowTheRowsOfTheirPicture() throws IOException {
    Files.writeString(
        folder.resolve("t.tsx"), "<tileset tilewidth='8' tileheight='8' columns='2'/>");
    writeMap("<tileset firstgid='1' source='t.tsx'/>", "1,2,3,0");
    client.run("mset(9, 9, 1)");
    assertThat(client.run("%import a.tmx 4")).endsWith("draws it.>");
    assertThat(client.run("PRINT mget!(0, 0); mget!(1, 0); mget!(0, 1); mget!(1, 1); mget!(9, 9)"))
        .contains(" 4 5 36 0 0");
    assertThat(client.run("%import a.tmx")).contains("cells of sprite 0 count as empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "no.png",
        "a.wav 0",
        "a.wav 32",
        "a.tmx 1024",
        "a.tmx 250",
        "cut.png",
        "x.mod",
        "x.txt",
        "game.png"
      })
  void aRefusalChangesNothing(String argument) throws IOException {
    client.run("%import a.tmx\n%save game.png");
    byte[] floppy = Files.readAllBytes(folder.resolve("game.png"));
    Files.write(folder.resolve("cut.png"), Arrays.copyOf(floppy, 60));
    Files.writeString(folder.resolve("x.mod"), "module x");
    Files.writeString(folder.resolve("x.txt"), "text");
    assertThat(client.run("%import " + argument)).startsWith("!").doesNotContain("Internal");
    client.run("%save game.png");
    assertThat(folder.resolve("game.png")).hasBinaryContent(floppy);
  }

  /** Here {@code ¶} parts the cells. In each, the game's first frame takes tile 5 off the map. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "IMPORT ¶ GAME",
        "IMPORT ¶ GAME ¶ GAME",
        "IMPORT ¶ %%program\nGAME ¶ %%program\nGAME",
        "IMPORT\nGAME ¶ IMPORT\nGAME",
        "IMPORT ¶ GAME ¶ PRINT n ¶ GAME",
        "GAME ¶ IMPORT ¶ GAME"
      })
  void eachGameStartsWithTheWholeArt(String cells) {
    run(cells);
    assertThat(client.run("PRINT n")).contains(" 5");
    assertLoadsWhole();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GAME ¶ IMPORT", "GAME ¶ PRINT n ¶ IMPORT", "IMPORT ¶ GAME ¶ IMPORT"})
  void artThatComesAfterTheGameIsSavedToo(String cells) {
    run(cells);
    assertLoadsWhole();
  }

  @Test
  void theUsersOwnEditIsKept() {
    run("IMPORT ¶ mset(1, 0, 9) ¶ GAME ¶ GAME");
    assertThat(client.run("PRINT n")).contains(" 9");
  }

  @Test
  void droppingUnsavedArtIsSaid() {
    assertThat(client.run("%import a.wav\n%reset")).contains("Dropped the imported art");
    assertThat(client.run("%import a.wav\n%save a.png\n%reset")).doesNotContain("Dropped");
    assertThat(client.run("%import a.tmx\n%load a.png")).contains("Dropped the imported art");
  }

  private void run(String cells) {
    for (String cell : cells.split(" ¶ ")) {
      String text = cell.replace("IMPORT", "%import a.tmx\n%import a.wav");
      client.run(text.replace("GAME", "%frames 2\n" + GAME), cell);
      assertThat(client.error).isNull();
    }
  }

  private void assertLoadsWhole() {
    client.run("%save game.png\n%reset");
    client.run("%frames 2\n%load game.png");
    assertThat(client.run("PRINT n; mget!(1, 1)\nsfx(1, 0, 255)")).contains(" 5 7", "0.40 seconds");
  }

  private String sheet(int x, int y) {
    String output = client.run("PRINT PEEK(" + (0x10000 + 256 * y + x) + ")");
    return output.replaceAll("<.*?>|\n", "");
  }

  private void writeMap(String tileset, String tiles) throws IOException {
    String layer = "<layer width='2' height='2'><data encoding='csv'>" + tiles + "</data></layer>";
    Files.writeString(folder.resolve("a.tmx"), "<map>" + tileset + layer + "</map>");
  }

  private void writeTone(int rate, double seconds) throws IOException {
    short[] samples = new short[(int) (rate * seconds)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) (30_000 * Math.sin(2 * Math.PI * 440 * i / rate));
    }
    Files.write(folder.resolve("a.wav"), Wav.encode(new Sound(rate, samples, false)));
  }

  private static BufferedImage filled(int width, int height, int type, int argb) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argb);
    }
    return image;
  }
}
