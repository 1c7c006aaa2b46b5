package tenprint.dialect.meg4.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import tenprint.interpreter.Importer;
import tenprint.interpreter.Source;
import tenprint.machine.Chart;
import tenprint.machine.meg4.art.Art;
import tenprint.machine.meg4.memory.Memory;

/** The art that the user has imported. A game starts with it as it was made, and is saved so. */
public final class Imports implements Importer {
  private final Memory memory;
  private final Runnable beforeImport;

  /** Null until something is imported. */
  private Art art;

  private boolean playing;
  private boolean unsaved;

  Imports(Memory memory, Runnable beforeImport) {
    this.memory = memory;
    this.beforeImport = beforeImport;
  }

  @Override
  public String importFile(Path file, OptionalInt number) {
    String report = prepare().importFile(file, number);
    unsaved = true;
    return report;
  }

  @Override
  public Chart drawSprites(int first, Source text) {
    Chart chart = prepare().drawSprites(first, text.text(), text.firstRow());
    unsaved = true;
    return chart;
  }

  /** Names the art, if no floppy holds it yet. */
  public Optional<String> unsavedWork() {
    return unsaved ? Optional.of("the imported art and sound") : Optional.empty();
  }

  /** The console has been reset. */
  public void forget() {
    art = null;
    unsaved = false;
  }

  void markSaved() {
    unsaved = false;
  }

  /** Says whether the cell that is about to run is a game, or the user's own editing. */
  void setPlaying(boolean playing) {
    this.playing = playing;
    if (art != null) {
      art.originals().setPlaying(playing);
    }
  }

  /** Undoes what games did to the art, in the console's memory or in a copy of it. */
  void restore(Memory target) {
    if (art != null) {
      art.originals().restore(target);
    }
  }

  private Art prepare() {
    beforeImport.run();
    if (art == null) {
      art = new Art(memory);
      setPlaying(playing);
    }
    return art;
  }
}
