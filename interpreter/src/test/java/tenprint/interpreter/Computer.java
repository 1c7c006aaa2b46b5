package tenprint.interpreter;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import tenprint.engine.basic.Basic;
import tenprint.engine.runtime.Tiering;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.Fault;
import tenprint.machine.Key;
import tenprint.machine.Monitor;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.storage.Folder;

/** A machine for a test to type cells into. It has an empty folder of its own. */
public final class Computer implements Teletype {
  public final Path folder = newFolder();
  public final Peripherals peripherals = Peripherals.of(this, new Folder(folder));
  public final Interpreter basic;
  public final Deque<String> answers = new ArrayDeque<>();
  public final List<String> notes = new ArrayList<>();
  public final StringBuilder paper = new StringBuilder();
  public Outcome outcome;
  public String origin = "cell";

  private final StringBuilder transcript = new StringBuilder();

  public Computer(String machine) {
    basic = Dialects.named(machine).orElseThrow().powerOn(peripherals);
  }

  public Computer(String machine, Tiering tiering) {
    this(machine);
    ((Basic) basic).executor().setTiering(tiering);
  }

  /**
   * Runs a cell, which may start with {@code %%program}, {@code %frames}, {@code %input}, {@code
   * %keys} or {@code %seconds}.
   */
  public String run(String cell, String... answersInOrder) {
    answers.addAll(List.of(answersInOrder));
    transcript.setLength(0);
    peripherals.monitor().setFrames(Monitor.DEFAULT_FRAMES);
    peripherals.keyboard().begin(false);
    List<Clock.Alarm> alarms = new ArrayList<>();
    String code = cell;
    int row = 1;
    boolean isProgram = false;
    for (; code.startsWith("%"); row++) {
      String[] lines = (code + "\n").split("\n", 2);
      if (lines[0].equals("%%program")) {
        isProgram = true;
      } else {
        magic(lines[0].split(" ", 2), alarms);
      }
      code = lines[1];
    }
    try {
      code.lines()
          .filter(line -> line.startsWith("%"))
          .forEach(line -> magic(line.split(" ", 2), alarms));
      Source source = new Source(origin, row, code.replaceAll("(?m)^%.*", ""));
      outcome = isProgram ? basic.runProgram(source) : basic.enter(source);
    } finally {
      alarms.forEach(Clock.Alarm::cancel);
      peripherals.clock().cancelStop();
      basic.finish();
    }
    return printed();
  }

  /** Runs a cell that must fail. */
  public BasicError fail(String cell, String... answersInOrder) {
    BasicError error = catchThrowableOfType(BasicError.class, () -> run(cell, answersInOrder));
    return Objects.requireNonNull(error, () -> "No error; it printed: " + printed());
  }

  /** The machine's message for a cell that must fail. */
  public String error(String cell, String... answersInOrder) {
    return fail(cell, answersInOrder).getMessage();
  }

  /** The last cell's transcript. */
  public String printed() {
    return transcript.toString();
  }

  @Override
  public void print(String text) {
    transcript.append(text);
  }

  @Override
  public void printOnPaper(String text) {
    paper.append(text);
  }

  @Override
  public String readLine() {
    if (answers.isEmpty()) {
      throw new Fault("No input", "No answer is left");
    }
    transcript.append(answers.peek()).append('\n');
    return answers.remove();
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  private void magic(String[] words, List<Clock.Alarm> alarms) {
    Clock clock = peripherals.clock();
    switch (words[0]) {
      case "%frames" -> peripherals.monitor().setFrames(Long.parseLong(words[1]));
      case "%input" -> answers.add(words.length > 1 ? words[1] : "");
      case "%keys" -> peripherals.keyboard().type(Key.parse(words[1]));
      case "%seconds" -> {
        long time = clock.now() + (long) (Double.parseDouble(words[1]) * Clock.SECOND);
        alarms.add(clock.at(time, () -> clock.stop(Break.Reason.TIME_UP)));
      }
      default -> throw new IllegalArgumentException(words[0]);
    }
  }

  private static Path newFolder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target", "folders")), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
