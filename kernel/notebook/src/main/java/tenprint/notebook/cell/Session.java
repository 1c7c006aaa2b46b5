package tenprint.notebook.cell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tenprint.interpreter.Dialect;
import tenprint.jupyter.Language;
import tenprint.machine.storage.Folder;
import tenprint.notebook.output.Ticker;
import tenprint.notebook.source.Edits;
import tenprint.notebook.source.Origins;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.MemoryStorage;
import tenprint.notebook.state.UserFiles;

/** What lasts from cell to cell for as long as the kernel runs, the current machine included. */
public final class Session {
  private final Dialect home;
  private final Path folder;
  private final Ticker ticker = new Ticker();
  private final Debugging debugging = new Debugging(this);
  private final Edits edits = new Edits();
  private final Map<String, Integer> executionCounts = new HashMap<>();
  private final Set<Path> imported = new HashSet<>();
  private Machine machine;
  private Session spare;

  /**
   * @param home the machine that it starts with, and that a reset brings back
   * @param folder where its files are
   */
  public Session(Dialect home, Path folder) {
    this.home = home;
    this.folder = folder;
  }

  /** Switches the home machine on if none is. */
  public Machine machine() {
    if (machine == null) {
      powerOn(home);
    }
    return machine;
  }

  /** Drops the old machine first, as it may have filled the heap. */
  void powerOn(Dialect dialect) {
    machine = null;
    machine = new Machine(dialect, new Folder(folder));
  }

  /**
   * Another session, for examples. It has a fresh machine like this one, whose files are in memory.
   */
  Session spare() {
    if (spare == null) {
      spare = new Session(home, folder);
    }
    spare.machine = new Machine(machine().dialect(), new MemoryStorage());
    return spare;
  }

  /** Keeps a cell's text for the debugger, and its execution count for {@code %list}. */
  public void remember(String origin, Language.Code code) {
    debugging.remember(origin, code.text());
    executionCounts.put(origin, code.count());
  }

  /** What the user calls a line's origin. A cell is named by its execution count. */
  String nameOf(String origin) {
    if (!Origins.isCell(origin)) {
      return origin.isEmpty() ? "a prompt" : origin;
    }
    int count = executionCounts.getOrDefault(origin, 0);
    return count == 0 ? "cell [ ]" : "cell [" + count + "]";
  }

  public Dialect home() {
    return home;
  }

  public Edits edits() {
    return edits;
  }

  public Debugging debugging() {
    return debugging;
  }

  Ticker ticker() {
    return ticker;
  }

  /** The files that {@code %import} has read. They are the user's own work. */
  Set<Path> imported() {
    return imported;
  }

  Path resolve(String fileName) {
    return UserFiles.resolve(folder, fileName);
  }

  /** The completions of a path that has been typed in part. */
  List<String> paths(String typed) {
    return UserFiles.list(folder, typed.substring(0, typed.lastIndexOf('/') + 1));
  }
}
