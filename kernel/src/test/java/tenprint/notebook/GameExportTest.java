package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.jupyter.Json;
import tenprint.machine.mc1000.tape.Tape;
import tenprint.notebook.state.Machines;

/** {@code %export NAME.html}. The page's own cell is run here, among the page's own files. */
class GameExportTest {
  @TempDir Path folder;
  @TempDir Path elsewhere;

  @ParameterizedTest
  @ValueSource(strings = {"mc1000", "basic64k", "bootbasic", "ossint", "atari", "gwbasic"})
  void thePageRunsTheStoredProgram(String machine) throws IOException {
    Client client = client(machine);
    client.run("10 PRINT \"</SCRIPT><!--\"");
    assertThat(client.run("20 PRINT 6*7\n%export a.html")).endsWith("<Exported a.html.>");
    assertThat(play()).contains("</SCRIPT><!--\n").containsOnlyOnce("42");
  }

  @Test
  void aConsoleKeepsWhatEarlierCellsMade() throws IOException {
    Client client = client("meg4");
    client.run("%%sprites 1\n" + "88888888\n".repeat(8));
    client.run("FUNCTION answer(n)\nRETURN 6 * n\nEND FUNCTION");
    client.run("%export a.html\nSUB setup\nPRINT answer(7) + PEEK($10008)\nEND SUB");
    assertThat(play()).containsOnlyOnce("50");
  }

  @Test
  void aGameInMachineCodeIsItsTape() throws IOException {
    // Sends G to the printer, and loops.
    byte[] code = new byte[1024];
    System.arraycopy(HexFormat.of().parseHex("0E47CD5AC018FE"), 0, code, 256, 7);
    Files.write(folder.resolve("z80.cas"), new Tape("A LONGER NAME", 256, code).toCas());
    client("mc1000").run("%seconds 1\n%export a.html\nTLOAD");
    assertThat(play()).contains("<G>", "Paused");
  }

  @Test
  void theDiskGoesInAsItIsNowAndStaysUnsaved() throws IOException {
    ByteBuffer blank = ByteBuffer.allocate(16 + 720 * 128);
    Files.write(folder.resolve("a.atr"), blank.putShort((short) 0x9602).put(4, (byte) 128).array());
    Client client = client("atari");
    client.run("%load a.atr\nXIO 254,#1,0,0,\"D:\"\nOPEN #1,8,0,\"D:N\":PUT #1,42:CLOSE #1");
    assertThat(client.run("10 OPEN #1,4,0,\"D:N\":GET #1,N:PRINT N\n%export a.html"))
        .doesNotContain("no file");
    assertThat(play()).contains("42\n");
    assertThat(client.run("%reset")).contains("unsaved changes");
  }

  @Test
  void aComputedNameIsSettledByTheRun() throws IOException {
    Files.writeString(folder.resolve("x.dat"), "42");
    Files.writeString(folder.resolve("y.dat"), "PRIVATE");
    String program = "10 OPEN \"I\",1,CHR$(88)+RIGHT$(\"..DAT\",4):INPUT #1,N:PRINT N\nRUN";
    assertThat(client("gwbasic").run("%export a.html\n" + program)).contains("a copy of x.dat.>");
    assertThat(play()).contains("42");
  }

  @Test
  void nothingReplacesAPageOrAListingByMistake() throws IOException {
    Client client = client("gwbasic");
    Path page = Files.writeString(folder.resolve("a.html"), "<p>old");
    assertThat(client.run("%export a.html\nPRINT 1")).endsWith("!Nothing to save");
    assertThat(client.run("%export a.html\n10 ERROR 5\nRUN")).contains("was not written");
    assertThat(page).hasContent("<p>old");
    Files.writeString(page, "10 PRINT 1");
    assertThat(client.run("%export a.html")).isEqualTo("!File not replaced");
  }

  private Client client(String machine) {
    return new Client(Machines.require(machine), folder);
  }

  private String play() throws IOException {
    String page = Files.readString(folder.resolve("a.html"));
    String json = page.split("id=\"tenprint-data\">")[1].split("<")[0];
    JsonObject data = JsonParser.parseString(json).getAsJsonObject();
    Path home = Files.createDirectory(elsewhere.resolve("page"));
    JsonObject files = Json.child(data, "files");
    for (String path : files.keySet()) {
      Files.createDirectories(home.resolve(path).normalize().getParent());
      Files.write(home.resolve(path), Base64.getDecoder().decode(Json.string(files, path, "")));
    }
    Client client = new Client(Machines.require(Json.string(data, "machine", "")), home);
    String shown = client.run(Json.string(data, "cell", "").replace("%play", "%seconds 2"));
    assertThat(client.error).isNull();
    return shown;
  }
}
