package tenprint.machine.meg4.media;

import java.util.List;
import java.util.Optional;
import tenprint.machine.Fault;
import tenprint.machine.format.FileKind;

/**
 * What a floppy or a project ZIP holds. Reading one changes nothing in the console.
 *
 * @param notes a sentence for each part of the file that had to be left out
 */
public record Project(
    String title, Optional<SourceFile> source, Assets assets, List<String> notes) {
  /** The most that a file may unpack to. */
  private static final int MAX_UNPACKED_MEGABYTES = 16;

  static final int MAX_UNPACKED = MAX_UNPACKED_MEGABYTES << 20;

  /** A project whose program is in BASIC. */
  public static Project basic(String title, String program, Assets assets) {
    return new Project(title, Optional.of(SourceFile.basic(program)), assets, List.of());
  }

  /** Whether a file starts as a floppy or a ZIP does, and so is no listing. */
  public static boolean isProject(byte[] file) {
    return PngFile.isPng(file) || ZipArchive.isZip(file);
  }

  /**
   * Reads a floppy or a project ZIP.
   *
   * @throws Fault if it is neither, is damaged or unpacks to too much
   */
  public static Project read(byte[] file) {
    FileKind.refuseAllBut(
        file, FileKind.MEG4_FLOPPY, FileKind.PNG, FileKind.MEG4_PROJECT, FileKind.ZIP);
    if (!isProject(file)) {
      throw new Fault("Not a MEG-4 file", "This is neither a PNG floppy nor a project ZIP.");
    }
    return PngFile.isPng(file) ? FloppyReader.read(file) : ProjectZip.read(file);
  }

  /** The bytes of a PNG floppy. */
  public byte[] toFloppy() {
    return FloppyWriter.write(this);
  }

  static Fault tooLarge() {
    return new Fault(
        "File too large",
        "The file unpacks to more than " + MAX_UNPACKED_MEGABYTES + " MB, which is the limit.");
  }
}
