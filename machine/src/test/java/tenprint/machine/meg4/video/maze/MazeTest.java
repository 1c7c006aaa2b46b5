package tenprint.machine.meg4.video.maze;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.video.ScreenBench;

/** The turtle looks north up a corridor, at a wall two and a half tiles away. */
class MazeTest extends ScreenBench {
  private static final int SKY = 1;
  private static final int GROUND = 2;
  private static final int DOOR = 3;
  private static final int WALL = 4;
  private static final int OBJECT = 5;

  @BeforeEach
  void buildACorridor() {
    paintSheet(8 * SKY, 0, 8, 8, BLUE);
    paintSheet(8 * GROUND, 0, 8, 8, GREEN);
    paintSheet(8 * DOOR, 0, 16, 8, RED);
    paintSheet(8 * OBJECT, 4, 8, 4, WHITE);
    meg4.tileMap().mset(0, 0, WALL);
    meg4.turtle().move(64, 448, 0);
  }

  @Test
  void wallsStandBetweenSkyAndGround() {
    draw(0);
    assertThat(IntStream.of(59, 60, 139, 140).mapToObj(y -> letterAt(160, y)))
        .containsExactly('b', 'r', 'r', 'g');
  }

  @Test
  void objectsHaveClearPixels() {
    meg4.tileMap().mset(0, 1, OBJECT);
    draw(0);
    assertThat(List.of(letterAt(160, 90), letterAt(160, 110))).containsExactly('r', '#');
  }

  @ParameterizedTest
  @CsvSource({"3, 160", "4, 288", "5, 288"})
  void thePadWalksThroughDoorsOnly(int tile, int reached) {
    meg4.tileMap().mset(0, 1, tile);
    pokeWords(Address.WALK_SPEED, 200);
    poke(Address.PADS, 2);
    IntStream.range(0, 9).forEach(frame -> draw(0));
    assertThat(meg4.turtle().y()).isEqualTo(reached);
  }

  @ParameterizedTest
  @CsvSource({"1, 60, 320", "3, 10, 384"})
  void theSpeedIsInTilesASecond(int speed, int frames, int reached) {
    pokeWords(Address.WALK_SPEED, speed);
    poke(Address.PADS, 2);
    IntStream.range(0, frames).forEach(frame -> draw(0));
    assertThat(meg4.turtle().y()).isEqualTo(reached);
  }

  @Test
  void anObjectTileBelowTheWallTileMeansNoObjects() {
    meg4.maze().maze(0, 0, 1, 4, 0, SKY, GROUND, 0, WALL, 0, 0, 0);
    assertThat(IntStream.of(59, 60, 139, 140).mapToObj(y -> letterAt(160, y)))
        .containsExactly('b', 'r', 'r', 'g');
  }

  @Test
  void theMapsBankPicksTheTiles() {
    paintSheet(8 * WALL, 64, 8, 8, WHITE);
    poke(Address.MAP_BANK, 1);
    draw(0);
    assertThat(letterAt(160, 100)).isEqualTo('#');
  }

  @ParameterizedTest
  @CsvSource({"180, 5", "90, 5", "0, 4"})
  void aCharacterThatIsNotShownSeesNothing(int heading, int tile) {
    meg4.turtle().right(heading);
    pokeWords(Address.USER, 64, 0, 320, 0, tile, 0xF000);
    draw(1);
    assertThat(memory.ini(Address.USER + 8)).isEqualTo(tile);
  }

  @Test
  void thePadTurns() {
    poke(Address.PADS, 1);
    draw(0);
    assertThat(meg4.turtle().heading()).isEqualTo(358);
  }

  @ParameterizedTest
  @CsvSource({"320, 0, 15", "140, 0, 12", "140, 4, 0"})
  void charactersAreToldWhetherTheySeeTheTurtle(int y, int between, int sight) {
    meg4.tileMap().mset(0, 2, between);
    pokeWords(Address.USER, 64, 0, y, 0, OBJECT, 0xF000);
    draw(1);
    assertThat(memory.ini(Address.USER + 8)).isEqualTo(sight << 28 | OBJECT);
    assertThat(letterAt(160, 110)).isEqualTo(sight == 0 ? 'r' : '#');
  }

  private void draw(int characters) {
    meg4.maze().maze(0, 0, 1, 4, 0, SKY, GROUND, DOOR, WALL, OBJECT, characters, Address.USER);
  }
}
