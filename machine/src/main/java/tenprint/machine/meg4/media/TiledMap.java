package tenprint.machine.meg4.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import tenprint.machine.codec.XmlDecoder;
import tenprint.machine.codec.XmlElement;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Zlib;
import tenprint.machine.meg4.video.sprites.TileMap;

/** The first layer of a map from the Tiled editor, in CSV or Base64. */
public final class TiledMap {
  /** The top four bits of a tile say how it is flipped, which the console cannot show. */
  private static final int TILE_BITS = 0x0FFFFFFF;

  private final List<XmlElement> elements;
  private final int firstTile;
  private final int width;
  private final int height;
  private final IntBuffer tiles;

  public TiledMap(String text) {
    elements = parse(text);
    DamagedFile.unless(
        all("chunk").isEmpty(), "The map is infinite. Untick that in Tiled's Map Properties.");
    try {
      firstTile = all("tileset").isEmpty() ? 1 : Math.max(1, number("tileset", "firstgid"));
      width = number("layer", "width");
      height = number("layer", "height");
      DamagedFile.unless(
          width > 0 && height > 0 && width <= TileMap.WIDTH && height <= TileMap.HEIGHT,
          "The layer is " + width + " x " + height + ", but the map is 320 x 200.");
      tiles = tiles(first("data"));
    } catch (IOException | IllegalArgumentException e) {
      throw new DamagedFile("A size or a tile is missing or cannot be read.");
    }
    DamagedFile.unless(
        tiles.limit() >= width * height, "The layer has too few tiles for its size.");
  }

  /** Reads a project's map, whose tileset is the whole sprite sheet. */
  static void read(String text, Memory memory) {
    TiledMap map = new TiledMap(text);
    for (int i = 0; i < map.width * map.height; i++) {
      int sprite = map.tile(i % map.width, i / map.width);
      if (sprite > 0) {
        memory.setByte(TileMap.address(i % map.width, i / map.width), sprite);
        memory.setByte(Address.MAP_BANK, sprite / TileMap.BANK_SIZE % TileMap.BANKS);
      }
    }
  }

  /** The elements of a map or a tileset. */
  public static List<XmlElement> parse(String text) {
    DamagedFile.unless(!text.contains("<!ENTITY"), "A map may not declare XML entities.");
    try {
      return XmlDecoder.decode(text);
    } catch (IOException malformed) {
      throw new DamagedFile(malformed.getMessage());
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** A cell's place in the first tileset, from 0. It is negative for an empty cell. */
  public int tile(int x, int y) {
    return (tiles.get(y * width + x) & TILE_BITS) - firstTile;
  }

  public boolean hasFlippedTiles() {
    return IntStream.range(0, width * height).anyMatch(i -> (tiles.get(i) & ~TILE_BITS) != 0);
  }

  /** The elements that have a name, such as {@code layer}. */
  public List<XmlElement> all(String name) {
    return elements.stream().filter(element -> element.name().equals(name)).toList();
  }

  private XmlElement first(String name) {
    DamagedFile.unless(!all(name).isEmpty(), "The map has no layer of tiles.");
    return all(name).get(0);
  }

  private int number(String element, String attribute) {
    return Integer.parseInt(first(element).attribute(attribute));
  }

  private IntBuffer tiles(XmlElement data) throws IOException {
    String encoding = data.attribute("encoding");
    String compression = data.attribute("compression");
    if (encoding.equals("csv")) {
      return csv(data.text().toString());
    }
    DamagedFile.unless(
        encoding.equals("base64") && !compression.equals("zstd"),
        "Save the layer as CSV, or as Base64 with zlib, gzip or no compression.");
    byte[] bytes = Base64.getMimeDecoder().decode(data.text().toString());
    byte[] plain =
        compression.isEmpty() ? bytes : Zlib.unpack(bytes, width * height * Integer.BYTES);
    return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  private IntBuffer csv(String text) {
    IntBuffer cells = IntBuffer.allocate(width * height);
    StringTokenizer numbers = new StringTokenizer(text, ", \t\r\n");
    while (numbers.hasMoreTokens() && cells.hasRemaining()) {
      cells.put(Integer.parseUnsignedInt(numbers.nextToken()));
    }
    return cells.flip();
  }
}
