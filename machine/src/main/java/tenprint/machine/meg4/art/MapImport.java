package tenprint.machine.meg4.art;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tenprint.machine.Fault;
import tenprint.machine.codec.XmlElement;
import tenprint.machine.meg4.media.TiledMap;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.video.sprites.TileMap;

/**
 * Makes a map from Tiled into the console's. Tiled numbers its tiles along the rows of their
 * picture, which lies on the sheet as a block, so each number is changed to that tile's sprite.
 */
final class MapImport {
  private final TiledMap map;
  private final int firstSprite;
  private final List<String> losses = new ArrayList<>();
  private final int tilesPerRow;

  /**
   * @param neighbours gives the text of a file that the map names
   */
  MapImport(String text, int firstSprite, UnaryOperator<String> neighbours) {
    map = new TiledMap(text);
    this.firstSprite = firstSprite;
    tilesPerRow = tileset(neighbours).map(this::columns).orElse(Block.PER_ROW);
  }

  /** Replaces the whole map, and returns what was done, in words. */
  String store(Originals art) {
    int[] sprites = IntStream.range(0, TileMap.WIDTH * TileMap.HEIGHT).map(this::sprite).toArray();
    art.set(Address.MAP_BANK, bank(sprites));
    for (int i = 0; i < sprites.length; i++) {
      art.set(Address.MAP + i, Math.max(0, sprites[i]));
    }
    noteLosses(sprites);
    return "the map, %d by %d cells: map(0, 0, 0, 0, %d, %d, 1) draws it."
            .formatted(map.width(), map.height(), map.width(), map.height())
        + String.join("", losses);
  }

  /** A cell's sprite, or -1 if it is empty. */
  private int sprite(int cell) {
    int x = cell % TileMap.WIDTH;
    int y = cell / TileMap.WIDTH;
    int tile = x < map.width() && y < map.height() ? map.tile(x, y) : -1;
    if (tile < 0) {
      return -1;
    }
    int row = Math.min(tile / tilesPerRow, Block.PER_ROW);
    int sprite = firstSprite + row * Block.PER_ROW + tile % tilesPerRow;
    if (sprite >= Block.SPRITES) {
      throw doesNotFit("The tile in column " + x + ", row " + y + " lies beyond the last sprite.");
    }
    return sprite;
  }

  private static int bank(int[] sprites) {
    int[] banks =
        IntStream.of(sprites)
            .filter(n -> n >= 0)
            .map(n -> n / TileMap.BANK_SIZE)
            .distinct()
            .toArray();
    if (banks.length > 1) {
      throw doesNotFit(
          "A map's tiles must all lie in one bank of 256 sprites, which is 8 rows of the sheet.");
    }
    return banks.length == 0 ? 0 : banks[0];
  }

  private void noteLosses(int[] sprites) {
    if (map.all("layer").size() + map.all("objectgroup").size() > 1) {
      losses.add(" Only its first layer of tiles was taken.");
    }
    if (map.all("tileset").size() > 1) {
      losses.add(" It has several tilesets, and all its tiles are counted from the first.");
    }
    if (map.hasFlippedTiles()) {
      losses.add(" Its flipped and turned tiles are upright here.");
    }
    if (IntStream.of(sprites).anyMatch(n -> n % TileMap.BANK_SIZE == 0)) {
      losses.add(
          " Its cells of sprite %d count as empty. To see them, import the tiles and the map at %d."
              .formatted(bank(sprites) * TileMap.BANK_SIZE, bank(sprites) * TileMap.BANK_SIZE + 1));
    }
  }

  /** The first tileset, which Tiled mostly keeps in a file of its own. */
  private Optional<XmlElement> tileset(UnaryOperator<String> neighbours) {
    Optional<XmlElement> tileset = map.all("tileset").stream().findFirst();
    String source = tileset.map(element -> element.attribute("source")).orElse("");
    try {
      return source.isEmpty()
          ? tileset
          : TiledMap.parse(neighbours.apply(source)).stream().findFirst();
    } catch (Fault unreadable) {
      losses.add(" Its tileset " + source + " cannot be read, and is taken to be 32 tiles wide.");
      return Optional.empty();
    }
  }

  private int columns(XmlElement tileset) {
    if (!(tileset.attribute("tilewidth") + tileset.attribute("tileheight")).matches("|88")) {
      losses.add(" Its tiles are not 8 by 8 pixels, but each became one sprite.");
    }
    String columns = tileset.attribute("columns");
    return columns.matches("[1-9]\\d{0,3}") ? Integer.parseInt(columns) : Block.PER_ROW;
  }

  private static Fault doesNotFit(String reason) {
    return new Fault("Map does not fit", reason);
  }
}
