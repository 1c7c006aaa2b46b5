package tenprint.machine.atari.video;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The 256 colours of an NTSC Atari. */
final class Palette {
  private static final int[] COLOURS = load();

  private Palette() {}

  static int rgb(int colour) {
    return COLOURS[colour];
  }

  private static int[] load() {
    try (InputStream in = Palette.class.getResourceAsStream("palette.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.split(" ")))
          .mapToInt(hex -> Integer.parseInt(hex, 16))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
