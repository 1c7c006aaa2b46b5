package tenprint.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;
import tenprint.jupyter.Rehearsal;
import tenprint.notebook.Notebook;

/** A short session on every machine, whose classes the JVM archives as it exits. */
public final class Training {
  /** Each machine understands some of these, and the rest exercise its errors. */
  private static final List<String> CELLS =
      List.of(
          "PRINT 1",
          "10 A=3\n20 PRINT \"TEN\"\n30 A=A-1\n40 IF A THEN 20",
          "%seconds 1\nRUN\nLIST",
          "FOR I=1 TO 3\nPRINT I/2;\"PRINT\"\nNEXT I",
          "PRINT (",
          "%screen");

  private Training() {}

  public static void main(String[] args) throws IOException {
    List<String> cells = new ArrayList<>(CELLS);
    for (Dialect dialect : Dialects.all()) {
      cells.add("%machine " + dialect.name());
      cells.addAll(CELLS);
    }
    Rehearsal.perform(new Notebook(Dialects.all().get(0), Path.of("").toAbsolutePath()), cells);
    System.exit(Exit.OK);
  }
}
