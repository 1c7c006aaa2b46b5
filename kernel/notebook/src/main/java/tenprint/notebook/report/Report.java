package tenprint.notebook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Place;
import tenprint.jupyter.KernelError;
import tenprint.machine.Break;
import tenprint.machine.Fault;
import tenprint.notebook.source.Origins;

/**
 * An error in the user's terms. It is plain text, so it reads the same in any theme or export.
 *
 * @param meaning a few words of plain English
 * @param message the machine's own
 * @param lines both of those, the line with its place marked, and a hint
 */
public record Report(String meaning, String message, List<String> lines) {
  private static final String INDENT = "    ";
  private static final int WIDTH = 100;
  private static final int LEAD = 60;
  private static final String MORE = "...";

  /**
   * Explains whatever was thrown.
   *
   * @param origin the cell or file that is running
   */
  public static Report of(Throwable thrown, String origin) {
    if (thrown instanceof BasicError error) {
      return of(error.meaning(), error.getMessage(), error.place(), error.hint(), origin);
    } else if (thrown instanceof Fault fault) {
      return plain(fault.title(), fault.getMessage());
    } else if (thrown instanceof KernelError error) {
      return new Report(error.name(), error.getMessage(), error.traceback());
    } else if (thrown instanceof Break) {
      return interrupt(Optional.empty(), Optional.empty(), origin);
    } else if (thrown instanceof OutOfMemoryError) {
      return plain("Out of memory", "Tenprint's memory is full. The program is kept.");
    }
    return plain(
        "Internal error",
        "This is a fault in Tenprint, not in your program, which is kept ("
            + whereInJava(thrown)
            + ").");
  }

  public static Report interrupt(Optional<Place> place, Optional<String> resume, String origin) {
    String message = "Interrupted" + place.map(Notes::where).orElse("");
    return of("Interrupted", message, place, resume.map(command -> command + " goes on."), origin);
  }

  public KernelError toKernelError() {
    return new KernelError(meaning, message, lines);
  }

  private static Report plain(String meaning, String message) {
    return new Report(meaning, message, (meaning + ": " + message).lines().toList());
  }

  private static Report of(
      String meaning, String message, Optional<Place> place, Optional<String> hint, String origin) {
    boolean saysItself =
        message.toLowerCase(Locale.ROOT).contains(meaning.toLowerCase(Locale.ROOT));
    List<String> lines = new ArrayList<>();
    lines.add(saysItself ? message : message + "  (" + meaning + ")");
    if (place.isPresent()) {
      row(place.get(), origin).ifPresent(lines::add);
      lines.addAll(marked(place.get()));
    }
    hint.ifPresent(text -> lines.add("Hint: " + text));
    return new Report(meaning, message, lines);
  }

  /** A line without a number is known by its row. */
  private static Optional<String> row(Place place, String origin) {
    if (place.isNumbered() || place.origin().isEmpty()) {
      return Optional.empty();
    }
    String cell = place.origin().equals(origin) ? "this cell" : "an earlier cell";
    String source = Origins.isCell(place.origin()) ? cell : place.origin();
    return Optional.of("In line " + place.row() + " of " + source + ":");
  }

  /** The line, or of a long one the part round the place, and carets under the place. */
  private static List<String> marked(Place place) {
    String text = place.text();
    int start = Math.max(0, Math.min(place.start(), text.length()));
    int from = text.length() <= WIDTH ? 0 : Math.max(0, start - LEAD);
    int to = Math.min(text.length(), from + WIDTH);
    int end = Math.max(start, Math.min(place.end(), to));
    String before = (from > 0 ? MORE : "") + text.substring(from, start);
    String line = before + text.substring(start, to) + (to < text.length() ? MORE : "");
    return List.of(
        INDENT + line.replaceAll("\\p{Cc}", " "),
        INDENT
            + " ".repeat(before.codePointCount(0, before.length()))
            + "^".repeat(Math.max(1, text.codePointCount(start, end))));
  }

  /** Enough for a bug report, and no stack trace. */
  private static String whereInJava(Throwable thrown) {
    String kind = thrown.getClass().getSimpleName();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith("tenprint.") && frame.getFileName() != null) {
        return kind
            + " in "
            + frame.getFileName().replace(".java", "")
            + ":"
            + frame.getLineNumber();
      }
    }
    return kind;
  }
}
