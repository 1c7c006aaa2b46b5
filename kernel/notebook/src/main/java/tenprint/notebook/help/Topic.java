package tenprint.notebook.help;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tenprint.resource.Resource;

/**
 * A thing that people want to do, with a recipe for each machine.
 *
 * <p>The recipes are in a Markdown file of the topic's name. A section is headed with the machines
 * that it serves, and has paragraphs and then at most one block of code.
 */
public enum Topic {
  ARRAYS("array", "lists", "table", "tables"),
  COLOURS("colour", "colors", "color"),
  DECISIONS("decision", "conditions", "condition", "compare", "else", "elseif", "select"),
  FILES("file", "saving", "loading", "disk", "tape", "open", "save", "load"),
  GRAPHICS("drawing", "pictures", "picture", "pixel", "pixels", "shapes", "draw", "plot", "circle"),
  KEYS("keyboard", "joystick", "controls", "game", "games", "key", "inkey", "inkey$"),
  LOOPS("loop", "repeat", "while", "do", "until", "for"),
  NUMBERS("maths", "math", "arithmetic", "rounding", "round", "mod"),
  QUESTIONS("ask", "prompt", "prompts", "answers"),
  RANDOM("dice", "chance"),
  SOUND("sounds", "music", "tune", "notes", "audio", "beep"),
  SPRITES("sprite", "animation", "animate", "moving"),
  STRINGS("string", "words", "letters"),
  SUBROUTINES("subroutine", "functions", "procedures", "function", "sub"),
  TIME("waiting", "pause", "sleep", "clock", "wait", "delay", "timer"),
  VARIABLES("variable", "names", "types");

  private static final String FENCE = "```basic\n";

  private final List<String> synonyms;

  Topic(String... synonyms) {
    this.synonyms = List.of(synonyms);
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Topic::word).toList();
  }

  public static Optional<Topic> named(String word) {
    String wanted = word.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(topic -> topic.word().equals(wanted) || topic.synonyms.contains(wanted))
        .findFirst();
  }

  /** What follows {@code %help}. */
  public String word() {
    return Manual.lowerCase(this);
  }

  public Page recipe(String machine) {
    String section = section(machine);
    int code = section.indexOf(FENCE);
    String prose = code < 0 ? section : section.substring(0, code);
    String example =
        code < 0 ? "" : section.substring(code + FENCE.length(), section.lastIndexOf("\n```"));
    return Page.of("Topic: " + word() + "\n\n" + Paragraphs.wrap(prose.strip()), example);
  }

  private String section(String machine) {
    for (String section : read().split("\n## ")) {
      String[] headingAndBody = section.split("\n", 2);
      if (List.of(headingAndBody[0].split(", ")).contains(machine)) {
        return headingAndBody[1];
      }
    }
    return "There is no recipe for this machine.";
  }

  private String read() {
    return new Resource(Topic.class, word() + ".md").text().replace("\r\n", "\n");
  }
}
