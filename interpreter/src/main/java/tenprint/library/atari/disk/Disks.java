package tenprint.library.atari.disk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import tenprint.engine.basic.SaveGuard;
import tenprint.interpreter.Outcome;
import tenprint.machine.Fault;
import tenprint.machine.Teletype;
import tenprint.machine.atari.disk.DirectoryEntry;
import tenprint.machine.atari.disk.DiskImage;
import tenprint.machine.atari.disk.Dos;
import tenprint.machine.atari.disk.DosName;
import tenprint.machine.atari.os.Cio;

/** Puts disks in the drive, and keeps track of the writes that their images do not hold yet. */
public final class Disks {
  private final Cio cio;
  private final Teletype teletype;

  /** Null while {@code D:} is the folder. */
  private Catalogue disk;

  /** The image as it was last loaded or saved. */
  private byte[] stored;

  private boolean changeNoted;

  public Disks(Cio cio, Teletype teletype) {
    this.cio = cio;
    this.teletype = teletype;
  }

  /** Whether a file is meant as a disk. It may prove to be a damaged one. */
  public static boolean isDisk(String fileName, byte[] content) {
    return DiskImage.hasSignature(content) || DiskName.parse(fileName).isPresent();
  }

  /** Inserts a disk and lists it. If the name has a {@code #FILE}, that goes to the loader. */
  public Outcome load(String fileName, byte[] content, BiFunction<String, byte[], Outcome> loader) {
    DiskName name = DiskName.of(fileName);
    Catalogue next = open(name, content);
    byte[] program = name.file().isEmpty() ? null : next.read(name.file());
    insert(next);
    teletype.note("The disk is in drive D:. " + next.listing());
    return program == null
        ? new Outcome(0, 0, false, Optional.empty())
        : loader.apply(fileName, program);
  }

  /** Inserts a disk in order to run the {@code #FILE} that the name must have, and reads that. */
  public byte[] insertToRun(String fileName, byte[] content) {
    DiskName name = DiskName.of(fileName);
    Catalogue next = open(name, content);
    if (name.file().isEmpty()) {
      throw new Fault(
          "No program named",
          next.listing() + "\nSay which file to run, as in " + name.image() + "#NAME.");
    }
    byte[] program = next.read(name.file());
    insert(next);
    return program;
  }

  /** Writes the image of the disk in the drive. Gives false if the name is not an image's. */
  public boolean save(SaveGuard guard, Consumer<byte[]> writer) {
    if (DiskName.parse(guard.fileName()).isEmpty()) {
      return false;
    }
    requireWholeDisk(guard.fileName());
    requireSameDisk(guard);
    writer.accept(disk.dos().image().toBytes());
    if (!isChanged()) {
      teletype.note("The disk has not changed. SAVE \"D:NAME\" puts the program on it.");
    }
    remember(new Catalogue(guard.fileName(), disk.dos()));
    return true;
  }

  /** The disk in the drive, as it is now. */
  public Optional<byte[]> image() {
    return Optional.ofNullable(disk).map(inserted -> inserted.dos().image().toBytes());
  }

  /** What is lost if the disk is taken out now. */
  public Optional<String> unsavedWork() {
    return isChanged() ? Optional.of("the unsaved changes to " + disk.image()) : Optional.empty();
  }

  /** Says, once until the next save, that the disk differs from its image. */
  public void noteChange() {
    if (!changeNoted && isChanged()) {
      changeNoted = true;
      teletype.note(
          "The disk has changed in memory only. In a notebook, %save "
              + disk.image()
              + " writes the image.");
    }
  }

  private static Catalogue open(DiskName name, byte[] content) {
    return new Catalogue(name.image(), new Dos(new DiskImage(content)));
  }

  private void insert(Catalogue next) {
    cio.closeAll();
    unsavedWork().ifPresent(work -> teletype.note("Dropped " + work + "."));
    cio.drive().insert(next.dos());
    remember(next);
  }

  private void remember(Catalogue current) {
    disk = current;
    stored = current.dos().image().toBytes();
    changeNoted = false;
  }

  private boolean isChanged() {
    return disk != null && !disk.dos().image().isSameAs(stored);
  }

  private void requireWholeDisk(String fileName) {
    DiskName name = DiskName.of(fileName);
    if (disk == null) {
      throw new Fault(
          "Nothing to save",
          "No disk is in the drive, so no file was changed. %load DISK.atr puts one in. For the"
              + " program, use a name that ends in .bas.");
    }
    if (!name.image().equals(fileName)) {
      throw new Fault(
          "Wrong kind of file",
          "Nothing was saved. SAVE \"D:%s\" puts the program on the disk, and then %%save %s writes the image."
              .formatted(name.file(), name.image()));
    }
  }

  /** An image may replace the one that it came from, or one that has no file of another name. */
  private void requireSameDisk(SaveGuard guard) {
    byte[] old = guard.old();
    if (old.length == 0 || Arrays.equals(old, stored) || disk.dos().image().isSameAs(old)) {
      return;
    }
    List<DosName> oldNames;
    try {
      oldNames = names(new Dos(new DiskImage(old)));
    } catch (Fault unreadable) {
      throw guard.wouldReplace("something other than a DOS 2 disk");
    }
    if (oldNames.isEmpty() || !names(disk.dos()).containsAll(oldNames)) {
      throw guard.wouldReplace("another disk");
    }
  }

  private static List<DosName> names(Dos dos) {
    return dos.files().stream().map(DirectoryEntry::name).toList();
  }
}
