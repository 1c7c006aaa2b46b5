package tenprint.notebook.source;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import tenprint.jupyter.Language.Code;

/**
 * Interprets {@code deletedCells}. JupyterLab lists a cell there even if it has been pasted back or
 * restored, and repeats the list in every request of a Run All. So a cell that runs is alive, and a
 * list that is only repeated tells nothing new.
 */
final class DeletedCells {
  /** The requests of one Run All follow each other more closely than this. */
  private static final long RUN_ALL_GAP = TimeUnit.SECONDS.toNanos(2);

  private final Set<String> pending = new LinkedHashSet<>();
  private final Set<String> sendersOfList = new HashSet<>();
  private List<String> list = List.of();
  private long idleSince;

  /** Takes in a request, whether it will run or has been aborted. */
  void read(Code request) {
    if (!continuesRunAll(request)) {
      list = List.of();
      sendersOfList.clear();
    }
    pending.addAll(request.deletedCells().subList(list.size(), request.deletedCells().size()));
    list = request.deletedCells();
    request.cellId().ifPresent(pending::remove);
    request.cellId().ifPresent(sendersOfList::add);
  }

  void noteRequestEnded() {
    idleSince = System.nanoTime();
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** The cells that have been deleted since this was last asked. */
  List<String> take() {
    List<String> deleted = List.copyOf(pending);
    pending.clear();
    return deleted;
  }

  /** A Run All runs no cell twice. Its list grows if the user deletes a cell meanwhile. */
  private boolean continuesRunAll(Code request) {
    List<String> next = request.deletedCells();
    return !list.isEmpty()
        && next.size() >= list.size()
        && next.subList(0, list.size()).equals(list)
        && request.cellId().filter(sendersOfList::contains).isEmpty()
        && System.nanoTime() - idleSince < RUN_ALL_GAP;
  }
}
