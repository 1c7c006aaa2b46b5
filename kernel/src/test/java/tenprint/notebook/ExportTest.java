package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.Dialects;
import tenprint.media.GifFile;

/** {@code %export}: what it writes, when, and what it refuses. */
class ExportTest {
  private static final String BALL =
      """
      t = 0
      SUB loop
        t = t + 1
        cls(1)
        fcirc(8, 40 + 2 * t, 180 - 150 * abs(cos(3 * t)), 10)
      END SUB
      """;

  @TempDir Path folder;
  private Client client;

  @BeforeEach
  void powerOn() {
    client = new Client(Dialects.named("meg4").orElseThrow(), folder);
  }

  @Test
  void aBouncingBallIsSmallAndKeepsItsSpeed() throws IOException {
    assertThat(client.run("%export ball.gif\n%export ball.png\n" + BALL))
        .endsWith("<Exported ball.gif.><Exported ball.png.>");
    GifFile gif = gif("ball.gif");
    assertThat(bytes("ball.gif")).hasSizeLessThan(100_000);
    assertThat(gif.centiseconds()).isBetween(200, 203);
    assertThat(gif.delays()).hasSizeBetween(60, 61).containsOnly(3, 4);
    assertThat(pixels(gif.last())).isEqualTo(pixels(png("ball.png")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          mc1000 » 10 PRINT I:I=I+1:GOTO 10|RUN
          basic64k » 10 PRINT I:I=I+1:GOTO 10|RUN
          bootbasic » 10 print i|20 i=i+1|30 goto 10|run
          ossint » 10 PRINT I:I=I+1:GOTO 10|RUN
          atari » 10 PRINT I:I=I+1:GOTO 10|RUN
          gwbasic » 10 PRINT 1:FOR J=1 TO 40:NEXT:SCREEN 1|20 PRINT I:I=I+1:GOTO 20|RUN
          """)
  void everyMachinesGifEndsOnItsLastScreen(String machine, String program) throws IOException {
    client.run("%machine " + machine);
    client.run(program.replace('|', '\n') + "\n%seconds .3\n%export a.gif\n%export a.png");
    assertThat(client.error).isNull();
    assertThat(gif("a.gif").centiseconds()).isBetween(27, 37);
    assertThat(pixels(gif("a.gif").last())).isEqualTo(pixels(png("a.png")));
  }

  @Test
  void aFrameOfManyColoursIsReduced() throws IOException {
    client.run(
        """
        %export a.gif
        %export a.png
        %frames 4
        t = 0
        SUB loop
          t = t + 1
          tri2d(27, 0, 0, 10, 60 + t, 0, 17, 30, 60 + t)
        END SUB
        """);
    int[] exact = pixels(png("a.png"));
    int[] reduced = pixels(gif("a.gif").last());
    assertThat(Arrays.stream(exact).distinct().count()).isGreaterThan(256);
    int worst = 0;
    for (int i = 0; i < exact.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        worst = Math.max(worst, Math.abs((exact[i] >> shift & 255) - (reduced[i] >> shift & 255)));
      }
    }
    assertThat(worst).isLessThan(32);
  }

  @Test
  void aPlayedGameIsExported() throws IOException {
    client.run("%play\n%frames 10\n%export a.gif\n%export a.wav\nsfx(\"beep\")\n" + BALL);
    assertThat(gif("a.gif").screens()).hasSizeBetween(5, 6);
    assertThat(bytes("a.wav")).hasSizeGreaterThan(10_000);
  }

  @Test
  void theSoundIsTheCellsOwn() throws IOException {
    client.run("%machine gwbasic\n%export a.wav\nSOUND 440,9");
    String wav = Base64.getEncoder().encodeToString(bytes("a.wav"));
    assertThat(client.bundles).anyMatch(bundle -> bundle.form("text/html").contains(wav));
  }

  @Test
  void theScreenCanBeExportedLater() throws IOException {
    client.run("cls(8)");
    assertThat(client.run("%export \"my screen.PNG\"")).isEqualTo("<Exported my screen.PNG.>");
    assertThat(png("my screen.PNG").getRGB(9, 9)).isEqualTo(0xFFFBF236);
  }

  @Test
  void whatIsMissingIsSaidAndTheRestIsWritten() throws IOException {
    assertThat(client.run("%export a.wav\n%export a.gif\ncls(8)"))
        .endsWith("only one frame.><Exported a.gif.>!Nothing to export");
    assertThat(client.error.getMessage()).contains("made no sound");
    assertThat(client.run("%export b.gif")).endsWith("!Nothing to export");
    assertThat(folder.toFile().list()).containsExactly("a.gif");
  }

  @Test
  void aFailedCellWritesNothing() {
    assertThat(client.run("%export a.png\nPRINT 1 / 0")).startsWith("<a.png was not written.>!");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptedCellWritesAllItsSound() throws IOException {
    client.run("%machine gwbasic");
    client.answers.add(Client.INTERRUPT);
    assertThat(client.run("%export a.wav\nSOUND 440,182:SOUND 880,1:SOUND 440,1:INPUT A"))
        .contains("<Exported a.wav.>!");
    assertThat(bytes("a.wav")).hasSizeGreaterThan(9 * 2 * 44_100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"game.png", "old.gif", "a.ipynb", "a.mp4", "a", "no/a.png", ""})
  void aRefusalComesBeforeTheProgramRuns(String name) throws IOException {
    client.run("a = 1\n%save game.png");
    byte[] floppy = bytes("game.png");
    Files.writeString(folder.resolve("old.gif"), "10 PRINT 1\n");
    assertThat(client.run("PRINT 1\n%export " + name)).startsWith("!");
    assertThat(bytes("game.png")).isEqualTo(floppy);
    assertThat(folder.resolve("old.gif")).hasContent("10 PRINT 1\n");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void importedArtIsKept() throws IOException {
    client.run("cls(2)\n%export hero.png");
    byte[] art = bytes("hero.png");
    client.run("%import hero.png");
    assertThat(client.run("cls(3)\n%export ./hero.png")).endsWith("!File not replaced");
    assertThat(bytes("hero.png")).isEqualTo(art);
  }

  @Test
  void aFloppySavedByTheSameCellIsKept() {
    assertThat(client.run("%export a.png\na = 1\n%save a.png")).endsWith("!File not replaced");
  }

  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  private GifFile gif(String name) throws IOException {
    return GifFile.read(bytes(name));
  }

  private BufferedImage png(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
