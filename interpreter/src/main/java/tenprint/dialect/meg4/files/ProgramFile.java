package tenprint.dialect.meg4.files;

import java.util.Optional;
import java.util.Set;
import tenprint.dialect.meg4.syntax.Lexer;
import tenprint.engine.text.ListingReader;
import tenprint.machine.Fault;
import tenprint.machine.meg4.media.AssetKind;
import tenprint.machine.meg4.media.Project;

/** The files that hold a program: a listing, a project ZIP and a PNG floppy. */
public final class ProgramFile {
  private ProgramFile() {}

  public static boolean recognises(byte[] content) {
    if (Project.isProject(content)) {
      return true;
    }
    try {
      return ListingReader.decode(content).stripLeading().startsWith(Lexer.SHEBANG);
    } catch (Fault noListing) {
      return false;
    }
  }

  /** A project's program, if it is in BASIC. */
  public static Optional<String> program(Project project) {
    return project
        .source()
        .filter(source -> source.isBasic())
        .map(source -> ListingReader.decode(source.bytes()));
  }

  /** The note for a project that has no BASIC program. */
  public static String assetsOnly(Project project) {
    Set<AssetKind> kinds = project.assets().kinds();
    return project
            .source()
            .map(source -> "Its program is in " + source.language() + ", not BASIC")
            .orElse("It holds no program")
        + (kinds.isEmpty()
            ? ", and the file has no sprites, map, font or sounds to load."
            : ", so this loaded only the file's " + AssetKind.names(kinds) + ".");
  }

  /** What a file holds, if it is a readable floppy or project. */
  public static Optional<Project> floppy(byte[] content) {
    try {
      return Optional.of(Project.read(content));
    } catch (Fault noFloppy) {
      return Optional.empty();
    }
  }
}
