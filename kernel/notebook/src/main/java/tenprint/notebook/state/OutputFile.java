package tenprint.notebook.state;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import tenprint.interpreter.Dialects;
import tenprint.machine.Fault;

/**
 * A file for a run's picture, sound or page. It may replace an earlier one, but never a program.
 *
 * @param replaces whether it holds something now
 */
public record OutputFile(Path path, boolean replaces) {
  private static final int HEADER_BYTES = 64;
  private static final int SIGNATURE_BYTES = 16;

  /** Earlier releases saved a listing under any name, even a picture's. */
  private static final Pattern LISTING = Pattern.compile("\\s*(#!bas|\\d+\\s*[A-Za-z?'])");

  /**
   * Checks the file before the program runs.
   *
   * @param format an extension such as {@code png}, which such a file also has among its first
   *     bytes
   */
  public static OutputFile of(Path path, String format) {
    String name = UserFiles.name(path);
    byte[] old = UserFiles.readBeforeWriting(path);
    if (Dialects.all().stream().anyMatch(dialect -> dialect.hidesProgram(name, old))) {
      throw refusal(name, "is a floppy or a tape");
    }
    String header =
        new String(old, 0, Math.min(old.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
    if (LISTING.matcher(header).lookingAt()) {
      throw refusal(name, "holds a listing");
    }
    boolean isSameKind =
        name.toLowerCase(Locale.ROOT).endsWith("." + format)
            || header
                .substring(0, Math.min(header.length(), SIGNATURE_BYTES))
                .contains(format.toUpperCase(Locale.ROOT));
    if (old.length > 0 && !isSameKind) {
      throw refusal(name, "is another kind of file");
    }
    return new OutputFile(path, old.length > 0);
  }

  public void write(byte[] content) {
    UserFiles.write(path, content);
  }

  public static Fault refusal(String name, String what) {
    return new Fault(
        "File not replaced",
        "%s %s, which would be lost. Use another name, or delete that file first."
            .formatted(name, what));
  }
}
