package tenprint.notebook.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import tenprint.machine.Key;
import tenprint.machine.Keyboard;
import tenprint.notebook.report.Notes;

/** The answers and keys that wait for a program, each with the cell that queued it. */
public final class Queues {
  private final Queue<Answer> answers = new ArrayDeque<>();
  private final Keyboard keyboard;

  private record Answer(String text, String cell) {}

  /** How many answers and keys. */
  public record Count(int answers, int keys) {
    public static final Count NONE = new Count(0, 0);

    public Count plus(Count other) {
      return new Count(answers + other.answers, keys + other.keys);
    }

    /** Such as "1 answer and 3 keys", unless there are none. */
    public Optional<String> inWords() {
      List<String> parts = new ArrayList<>();
      if (answers > 0) {
        parts.add(Notes.count(answers, "answer"));
      }
      if (keys > 0) {
        parts.add(Notes.count(keys, "key"));
      }
      return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", parts));
    }
  }

  Queues(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  public void addAnswer(String text, String cell) {
    answers.add(new Answer(text, cell));
  }

  public void addKeys(List<Key> keys, String cell) {
    keyboard.type(keys, cell);
  }

  /** Takes the next answer, or gives null. */
  public String takeAnswer() {
    return answers.isEmpty() ? null : answers.remove().text;
  }

  public Count waiting() {
    return new Count(answers.size(), keyboard.queued());
  }

  /** Drops what one cell has queued, and counts it. */
  public Count withdraw(String cell) {
    return answers.isEmpty() && keyboard.queued() == 0 ? Count.NONE : withdraw(cell::equals);
  }

  /** Drops everything, and counts it. */
  public Count flush() {
    return withdraw(anyCell -> true);
  }

  /** Empties the queues, and returns the action that puts everything back. */
  public Runnable setAside() {
    List<Answer> earlier = List.copyOf(answers);
    answers.clear();
    Runnable restoreKeys = keyboard.setAside();
    return () -> {
      answers.addAll(earlier);
      restoreKeys.run();
    };
  }

  private Count withdraw(Predicate<String> cells) {
    Count before = waiting();
    answers.removeIf(answer -> cells.test(answer.cell));
    keyboard.withdraw(cells);
    return new Count(before.answers - answers.size(), before.keys - keyboard.queued());
  }
}
