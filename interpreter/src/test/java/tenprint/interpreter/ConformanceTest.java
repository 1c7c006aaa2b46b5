package tenprint.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tenprint.engine.runtime.Tiering;
import tenprint.machine.Picture;
import tenprint.machine.Sound;

/**
 * Runs the conformance cases, whose format their README gives, on the evaluator and on the
 * compiler. {@code -Dcases=WORD} picks those whose machine, topic or name holds the word.
 */
class ConformanceTest {
  private static final Path CASES = Path.of("src/test/resources/conformance");
  private static final int COLOUR_TOLERANCE = 48;

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Dialect dialect : Dialects.all()) {
      try (Stream<Path> files = Files.list(CASES.resolve(dialect.name()))) {
        for (Path topic : files.filter(Files::isRegularFile).sorted().toList()) {
          Files.readAllLines(topic).stream()
              .filter(line -> !line.isBlank())
              .map(line -> test(dialect, topic, JsonParser.parseString(line).getAsJsonObject()))
              .filter(test -> test.getDisplayName().contains(System.getProperty("cases", "")))
              .forEach(tests::add);
        }
      }
    }
    return tests;
  }

  private static DynamicTest test(Dialect dialect, Path topic, JsonObject testCase) {
    String name = CASES.relativize(topic) + " " + testCase.get("name").getAsString();
    return DynamicTest.dynamicTest(
        name,
        () -> {
          for (Tiering tiering : List.of(Tiering.EVALUATOR, Tiering.COMPILER)) {
            Computer computer = new Computer(dialect.name(), tiering);
            for (JsonElement cell : testCase.getAsJsonArray("cells")) {
              computer.origin += "+";
              check(computer, cell.getAsJsonObject(), topic, tiering + " " + name + ": " + cell);
            }
          }
        });
  }

  private static void check(Computer computer, JsonObject cell, Path topic, String label)
      throws IOException {
    if (cell.has("input")) {
      cell.getAsJsonArray("input").forEach(answer -> computer.answers.add(answer.getAsString()));
    }
    computer.notes.clear();
    checkError(run(computer, cell.get("code").getAsString()), cell.get("error"), label);
    checkAdvice(String.join("\n", computer.notes), cell, label);
    JsonElement stdout = cell.get("stdout");
    if (stdout == null || !stdout.isJsonNull()) {
      String expected = stdout == null ? "" : stdout.getAsString();
      assertThat(trim(computer.printed())).as(label).isEqualTo(trim(expected));
    }
    assertThat(computer.answers).as(label).isEmpty();
    Sound sound = computer.peripherals.speaker().takeRecording().orElse(null);
    if (cell.has("tone")) {
      checkTone(sound, cell.getAsJsonObject("tone"), label);
    }
    if (cell.has("screen")) {
      Path png = topic.resolveSibling(cell.get("screen").getAsString());
      checkScreen(computer.peripherals.monitor().picture(), ImageIO.read(png.toFile()), label);
    }
  }

  private static String run(Computer computer, String code) {
    try {
      computer.run(code);
      return null;
    } catch (BasicError error) {
      error.hint().ifPresent(computer.notes::add);
      return error.getMessage();
    }
  }

  private static void checkError(String message, JsonElement expected, String label) {
    if (expected != null && expected.getAsJsonPrimitive().isBoolean()) {
      assertThat(message).as(label).isNotNull();
    } else {
      assertThat(message).as(label).isEqualTo(expected == null ? null : expected.getAsString());
    }
  }

  private static void checkAdvice(String advice, JsonObject cell, String label) {
    if (cell.has("advice")) {
      cell.getAsJsonArray("advice")
          .forEach(
              wanted ->
                  assertThat(advice).as(label).containsPattern("(?i)" + wanted.getAsString()));
    }
    if (cell.has("no_advice")) {
      cell.getAsJsonArray("no_advice")
          .forEach(
              barred ->
                  assertThat(advice)
                      .as(label)
                      .doesNotContainPattern("(?i)" + barred.getAsString()));
    }
  }

  private static void checkTone(Sound sound, JsonObject expected, String label) {
    assertThat(sound).as(label).isNotNull();
    Tone tone = Tone.of(sound);
    assertThat(tone.hertz())
        .as(label)
        .isCloseTo(expected.get("hz").getAsDouble(), withinPercentage(2));
    if (expected.has("seconds")) {
      double seconds = expected.get("seconds").getAsDouble();
      assertThat(tone.seconds()).as(label).isCloseTo(seconds, withinPercentage(15));
    }
  }

  private static void checkScreen(Picture picture, BufferedImage expected, String label) {
    assertThat(picture.width() % expected.getWidth()).as(label).isZero();
    assertThat(picture.height() % expected.getHeight()).as(label).isZero();
    int across = picture.width() / expected.getWidth();
    int down = picture.height() / expected.getHeight();
    Map<Integer, Integer> colours = new HashMap<>();
    for (int y = 0; y < expected.getHeight(); y++) {
      for (int x = 0; x < expected.getWidth(); x++) {
        int wanted = expected.getRGB(x, y) & 0xFFFFFF;
        int seen = picture.at(x * across, y * down);
        if (colours.computeIfAbsent(wanted, first -> seen) != seen || !isNear(wanted, seen)) {
          throw new AssertionError(
              "%s: at %d,%d is %06X, not %06X".formatted(label, x, y, seen, wanted));
        }
      }
    }
    assertThat(colours.values()).as(label).doesNotHaveDuplicates();
  }

  private static boolean isNear(int a, int b) {
    return Stream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)) <= COLOUR_TOLERANCE);
  }

  private static String trim(String text) {
    return text.replaceAll("\n+$", "");
  }
}
