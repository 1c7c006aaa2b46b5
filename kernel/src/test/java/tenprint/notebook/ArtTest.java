package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tenprint.interpreter.Dialects;
import tenprint.machine.meg4.sound.StockSound;

/** {@code %%sprites}, {@code %show} and the stock sounds. Here a bar stands for a line end. */
class ArtTest {
  @TempDir Path folder;
  private Client client;

  @BeforeEach
  void powerOn() {
    client = new Client(Dialects.named("meg4").orElseThrow(), folder);
  }

  @Test
  void picturesAreLaidSideBySideAndThenOnANewRow() {
    String cell = "%%sprites 30|' a remark|x = 200|  .r|  x#||gggggggg||bbbbbbbb 3|%show sprites";
    assertThat(client.run(cell.replace('|', '\n'), "art"))
        .startsWith(
            "<Drew sprite 30, sprite 31, 2 by 1 sprites from 32: spr(x, y, 30, 1, 1, 1, 0)");
    String peeks = "$100F0|$100F1|$101F0|$101F1|$100F8|$10800|$10808";
    assertThat(client.run("PRINT PEEK(" + peeks.replace("|", "); PEEK(") + ")"))
        .contains(" 0 227 200 255 10 93 3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          %%sprites 1|rr||gg|ggg » Line 5 of this cell is 3 pixels wide, but line 4
          a = 1|%%sprites 1|rr|rz » Line 4 of this cell has "z", which is no colour
          %%sprites 1|rr|r r » Line 3 of this cell has a space
          %%sprites 1|x = 256 » Line 2 of this cell names a colour
          %%sprites 31|rrrrrrrrr » Line 2 of this cell starts a picture of 9 by 1
          %%sprites 1023|r||r » Line 4 of this cell starts a picture
          %%sprites 1024|r » from 0 to 1023
          %%sprites 1 » a character for each pixel
          %%sprites|r » Write %%sprites N
          %machine atari|%%sprites 1|r » works only on MEG-4
          """)
  void aBadCellDrawsNothing(String cell, String message) {
    client.run(cell.replace('|', '\n'));
    assertThat(client.error.getMessage()).contains(message);
    assertThat(client.run("%show sprites")).doesNotContain("The sprite sheet");
  }

  @ParameterizedTest
  @CsvSource({
    "meg4, sprites map palette font",
    "mc1000, palette font",
    "gwbasic, palette font",
    "atari, palette font",
    "ossint, palette font",
    "basic64k, font",
    "bootbasic, font"
  })
  void eachMachineShowsWhatItHas(String machine, String subjects) {
    client.run("%machine " + machine);
    for (String subject : List.of("sprites", "map", "palette", "font")) {
      assertThat(client.run("%show " + subject))
          .endsWith(subjects.contains(subject) ? "pixels]>" : "!Not on this machine");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          %%sprites 70|y|%show sprites » 4 » 4 » 0xFBF236
          mset(1, 0, 70)|%%sprites 70|y|%show map » 40 » 24 » 0xFBF236
          POKE $84, 9|%show palette » 44 » 4 » 0x092034
          POKE $28100, 1|%show font » 4 » 4 » 0xFFFFFF
          %machine gwbasic|SCREEN 9:PALETTE 1,4|%show palette » 44 » 4 » 0xAA0000
          %machine atari|POKE 756,128:POKE 33280,128|%show font » 4 » 4 » 0xFFFFFF
          """)
  void aChartShowsWhatIsThereNow(String cell, int x, int y, int rgb) throws IOException {
    client.run(cell.replace('|', '\n'));
    String png = client.bundles.get(client.bundles.size() - 1).form("image/png");
    BufferedImage chart = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    assertThat(chart.getRGB(x, y) & 0xFFFFFF).isEqualTo(rgb);
  }

  @ParameterizedTest
  @EnumSource
  void aStockSoundTakesOneLineAndNoMemory(StockSound sound) {
    assertThat(client.run("sfx(\"" + sound.title() + "\")")).matches("<\\[Sound, 0\\.[1-9].*");
    assertThat(client.run("%help sfx")).contains(sound.title());
    assertThat(client.run("%%program\n%save a.png")).endsWith("!Nothing to save");
  }

  @Test
  void aToneIsInTune() {
    client.run("n$ = \"sine\"\nsfx(n$, 3, 100, NOTE_A_5)\n%expect tone 880");
    assertThat(client.error).isNull();
    client.run("sfx(\"moo\")");
    assertThat(client.error.traceback()).anyMatch(line -> line.contains("The stock sounds are"));
  }
}
