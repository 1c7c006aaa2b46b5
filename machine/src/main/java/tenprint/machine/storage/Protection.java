package tenprint.machine.storage;

import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import tenprint.machine.StorageFault;
import tenprint.machine.StorageFault.Kind;

/**
 * Write protection: the owner's write bit, or Windows' read-only mark. It is checked here because
 * the system lets root ignore it, and lets anyone replace or delete a protected file.
 */
final class Protection {
  private Protection() {}

  static boolean isSet(Path file) throws IOException {
    if (isPosix(file)) {
      return !Files.getPosixFilePermissions(file).contains(OWNER_WRITE);
    }
    // Windows marks folders read-only for other purposes.
    DosFileAttributes attributes = Files.readAttributes(file, DosFileAttributes.class);
    return attributes.isReadOnly() && !attributes.isDirectory();
  }

  static void set(Path file, boolean isProtected) throws IOException {
    if (!isPosix(file)) {
      Files.setAttribute(file, "dos:readonly", isProtected);
      return;
    }
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
    if (isProtected) {
      permissions.removeAll(Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE));
    } else {
      permissions.add(OWNER_WRITE);
    }
    Files.setPosixFilePermissions(file, permissions);
  }

  /** Gives one file the permissions of another. */
  static void copy(Path from, Path to) throws IOException {
    if (isPosix(from)) {
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(from);
      // A disk that has no permissions, such as a FAT one, may refuse to set any.
      if (!permissions.equals(Files.getPosixFilePermissions(to))) {
        Files.setPosixFilePermissions(to, permissions);
      }
    }
  }

  /** Refuses a file that is protected or lies in a read-only folder. It need not exist. */
  static void requireChangeable(Path file) throws IOException {
    if (Files.exists(file) && isSet(file)) {
      throw new StorageFault(Kind.PROTECTED, SafeFiles.quoted(file) + " is read-only.");
    }
    if (isSet(file.getParent())) {
      throw new StorageFault(
          Kind.PROTECTED, "The folder of " + SafeFiles.quoted(file) + " is read-only.");
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
