package tenprint.machine.meg4.art;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import tenprint.machine.Chart;
import tenprint.machine.Fault;
import tenprint.machine.format.FileKind;
import tenprint.machine.format.TextEncoding;
import tenprint.machine.meg4.art.SpriteText.Drawn;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Palette;
import tenprint.machine.storage.SafeFiles;

/** Puts a user's pictures, sounds, music and maps into the console. A refusal changes nothing. */
public final class Art {
  private static final int LARGEST_FILE = 64 << 20;

  private final Memory memory;
  private final Originals originals;

  public Art(Memory memory) {
    this.memory = memory;
    originals = new Originals(memory);
  }

  public Originals originals() {
    return originals;
  }

  /** Returns what the file became, and what of it did not fit, in words. */
  public String importFile(Path path, OptionalInt number) {
    byte[] file = SafeFiles.read(path, LARGEST_FILE);
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".mod")) {
      return new MusicImport(file, inRange(number, 0, Banks.TRACKS - 1, "track"))
          .store(memory.banks());
    }
    if (name.endsWith(".tmx")) {
      return new MapImport(text(file), sprite(number), other -> textBeside(path, other))
          .store(originals);
    }
    FileKind kind = FileKind.of(file).orElseThrow(Art::wrongKind);
    return switch (kind) {
      case PNG, GIF, JPEG, BMP ->
          new PictureImport(new Palette(memory)).store(file, sprite(number), originals);
      case WAV -> new SoundImport(file).store(inRange(number, 1, Banks.WAVES, "waveform"), memory);
      case MEG4_FLOPPY, MEG4_PROJECT ->
          throw new Fault("Wrong kind of file", "This file is a whole game, which %load loads.");
      default -> throw wrongKind();
    };
  }

  /**
   * Draws sprites from text, and returns their picture.
   *
   * @param firstLine the number of the text's first line, for messages
   */
  public Chart drawSprites(int first, String text, int firstLine) {
    List<Drawn> pictures = SpriteText.read(text, sprite(OptionalInt.of(first)), firstLine);
    for (Drawn picture : pictures) {
      picture.block().store(originals, (x, y) -> picture.rows().get(y)[x]);
    }
    List<Block> blocks = pictures.stream().map(Drawn::block).toList();
    return new Chart(
        new Charts(memory).sprites(n -> blocks.stream().anyMatch(block -> block.contains(n))),
        blocks.stream().map(Block::inWords).collect(Collectors.joining(", ", "Drew ", ": "))
            + blocks.get(0).call()
            + (blocks.size() == 1 ? " draws it." : " draws the first."));
  }

  private static int sprite(OptionalInt number) {
    return inRange(number, 0, Block.SPRITES - 1, "sprite");
  }

  /** The number, or the first if none is given. */
  private static int inRange(OptionalInt number, int first, int last, String noun) {
    int value = number.orElse(first);
    if (value < first || value > last) {
      throw new Fault(
          "No such " + noun, "The " + noun + "s are numbered from " + first + " to " + last + ".");
    }
    return value;
  }

  private static Fault wrongKind() {
    return new Fault(
        "Wrong kind of file",
        "%import takes a PNG, GIF, JPEG or BMP picture, a WAV sound, a .mod tune or a .tmx map. Save the file as one of those.");
  }

  private static String textBeside(Path path, String name) {
    return text(SafeFiles.read(path.resolveSibling(SafeFiles.path(name)), LARGEST_FILE));
  }

  private static String text(byte[] file) {
    return TextEncoding.of(file).decode(file, 0);
  }
}
