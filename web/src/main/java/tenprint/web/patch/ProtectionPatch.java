package tenprint.web.patch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A page's files have no permissions, so write protection lasts only as long as the engine. */
@Patch("tenprint.machine.storage.Protection")
abstract class ProtectionPatch {
  private ProtectionPatch() {}

  static boolean isSet(Path file) {
    return Marks.PROTECTED.contains(file);
  }

  static void set(Path file, boolean isProtected) {
    if (isProtected) {
      Marks.PROTECTED.add(file);
    } else {
      Marks.PROTECTED.remove(file);
    }
  }

  /** A patch cannot add a field. */
  interface Marks {
    Set<Path> PROTECTED = new HashSet<>();
  }
}
