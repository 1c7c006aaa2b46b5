package tenprint.dialect.meg4.files;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import tenprint.dialect.meg4.cells.CellCompiler;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.dialect.meg4.syntax.Cell;
import tenprint.engine.basic.SaveGuard;
import tenprint.engine.syntax.Vocabulary;
import tenprint.interpreter.BasicError;
import tenprint.interpreter.Source;
import tenprint.machine.Fault;
import tenprint.machine.Teletype;
import tenprint.machine.meg4.Meg4;
import tenprint.machine.meg4.media.AssetKind;
import tenprint.machine.meg4.media.Assets;
import tenprint.machine.meg4.media.Project;

/**
 * Follows the cells as they run, and writes the program that they make as a listing or a floppy.
 */
public final class Saver {
  private static final Pattern USES_ASSETS =
      Pattern.compile(
          "(?i)\\b(spr|stext|dlg|map|mget|maze|mesh|sfx|music|memload)[%!]?\\s*\\((?!\\s*\")");

  private final Meg4 machine;
  private final Globals globals;
  private final Vocabulary vocabulary;
  private final CellCompiler compiler;
  private final Teletype teletype;
  private final History history;
  private final Imports imports;

  /** The assets as a game's cell found them, and as the next cell did; null until there is one. */
  private Assets beforePlay;

  private Assets afterPlay;

  /** Whether the next cell is a whole program. */
  private boolean wholeProgram;

  public Saver(
      Meg4 machine,
      Globals globals,
      Vocabulary vocabulary,
      CellCompiler compiler,
      Teletype teletype) {
    this.machine = machine;
    this.globals = globals;
    this.vocabulary = vocabulary;
    this.compiler = compiler;
    this.teletype = teletype;
    history = new History(globals);
    imports = new Imports(machine.memory(), this::endPlay);
  }

  public Imports imports() {
    return imports;
  }

  /** Forgets the cells so far, as a whole program takes their place. */
  public void clear() {
    history.clear();
    wholeProgram = true;
  }

  public void forget(String origin) {
    history.forget(origin);
  }

  /** Notes the assets, before a cell runs. A game that starts afresh gets its imported art back. */
  public void starting(Cell cell) {
    Step.Code code = code(cell);
    boolean isGame = wholeProgram || cell.hasLoop() || code.isInteractive();
    if (wholeProgram || isGame && code.hasStartUpCode()) {
      imports.restore(machine.memory());
    }
    imports.setPlaying(isGame);
    wholeProgram = false;
    if (cell.hasLoop()) {
      beforePlay = history.isGame() && !history.isNewGame(code) ? assets() : currentAssets();
      afterPlay = null;
    } else {
      endPlay();
    }
  }

  public void finished(Cell cell, Snapshot before, boolean completed) {
    if (!cell.listing().isEmpty()) {
      history.add(code(cell), before, completed);
    }
  }

  public byte[] save(String fileName) {
    if (hasExtension(fileName, ".zip")) {
      throw new Fault("Cannot save a ZIP", "Save a floppy as .png, or the program alone as .bas.");
    }
    if (!isFloppy(fileName)) {
      return listing().getBytes(StandardCharsets.UTF_8);
    }
    String title = fileName.replaceAll(".*[/\\\\]|\\.[^.]*$", "");
    Assets assets = assets();
    imports.restore(assets.memory());
    return Project.basic(title, listing(), assets).toFloppy();
  }

  public byte[] saveOver(SaveGuard guard) {
    boolean isFloppy = isFloppy(guard.fileName());
    Set<AssetKind> kinds = currentAssets().kinds();
    SaveGuard.requireProgram(hasProgram() || isFloppy && !kinds.isEmpty());
    byte[] content = save(guard.fileName());
    if (isFloppy) {
      requireOldFloppy(guard, kinds);
    } else {
      guard.checkListing();
    }
    requireLoadable(listing());
    if (!isFloppy && !kinds.isEmpty()) {
      note(
          "A listing cannot hold the console's %s, so it has only what its own code makes."
              + " A floppy holds them: %%save NAME.png.",
          AssetKind.names(kinds));
    }
    if (history.steps().stream()
        .anyMatch(step -> step instanceof Step.Values && step.hasEffects())) {
      note(
          "Some cells could not be joined to this program. Their variables, arrays and routines are"
              + " saved, but what they printed, drew, played or left elsewhere in memory is not.");
    }
    if (isFloppy) {
      imports.markSaved();
    }
    return content;
  }

  /** What changes the assets from now on is not the game's doing. */
  private void endPlay() {
    if (history.isGame() && afterPlay == null) {
      afterPlay = currentAssets();
    }
  }

  private void requireLoadable(String listing) {
    try {
      compiler.parse(Source.of(listing), new Globals(machine.memory()));
    } catch (BasicError error) {
      String line = error.place().map(place -> " in `" + place.text().strip() + "`").orElse("");
      throw new Fault(
          "Cannot save",
          "Nothing was saved, as the program would not load: %s%s. Was something that this line uses changed or deleted? Correct it, and run its cell again."
              .formatted(error.getMessage(), line));
    }
  }

  private void requireOldFloppy(SaveGuard guard, Set<AssetKind> kinds) {
    if (guard.old().length == 0 || guard.isOldListing()) {
      return;
    }
    Project old =
        ProgramFile.floppy(guard.old())
            .orElseThrow(
                () -> guard.wouldReplace("a picture or other data, and no readable floppy"));
    if (old.source().isPresent() && !old.source().get().isBasic()) {
      throw guard.wouldReplace("a program in " + old.source().get().language());
    }
    SaveGuard.requireProgram(hasProgram() || old.source().isEmpty());
    Set<AssetKind> lost = EnumSet.copyOf(old.assets().kinds());
    lost.removeAll(kinds);
    if (lost.isEmpty()) {
      return;
    }
    // After a restart a user may rerun the code without its assets, and saving would lose them.
    if (!hasProgram() || USES_ASSETS.matcher(listing()).find()) {
      throw guard.wouldReplace("what the console lacks now (" + AssetKind.names(lost) + ")");
    }
    note("The old %s had what this one has not: %s.", guard.fileName(), AssetKind.names(lost));
  }

  private Step.Code code(Cell cell) {
    return new Step.Code(cell, new Usage(cell, globals, vocabulary));
  }

  private boolean hasProgram() {
    return !globals.symbols().isEmpty()
        || history.data().isPresent()
        || history.code().anyMatch(Step.Code::hasStartUpCode);
  }

  private String listing() {
    return Linker.listing(globals, history);
  }

  /** The console's assets, less what a game's own frames have done to them. */
  private Assets assets() {
    if (!history.isGame()) {
      return currentAssets();
    }
    return afterPlay == null ? beforePlay : beforePlay.withChanges(afterPlay, currentAssets());
  }

  private Assets currentAssets() {
    return Assets.of(machine.memory(), machine.blocks());
  }

  private void note(String format, Object... values) {
    teletype.note(format.formatted(values));
  }

  private static boolean isFloppy(String fileName) {
    return hasExtension(fileName, ".png");
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
