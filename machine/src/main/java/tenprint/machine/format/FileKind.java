package tenprint.machine.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tenprint.machine.Fault;

/**
 * The files that people mistake for a listing. Each has a signature, which is a regular expression
 * for its first bytes. The first that matches counts.
 */
public enum FileKind {
  MEG4_FLOPPY("\\x89PNG.*flPy", "a MEG-4 floppy", Advice.use("meg4")),
  PNG("\\x89PNG", "a PNG picture", Advice.NO_PROGRAM),
  JPEG("\\xFF\\xD8\\xFF", "a JPEG picture", Advice.NO_PROGRAM),
  GIF("GIF8[79]a", "a GIF picture", Advice.NO_PROGRAM),
  BMP("BM.{4}\\x00{4}", "a BMP picture", Advice.NO_PROGRAM),
  WEBP("RIFF.{4}WEBP", "a WebP picture", Advice.NO_PROGRAM),
  TIFF("II\\*\\x00|MM\\x00\\*", "a TIFF picture", Advice.NO_PROGRAM),
  MP4("\\x00{3}.ftyp", "a video or a phone's photo", Advice.NO_PROGRAM),
  SOUND("ID3[\\x02-\\x04]|OggS\\x00|fLaC\\x00", "compressed sound", "A tape must be a .wav file."),
  WAV(
      "RIFF.{4}WAVE",
      "a WAV recording",
      "If it is an MC1000 tape, load it on mc1000 as a .wav. On meg4, %import takes a sound."),

  NOTEBOOK(
      "(\\xEF\\xBB\\xBF)?\\s*\\{\\s*\"(cells|metadata|nbformat)\"",
      "a Jupyter notebook",
      "Open it in Jupyter."),
  PDF("%PDF-", "a PDF document", Advice.COPY_OUT),
  RTF("\\{\\\\rtf", "a Rich Text (RTF) document", Advice.COPY_OUT),
  HTML("(\\xEF\\xBB\\xBF)?\\s*(?i:<!doctype html|<html)", "a web page", Advice.COPY_OUT),
  WORD("PK\\x03\\x04.*word/document", "a Word document", Advice.COPY_OUT),
  OFFICE(
      "\\xD0\\xCF\\x11\\xE0|PK\\x03\\x04.*\\[Content_Types]",
      "a Word, Excel or PowerPoint document",
      Advice.COPY_OUT),
  OPEN_DOCUMENT(
      "PK\\x03\\x04.{26}mimetype.*opendocument", "a LibreOffice document", Advice.COPY_OUT),
  MEG4_PROJECT("PK\\x03\\x04.*metainfo\\.txt", "a MEG-4 project", Advice.use("meg4")),
  ZIP("PK(\\x03\\x04|\\x05\\x06)", "a ZIP archive", Advice.UNPACK),
  ARCHIVE("\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A", "a gzip, 7-Zip or RAR archive", Advice.UNPACK),
  EXECUTABLE("MZ.[\\x00\\x01]|\\x7FELF", "a compiled program", "Load its source instead."),

  OSSINT_PROGRAM("TENPRINT OSSINT ", "a saved OSS Integer BASIC program", Advice.use("ossint")),
  ATASCII_LISTING(
      "\\d[^\\r\\n]*?[ -~]\\x9B(\\d|\\z)", "an Atari listing, in ATASCII", Advice.use("ossint")),
  ATARI_DISK(
      "\\x96\\x02",
      "an Atari disk image (.atr)",
      "On the machine atari, %load puts it in the drive."),
  ATARI_TAPE("FUJI.\\x00", "an Atari tape image (.cas)", Advice.EXTRACT),
  ATARI_PROGRAM("\\x00\\x00.\\x01", "a tokenised Atari BASIC program", Advice.use("atari")),

  /** A game's name is mostly 14 bytes of $FF, with which the next two kinds also start. */
  MC1000_GAME("\\xFF{14}", "an MC1000 game on tape", Advice.MC1000_TAPE),
  ATARI_BINARY("\\xFF\\xFF[^\\x0E-\\x1F]", "an Atari program in machine code", Advice.NO_PROGRAM),

  /** The second byte is part of an address, so it may by chance complete UTF-16's mark. */
  GW_BASIC(
      "\\xFF([^\\xFE]|\\xFE[\\x0E-\\x1B][^\\x20]).*\\x00",
      "a tokenised GW-BASIC program, or one of a related Microsoft BASIC",
      Advice.use("gwbasic") + " There, SAVE \"NAME\",A writes it out as text."),
  PROTECTED_GW_BASIC(
      "\\xFE(?!\\xFF(\\x00|\\x20|\\z))", "a protected GW-BASIC program", Advice.use("gwbasic")),
  QUICK_BASIC(
      "\\xFC[\\x00-\\x02]",
      "a QuickBASIC program in its binary format",
      "Open it in QuickBASIC, and choose Text in Save As."),
  BSAVE_PICTURE("\\xFD\\x00[\\xA0\\xB0\\xB8]", "a picture that BSAVE wrote", Advice.NO_PROGRAM),
  BSAVE("\\xFD.*\\x00", "a picture or other memory that BSAVE wrote", Advice.NO_PROGRAM),

  C64_PROGRAM("\\x01\\x08", "a Commodore 64 program (.prg)", Advice.PETCAT),
  COMMODORE_PROGRAM("\\x01[\\x04\\x10\\x12\\x1C]", "a Commodore program (.prg)", Advice.PETCAT),
  COMMODORE_IMAGE(
      "C64(File|S? tape| CARTRIDGE|-TAPE)",
      "a Commodore disk, tape or cartridge image",
      Advice.EXTRACT),

  /** A disk has no header, and is known by its directory on track 18. */
  COMMODORE_DISK(91_392, "\\x12\\x01A", COMMODORE_IMAGE.description, Advice.EXTRACT),
  SPECTRUM_TAPE("ZXTape!|\\x13\\x00\\x00", "a ZX Spectrum tape image", Advice.EXTRACT),

  /** A name, and then the low address that the tape was saved from. */
  MC1000_TAPE(
      "([ -~]{0,13}\\r|[ -~&&\\D][ -~&&[^\"]]{13}).[\\x01-\\x06]",
      "an MC1000 tape",
      Advice.MC1000_TAPE);

  private final int offset;
  private final Pattern signature;
  private final String description;
  private final String advice;

  /** What several kinds have in common. */
  private static final class Advice {
    static final String NO_PROGRAM = "It holds no BASIC to load.";
    static final String COPY_OUT = "Copy the listing from it into a cell, or into a text file.";
    static final String UNPACK = "Unpack it, and load the listing inside.";
    static final String EXTRACT = "Open it in an emulator, and LIST the program to a text file.";
    static final String MC1000_TAPE =
        "Load it on the machine mc1000, under a name that ends in .cas.";
    static final String PETCAT = "VICE's petcat turns it into a listing.";

    static String use(String machine) {
      return "Load it on the machine " + machine + ".";
    }
  }

  FileKind(String signature, String description, String advice) {
    this(0, signature, description, advice);
  }

  /** In a browser a pattern recurses for each byte that it counts, so it cannot skip far itself. */
  FileKind(int offset, String signature, String description, String advice) {
    this.offset = offset;
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
    this.description = description;
    this.advice = advice;
  }

  public static Optional<FileKind> of(byte[] content) {
    String bytes = new String(content, ISO_8859_1);
    return Arrays.stream(values())
        .filter(kind -> kind.offset <= bytes.length())
        .filter(kind -> kind.signature.matcher(bytes.substring(kind.offset)).lookingAt())
        .findFirst();
  }

  /** Throws a {@link Fault} that names the file's kind, if it is known and is none of these. */
  public static void refuseAllBut(byte[] content, FileKind... readable) {
    Optional<FileKind> other = of(content).filter(kind -> !List.of(readable).contains(kind));
    if (other.isPresent()) {
      throw new Fault("Wrong kind of file", other.get().explanation());
    }
  }

  /** What the file is, and what to do with it. */
  public String explanation() {
    return "This file is " + description + ". " + advice;
  }
}
