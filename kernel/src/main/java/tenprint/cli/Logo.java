package tenprint.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tenprint.machine.Picture;
import tenprint.machine.storage.SafeFiles;
import tenprint.media.Png;
import tenprint.resource.Resource;

/** A machine's picture in Jupyter's launcher, drawn in {@code logos.txt}. */
record Logo(Picture picture) {
  private static final int SIDE = 16;
  private static final List<Integer> SIZES = List.of(32, 64);

  /** A machine without a logo of its own gets the first. */
  static Logo of(String machine) {
    List<String> lines =
        new Resource(Logo.class, "logos.txt")
            .text()
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    int name = Math.max(0, lines.indexOf(machine));
    Map<Character, Integer> inks = inks(lines.get(name + 1));
    String rows = String.join("", lines.subList(name + 2, name + 2 + SIDE));
    int[] pixels = rows.chars().map(ink -> inks.getOrDefault((char) ink, Png.CLEAR)).toArray();
    return new Logo(new Picture(SIDE, SIDE, pixels));
  }

  void writeTo(Path folder) {
    for (int size : SIZES) {
      SafeFiles.write(
          folder.resolve("logo-" + size + "x" + size + ".png"), Png.encode(picture, size / SIDE));
    }
  }

  private static Map<Character, Integer> inks(String legend) {
    Map<Character, Integer> inks = new HashMap<>();
    for (String ink : legend.split(" ")) {
      inks.put(ink.charAt(0), Integer.parseInt(ink.substring(2), 16));
    }
    return inks;
  }
}
