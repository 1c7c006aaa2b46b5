package tenprint.web.patch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tenprint.web.PageFiles;

/** The page replaces a file in one step, so no temporary file is needed. */
@Patch("tenprint.machine.storage.SafeFiles")
abstract class SafeFilesPatch {
  private SafeFilesPatch() {}

  static void writeAtomically(Path target, byte[] content, boolean replacing) throws IOException {
    if (!Files.isDirectory(target.getParent())) {
      throw new NoSuchFileException(target.toString());
    }
    PageFiles.write(target.toRealPath().toString(), content);
  }
}
