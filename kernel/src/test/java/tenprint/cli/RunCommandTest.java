package tenprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.media.GifFile;

/** {@code tenprint run}: its streams, files and exit codes. */
class RunCommandTest {
  private static final String ADD = "10 input a\n20 input b\n30 print a+b";

  @TempDir Path folder;
  private OutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void answersComeFromStandardInputWhateverEndsTheirLines() throws IOException {
    assertThat(run(ADD, "\uFEFF1\r\n2")).isZero();
    assertThat(out).hasToString("?1\n?2\n3\n");
    assertThat(err.size()).isZero();
  }

  @Test
  void runningOutOfInputFails() throws IOException {
    assertThat(run(ADD, "1\n")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("more input than there is");
  }

  @Test
  void anErrorGoesToStandardErrorAndThePictureIsStillWritten() throws IOException {
    Path png = folder.resolve("screen.png");
    assertThat(run("10 print 1\n20 print 1/0", "", "--png", png.toString())).isEqualTo(1);
    assertThat(out).hasToString("1\n");
    assertThat(err.toString(UTF_8)).contains("20 print 1/0");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isBetween(512, 640);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.ipynb", "x.IPYNB.", "x.ipynb. ."})
  void nothingIsWrittenUnderANameThatWindowsReadsAsANotebooks(String name) throws IOException {
    assertThat(run("10 print 1", "", "--png", folder + "/" + name)).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("program.bas");
  }

  @Test
  void secondsEndAnEndlessProgram() throws IOException {
    assertThat(run("10 a=a+1\n20 goto 10", "", "--seconds", "2.5")).isZero();
    assertThat(err.toString(UTF_8)).startsWith("Paused in line");
  }

  @Test
  void aPageIsWrittenWithoutRunningTheProgram() throws IOException {
    Path page = folder.resolve("a&b.htm");
    for (int time = 0; time < 2; time++) {
      assertThat(run(ADD + "\n40 goto 10", "", "--html", page.toString())).isZero();
    }
    assertThat(out.toString() + err).isEmpty();
    assertThat(page).content(UTF_8).contains("<title>a&amp;b</title>");
    assertThat(run(ADD, "1\n2", "--html", page.toString(), "--seconds", "9")).isZero();
    assertThat(out.toString()).endsWith("3\n");
  }

  @Test
  void noPageIsWrittenOverAProgramOrForAFileThatIsNone() throws IOException {
    assertThat(run(ADD, "", "--html", folder + "/program.bas")).isEqualTo(2);
    assertThat(run("\0\1\2", "", "--html", folder + "/a.html")).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("program.bas");
  }

  @Test
  void aGifHoldsTheWholeRun() throws IOException {
    Path gif = folder.resolve("run.gif");
    String count = "10 a=a+1\n20 print a\n30 goto 10";
    assertThat(run(count, "", "--seconds", "1", "--gif", gif.toString())).isZero();
    GifFile file = GifFile.read(Files.readAllBytes(gif));
    assertThat(file.screens()).hasSizeGreaterThan(10);
    assertThat(file.centiseconds()).isBetween(100, 104);
  }

  @Test
  void silenceIsAnEmptyWav() throws IOException {
    Path wav = folder.resolve("sound.wav");
    assertThat(run("10 print 1", "", "--wav", wav.toString())).isZero();
    assertThat(wav).hasSize(44);
  }

  @ParameterizedTest
  @CsvSource({
    "--gif, meg4.png",
    "--png, meg4.png",
    "--wav, mc1000.wav",
    "--png, meg4.bas",
    "--wav, mc1000.cas"
  })
  void anOutputDoesNotReplaceAProgram(String option, String name) throws IOException {
    Path stored = Path.of("src/test/resources/release-a829bbf/stored", name);
    Path file = Files.copy(stored, folder.resolve(name));
    assertThat(run("10 print 1", "", option, file.toString())).isEqualTo(2);
    assertThat(file).hasSameBinaryContentAs(stored);
  }

  @Test
  void anOldPictureOrSoundIsReplacedOnlyByANewOne() throws IOException {
    Path png = Files.writeString(folder.resolve("a.png"), "picture");
    Path wav = Files.writeString(folder.resolve("a.wav"), "sound");
    assertThat(run("\0\1", "", "--png", png.toString())).isEqualTo(2);
    assertThat(png).hasContent("picture");
    assertThat(run("10 print 1", "", "--png", png.toString(), "--wav", wav.toString())).isZero();
    assertThat(ImageIO.read(png.toFile())).isNotNull();
    assertThat(wav).hasContent("sound");
  }

  @Test
  void aClosedPipeEndsAnEndlessProgram() throws IOException {
    out = OutputStream.nullOutputStream();
    out.close();
    assertThat(run("10 print 1\n20 goto 10", "")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seconds=-1",
        "--seconds=NaN",
        "--keys={WARP}",
        "--png=/no/such/folder.png",
        "--fast"
      })
  void aWrongOptionIsAWrongCall(String option) throws IOException {
    assertThat(run("10 print 1", "", option)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).isNotBlank().doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run missing.bas",
        "run unspellable\0.bas",
        "run",
        "run --machine zx81 pom.xml",
        "install --user --prefix x",
        "fly"
      })
  void soAreThese(String call) {
    assertThat(execute("", List.of(call.split(" ")))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).isNotBlank().doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource({
    "basic64k, a.bas, MY GAME|10 PRINT 1, Line 1",
    "bootbasic, a.bas, 10 print 1+|b|20 print 2, Line 2",
    "ossint, a.bas, 10 PRINT 1+|2+3|20 END, Line 2",
    "ossint, a.sav, TENPRINT OSSINT 1|10 END, cut short",
    "meg4, a.bas, PRINT 1|\1\2x, Line 2",
    "meg4, a.zip, PK\3\4x, cut short",
    "mc1000, a.cas, x, tape",
    "mc1000, a.wav, x, WAV"
  })
  void soIsAFileThatCannotBeRead(String machine, String name, String content, String cause)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), content.replace('|', '\n'));
    String[] call = {"run", "--machine", machine, file.toString()};
    assertThat(execute("", List.of(call))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).containsIgnoringCase(cause);
  }

  private int run(String listing, String input, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("program.bas"), listing);
    List<String> args = new ArrayList<>(List.of("run", "--machine", "bootbasic", file.toString()));
    args.addAll(List.of(options));
    return execute(input, args);
  }

  private int execute(String input, List<String> args) {
    Writer text = new OutputStreamWriter(out, UTF_8);
    PrintWriter errors = new PrintWriter(err, true, UTF_8);
    return Entry.execute(new StandardStreams(new StringReader(input), text, errors), args);
  }
}
