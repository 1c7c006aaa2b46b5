package tenprint.dialect.meg4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.Picture;

/** Each drawing function paints the colour and the box that its arguments say. */
class DrawingTest extends Meg4Test {
  private static final String SPRITES = "FOR y = 0 TO 7|memset($10008 + 256 * y, 255, 16)|NEXT|";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      cls(255) => 0 0 319 199 => full
      pset(255, 10, 20) => 10 20 10 20 => full
      line(255, 10, 20, 50, 20) => 10 20 50 20 => full
      qbez(255, 10, 100, 110, 100, 60, 20) => 10 70 110 100 => hollow
      cbez(255, 10, 100, 110, 100, 10, 20, 110, 20) => 10 40 110 100 => hollow
      rect(255, 10, 20, 50, 80) => 10 20 50 80 => hollow
      frect(255, 10, 20, 50, 80) => 10 20 50 80 => full
      tri(255, 10, 80, 50, 20, 90, 80) => 10 20 90 80 => hollow
      ftri(255, 10, 80, 50, 20, 90, 80) => 10 20 90 80 => full
      tri2d(255, 10, 80, 255, 50, 20, 255, 90, 80) => 10 20 89 79 => full
      circ(255, 50, 60, 20) => 30 40 70 80 => hollow
      fcirc(255, 50, 60, 20) => 30 40 70 80 => full
      ellip(255, 10, 20, 90, 60) => 10 20 90 60 => hollow
      fellip(255, 10, 20, 90, 60) => 10 20 90 60 => full
      move(50, 60, 0)|color(255)|down()|right(90)|forw(20)|up()|forw(9) => 50 60 70 60 => full
      move(50, 60, 0)|color(255)|down()|left(180)|back(20) => 50 40 50 60 => full
      spr(10, 20, 1, 2, 1, 2, 1) => 10 20 25 51 => full
      dlg(20, 30, 40, 24, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1) => 12 22 67 61 => hollow
      stext(10, 20, 1, 65, 1, 1, 2, "AB") => 10 20 41 35 => full
      mset(3, 4, 1)|map(10, 20, 2, 2, 5, 5, 1) => 18 36 25 43 => full
      DIM t!(256)|t!(8) = 1|mset(0, 0, 7)|remap(@t!)|map(0, 0, 0, 0, 1, 1, 1) => 0 0 7 7 => full
      memset($28000 + 8 * 233, 255, 8)|text(255, 10, 20, 2, 0, 0, "é") => 10 20 25 35 => full
      """)
  void draws(String program, String box, String filling) {
    run(SPRITES + program);
    int[] seen = box();
    assertBox(box);
    assertThat(picture().at((seen[0] + seen[2]) / 2, (seen[1] + seen[3]) / 2))
        .isIn(filling.equals("full") ? List.of(0xFFFFFF, 0xFEFEFE) : List.of(0));
  }

  @Test
  void pixelsAndWidthsAreReadBack() {
    assertThat(
            run(
                "pset(27, 5, 6)|printf(\"%d %x %d %d\", pget!(5, 6), cget%(5, 6), cget%(640, 0), width%(-1, \"é\"))"))
        .isEqualTo("27 ff3131ab 0 9");
  }

  @Test
  void theThreeWaysToDrawInSpaceAgree() {
    run("tri3d(255, 0, 0, 0, 255, 90, 0, 0, 255, 0, 60, 0)");
    Picture coloured = picture();
    int[] box = box();
    assertBox("160 43 244 100");
    run(
        "cls(0)|DIM v#(12)|v#(4) = 90|v#(8) = 60|mesh(@v#, 0, 1, \"\\x03\\xff\\x01\\xff\\x02\\xff\")");
    assertThat(picture().pixels()).isEqualTo(coloured.pixels());
    run(SPRITES + "cls(0)|tritx(9, 1, 0, 0, 0, 20, 1, 90, 0, 0, 9, 6, 0, 60, 0)");
    assertThat(box()).isEqualTo(box);
  }

  @Test
  void theMazeShowsAWallAheadAndIsWalked() {
    run(
        SPRITES
            + "mset(1, 0, 1)|move(192, 448, 0)|POKE $78, BTN_U|maze(0, 0, 3, 4, 0, 0, 0, 1, 1, 9, 0, 0)");
    assertThat(picture().at(160, 100)).isNotZero();
    assertThat(picture().at(160, 5)).isZero();
    assertThat(run("PRINT inw%($490); inw%($492)")).isEqualTo("192 442");
  }

  /** Smoothing may shade a pixel beyond. */
  private void assertBox(String box) {
    int[] seen = box();
    String[] wanted = box.split(" ");
    for (int i = 0; i < seen.length; i++) {
      assertThat(seen[i])
          .as(Arrays.toString(seen))
          .isCloseTo(Integer.parseInt(wanted[i]), within(1));
    }
  }

  /** The left, top, right and bottom of all that is not black. */
  private int[] box() {
    Picture picture = picture();
    int[] lit =
        IntStream.range(0, picture.pixels().length).filter(i -> picture.pixels()[i] != 0).toArray();
    int[] xs = IntStream.of(lit).map(i -> i % picture.width()).sorted().toArray();
    return new int[] {
      xs[0], lit[0] / picture.width(), xs[xs.length - 1], lit[lit.length - 1] / picture.width()
    };
  }
}
