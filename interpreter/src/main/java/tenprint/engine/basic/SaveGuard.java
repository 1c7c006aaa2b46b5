package tenprint.engine.basic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tenprint.engine.program.Line;
import tenprint.engine.program.Listing;
import tenprint.engine.text.ListingReader;
import tenprint.machine.Fault;
import tenprint.machine.Storage;
import tenprint.machine.Teletype;

/**
 * The checks that every dialect makes before it saves, so that no file is replaced by less than the
 * user thinks.
 *
 * @param fileName the file that is about to be written
 * @param old what it holds now; empty if it does not exist
 */
public record SaveGuard(String fileName, byte[] old) {
  private static final int MOST_LINES_NAMED = 5;

  /** The extensions under which any text counts as a program, whatever it looks like. */
  private static final Pattern PROGRAM_EXTENSION = Pattern.compile("|bas|lst|sav|cas|wav|png");

  private static final Pattern NUMBERED_LINE = Pattern.compile("\\s*\\d+\\s*[A-Za-z?'].*");

  /** The guard of a file that a statement is about to write. */
  public static SaveGuard of(Storage storage, String fileName) {
    return new SaveGuard(fileName, storage.exists(fileName) ? storage.read(fileName) : new byte[0]);
  }

  /** Refuses to save nothing. */
  public static void requireProgram(boolean exists) {
    if (!exists) {
      throw new Fault(
          "Nothing to save",
          "There is no program, so no file was changed. After a restart, run the program's cells"
              + " again first.");
    }
  }

  /** Names the lines whose accented letters a format has no codes for. */
  public static void noteLostLetters(
      Teletype teletype, String format, Listing program, Predicate<Line> losesLetters) {
    List<Line> lines = program.lines().stream().filter(losesLetters).toList();
    if (lines.isEmpty()) {
      return;
    }
    String numbers =
        lines.stream()
            .limit(MOST_LINES_NAMED)
            .map(line -> String.valueOf(line.number()))
            .collect(Collectors.joining(", ", "", lines.size() > MOST_LINES_NAMED ? ", ..." : ""));
    teletype.note(
        "%s cannot hold the accents or other special characters in %s %s. %%save NAME.bas keeps them."
            .formatted(format, lines.size() == 1 ? "line" : "lines", numbers));
  }

  /** The checks of {@code %save}, for a listing in plain text. */
  public void checkListing() {
    requireListingName();
    requireOldListing();
  }

  /** Refuses a name that promises something other than a listing. */
  public void requireListingName() {
    Optional<String> promise = promise();
    if (promise.isPresent()) {
      throw new Fault(
          "Wrong kind of file",
          "Nothing was saved: %s would hold a listing. %s For the program, use a name that ends in .bas."
              .formatted(fileName, promise.get()));
    }
  }

  /** A statement takes any name, as the original's did, so it only remarks on a misleading one. */
  public void noteMisleadingName(Teletype teletype) {
    promise().ifPresent(promise -> teletype.note(fileName + " holds the program. " + promise));
  }

  /** Lets a program, even one of no lines, make a new file. */
  public void requireProgramToReplace(boolean exists) {
    requireProgram(exists || old.length == 0);
  }

  /** Refuses to replace anything but a listing in plain text. */
  public void requireOldListing() {
    if (old.length > 0 && !isOldListing()) {
      throw wouldReplace("something other than a BASIC listing");
    }
  }

  /** Whether the old file is a listing in plain text. */
  public boolean isOldListing() {
    try {
      String text = ListingReader.decode(old);
      return PROGRAM_EXTENSION.matcher(extension()).matches() || looksLikeListing(text);
    } catch (Fault noText) {
      return false;
    }
  }

  /** The refusal to replace a file that holds something else, such as "an array". */
  public Fault wouldReplace(String content) {
    return new Fault(
        "File not replaced",
        "Nothing was saved: %s holds %s, which would be lost. Use another name, or delete that file first."
            .formatted(fileName, content));
  }

  /** What a name with this extension is for, and what writes such a file. */
  private Optional<String> promise() {
    return Optional.ofNullable(
        switch (extension()) {
          case "png", "apng", "gif", "jpg", "jpeg", "bmp", "webp", "svg" ->
              "That name is a picture's: %export FILE.png writes the screen, and %export FILE.gif"
                  + " a cell's animation.";
          case "mp4", "webm", "mov", "avi", "mkv" ->
              "That name is a video's: %export FILE.gif writes a cell's animation.";
          case "wav", "mp3", "ogg", "flac", "m4a" ->
              "That name is a sound's: %export FILE.wav writes a cell's sound.";
          case "html", "htm" ->
              "That name is a web page's: %export FILE.html writes one that plays the program.";
          case "pdf", "docx", "odt" ->
              "That name is a document's: `jupyter nbconvert --to html NOTEBOOK` writes the notebook"
                  + " as a page.";
          case "cas" -> "That name is a tape's, which only the mc1000 machine writes.";
          case "atr" ->
              "That name is an Atari disk's, which %save writes on the machine that has loaded one.";
          case "zip", "d64", "xex", "exe", "jar" -> "Tenprint writes no such file.";
          default -> null;
        });
  }

  private String extension() {
    return fileName.replaceFirst("(?s)^(.*\\.(?=[^./\\\\]*$)|.*)", "").toLowerCase(Locale.ROOT);
  }

  private static boolean looksLikeListing(String text) {
    List<String> rows = text.lines().filter(row -> !row.isBlank()).toList();
    long numbered = rows.stream().filter(NUMBERED_LINE.asMatchPredicate()).count();
    return 2 * numbered >= rows.size() || text.stripLeading().startsWith("#!bas");
  }
}
