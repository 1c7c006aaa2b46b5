package tenprint.machine.atari.disk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tenprint.machine.Fault;

/**
 * The DOS 2 file system on an image. It keeps nothing of its own: every change goes straight into
 * the sectors, so the image is always a whole disk, even while a file is open.
 */
public final class Dos {
  static final int LAST_DIRECTORY_SECTOR = 368;

  private static final int ENTRIES = 64;
  private static final int ENTRIES_PER_SECTOR = 8;

  private final DiskImage disk;
  private final Vtoc vtoc;

  /**
   * Reads the disk's directory.
   *
   * @throws Fault if it has none
   */
  public Dos(DiskImage disk) {
    if (!disk.has(LAST_DIRECTORY_SECTOR)) {
      throw new Fault(
          "Damaged disk",
          ("The disk image ends after %d sectors, before its directory. It is cut short, or it is"
                  + " a boot disk in machine code.")
              .formatted(disk.sectorCount()));
    }
    this.disk = disk;
    vtoc = new Vtoc(disk);
    if (!vtoc.isDos2() && !entry(0).isEnd() && files().stream().noneMatch(this::looksIntact)) {
      throw new Fault(
          "Unreadable disk",
          "The disk has no DOS 2 directory. It is damaged, or it is a boot disk in machine code, or"
              + " it is for another DOS, such as DOS 3 or SpartaDOS.");
    }
  }

  public DiskImage image() {
    return disk;
  }

  /** The files, in the directory's order. */
  public List<DirectoryEntry> files() {
    return entries().takeWhile(entry -> !entry.isEnd()).filter(DirectoryEntry::isFile).toList();
  }

  public List<DirectoryEntry> find(DosName pattern) {
    return files().stream().filter(file -> pattern.matches(file.name())).toList();
  }

  public int freeSectors() {
    return vtoc.freeSectors();
  }

  /** Opens a file at its start. */
  public DosFile open(DirectoryEntry file) {
    return new DosFile(this, file);
  }

  /** Opens an empty file, in place of any that has the name. */
  public DosFile create(DosName name) {
    requireWritable();
    Optional<DirectoryEntry> old = find(name).stream().findFirst();
    old.ifPresent(this::delete);
    DirectoryEntry file = old.orElseGet(this::freeEntry);
    file.create(name, vtoc.allocate());
    new DataSector(disk.sector(file.firstSector()), file).initialise();
    return open(file);
  }

  /** Frees a file's sectors, as far as its chain is intact. */
  public void delete(DirectoryEntry file) {
    requireWritable();
    int number = file.firstSector();
    for (int left = disk.sectorCount(); left > 0 && belongsTo(file, number); left--) {
      vtoc.release(number);
      number = new DataSector(disk.sector(number), file).next();
    }
    file.delete();
  }

  /** Empties the disk, which keeps its density. */
  public void format() {
    disk.clear();
    vtoc.format();
  }

  /** Takes a free sector, and makes it an empty last one for a file. */
  int allocate(DirectoryEntry file) {
    requireWritable();
    int number = vtoc.allocate();
    new DataSector(disk.sector(number), file).initialise();
    file.countSector(number);
    return number;
  }

  boolean belongsTo(DirectoryEntry file, int number) {
    return disk.has(number) && new DataSector(disk.sector(number), file).hasRightOwner();
  }

  private void requireWritable() {
    if (!vtoc.isDos2()) {
      throw DosError.Kind.UNWRITABLE.because(
          "The disk has no DOS 2 table of free sectors, so its files can only be read.");
    }
  }

  private boolean looksIntact(DirectoryEntry file) {
    return disk.has(file.firstSector()) && file.name().padded().matches("[A-Z\\d][A-Z\\d_ ]*");
  }

  private DirectoryEntry freeEntry() {
    return entries()
        .filter(DirectoryEntry::isFree)
        .findFirst()
        .orElseThrow(() -> DosError.Kind.DIRECTORY_FULL.because("A disk holds at most 64 files."));
  }

  private Stream<DirectoryEntry> entries() {
    return IntStream.range(0, ENTRIES).mapToObj(this::entry);
  }

  private DirectoryEntry entry(int index) {
    Sector sector = disk.sector(Vtoc.SECTOR + 1 + index / ENTRIES_PER_SECTOR);
    int at = index % ENTRIES_PER_SECTOR * DirectoryEntry.SIZE;
    return new DirectoryEntry(index, sector.part(at, DirectoryEntry.SIZE));
  }
}
