package tenprint.debugger;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import tenprint.interpreter.Place;
import tenprint.jupyter.Json;

/**
 * Finds where the client shows a line of BASIC. The client names a cell by a path that holds the
 * hash of its text. Lines that no cell holds, such as a file's, are shown in a listing of their
 * own.
 */
final class Sources {
  private static final int SEED = 10;
  private static final String SUFFIX = ".bas";
  private static final String LISTING_PREFIX = "listing-";

  /** JupyterLab shows a cell's number in place of its path only if that has "ipykernel_" in it. */
  private static final String CELL_PREFIX = "tenprint/ipykernel_style/";

  private final Debuggee debuggee;
  private final TextCache byPath = new TextCache();
  private final Map<String, String> paths = new WeakHashMap<>();
  private final Map<String, Map<Line, Location>> listingsByOrigin = new HashMap<>();

  /** A row, from 1, of a text that the client can show. */
  record Location(String path, int row) {}

  /** The key that identifies a line within its origin. */
  private record Line(int row, String text) {
    static Line of(Place place) {
      return new Line(place.row(), place.text());
    }
  }

  Sources(Debuggee debuggee) {
    this.debuggee = debuggee;
  }

  /** What a client needs to work out paths for itself. */
  static JsonObject naming() {
    JsonObject naming = Json.object("hashMethod", "Murmur2", "hashSeed", SEED);
    return Json.with(naming, "tmpFilePrefix", CELL_PREFIX, "tmpFileSuffix", SUFFIX);
  }

  /** Keeps a cell's text for the client to ask for, and gives its path. */
  String add(String text) {
    String path = paths.computeIfAbsent(text, it -> path(CELL_PREFIX, it));
    byPath.put(path, text);
    return path;
  }

  Optional<String> text(String path) {
    return byPath.get(path);
  }

  /** Empty for a line that is in no cell, and in no listing that the client has seen. */
  Optional<Location> find(Place place) {
    Map<Line, Location> listing = listingsByOrigin.getOrDefault(place.origin(), Map.of());
    return debuggee
        .cellText(place.origin())
        .map(text -> new Location(add(text), place.row()))
        .or(() -> Optional.ofNullable(listing.get(Line.of(place))));
  }

  /** The location of a stack frame. If no cell holds its line, a listing is made for it. */
  Location locate(Place place, int level) {
    return find(place).orElseGet(() -> list(place, debuggee.basic().listing(level)));
  }

  private Location list(Place place, List<Place> program) {
    List<Place> lines =
        program.stream().filter(line -> line.origin().equals(place.origin())).toList();
    String text = lines.stream().map(Place::text).collect(Collectors.joining("\n"));
    String path = path(LISTING_PREFIX, text);
    byPath.put(path, text);
    Map<Line, Location> listing = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      listing.put(Line.of(lines.get(i)), new Location(path, i + 1));
    }
    listingsByOrigin.put(place.origin(), listing);
    // The line may have been deleted while it ran.
    return listing.getOrDefault(Line.of(place), new Location(path, 1));
  }

  private static String path(String prefix, String text) {
    return prefix + Murmur2.hash(text, SEED) + SUFFIX;
  }
}
