package tenprint.machine.mc1000;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import tenprint.machine.Fault;
import tenprint.machine.Storage;
import tenprint.machine.mc1000.tape.Tape;

/** The tape recorder. Its cassette is the folder's {@code .cas} and {@code .wav} files. */
public final class Cassette {
  private static final String UNNAMED = "UNNAMED";

  private final Storage storage;
  private int played;

  Cassette(Storage storage) {
    this.storage = storage;
  }

  /** Writes a {@code .cas} file that is called after the tape. */
  public void save(Tape tape) {
    storage.write(fileFor(tape.name()), tape.toCas());
  }

  /** The file that is called after the name, or else the first tape that bears the name inside. */
  public Tape load(String name) {
    String wanted = name.strip();
    return files().stream()
        .filter(fileFor(name)::equalsIgnoreCase)
        .findFirst()
        .map(this::read)
        .or(() -> find(tape -> tape.name().strip().equals(wanted)))
        .orElseThrow(() -> missing(wanted.isEmpty() ? "without a name" : "named " + wanted));
  }

  /** The first tape that holds a game. */
  public Tape loadGame() {
    return find(Tape::isGame).orElseThrow(() -> missing("with a game on it"));
  }

  /** Each tape in turn, round and round. */
  Tape next() {
    List<String> files = files();
    if (files.isEmpty()) {
      throw missing("at all");
    }
    return read(files.get(played++ % files.size()));
  }

  /** A damaged tape is passed over, and reported only if no other will do. */
  private Optional<Tape> find(Predicate<Tape> wanted) {
    Fault damage = null;
    for (String file : files()) {
      try {
        Tape tape = read(file);
        if (wanted.test(tape)) {
          return Optional.of(tape);
        }
      } catch (Fault fault) {
        damage = damage == null && isCas(file) ? fault : damage;
      }
    }
    if (damage != null) {
      throw new Fault(damage.title(), "No readable tape will do. " + damage.getMessage());
    }
    return Optional.empty();
  }

  private Tape read(String file) {
    try {
      Tape.checkSize(storage.size(file));
      return isCas(file) ? Tape.fromCas(storage.read(file)) : Tape.fromWav(storage.read(file));
    } catch (Fault fault) {
      throw new Fault(fault.title(), file + ": " + fault.getMessage());
    }
  }

  /** Recordings come last, as they are slow to read and may not be tapes at all. */
  private List<String> files() {
    return storage.names().stream()
        .filter(file -> file.matches("(?i).*\\.(cas|wav)"))
        .sorted(Comparator.comparing(file -> !isCas(file)))
        .toList();
  }

  private static boolean isCas(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".cas");
  }

  private static String fileFor(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9]", "");
    return (plain.isEmpty() ? UNNAMED : plain) + ".cas";
  }

  private static Fault missing(String what) {
    return new Fault("Tape not found", "The folder has no tape (.cas or .wav) " + what + ".");
  }
}
