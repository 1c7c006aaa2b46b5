package tenprint.web.substitute;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import tenprint.machine.Fault;
import tenprint.machine.codec.Image;
import tenprint.machine.format.FileKind;

/** Decodes a PNG. A browser's own decoders give neither a palette nor exact colours. */
final class ImageDecoder {
  private static final Set<FileKind> UNREADABLE = Set.of(FileKind.JPEG, FileKind.GIF, FileKind.BMP);

  private ImageDecoder() {}

  public static Optional<Image> decode(byte[] file, int mostWidth, int mostHeight) {
    Optional<FileKind> kind = FileKind.of(file).filter(UNREADABLE::contains);
    if (kind.isPresent()) {
      throw new Fault(
          "Not in a browser",
          "This is a " + kind.get() + " picture, and a browser reads only PNG. Save it as a PNG.");
    }
    try {
      return Optional.of(new PngDecoder(file).decode(mostWidth, mostHeight));
    } catch (IOException | RuntimeException damaged) {
      // A size or a length that is wrong shows as a bad index.
      return Optional.empty();
    }
  }
}
