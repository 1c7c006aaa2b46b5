package tenprint.notebook.output;

import java.util.function.Consumer;

/**
 * Buffers a cell's printed text. The unfinished line is held back, as it may turn out to be a
 * prompt. Past the limit, only the latest lines are kept.
 */
public final class Transcript {
  static final int MAX_LINES = 10_000;
  static final int MAX_BYTES = 1_000_000;
  static final int TAIL_LINES = 20;
  public static final String FULL =
      "A cell shows at most 10,000 lines or 1 MB of text. The program runs on, and its last "
          + TAIL_LINES
          + " lines will follow. To stop it, interrupt the kernel (■ in the toolbar).";

  private static final int TAIL_CHARS = 16_000;

  /** A line that stays unfinished for this many ticks is sent: it shows progress, not a prompt. */
  private static final int PROMPT_TICKS = 3;

  private final Consumer<String> sink;
  private final Runnable onFull;
  private final StringBuilder held = new StringBuilder();
  private int lines;
  private int bytes;
  private boolean full;
  private int linesAtLastTick;
  private int ticksOnThisLine;

  Transcript(Consumer<String> sink, Runnable onFull) {
    this.sink = sink;
    this.onFull = onFull;
  }

  void add(String text) {
    int admitted = full ? 0 : admit(text);
    if (!full && admitted < text.length()) {
      held.append(text, 0, admitted);
      flush();
      full = true;
      onFull.run();
      held.append(text, admitted, text.length());
    } else {
      held.append(text);
    }
    if (full && held.length() > 4 * TAIL_CHARS) {
      held.delete(0, held.length() - 2 * TAIL_CHARS);
    }
  }

  void flushLines() {
    if (!full) {
      send(endOfLines());
    }
  }

  void flush() {
    if (!full) {
      send(held.length());
    }
  }

  void tick() {
    ticksOnThisLine = lines == linesAtLastTick && !held.isEmpty() ? ticksOnThisLine + 1 : 0;
    linesAtLastTick = lines;
    if (ticksOnThisLine >= PROMPT_TICKS) {
      flush();
    } else {
      flushLines();
    }
  }

  /** Sends the finished lines, and removes and returns the unfinished one. */
  String takePrompt() {
    keepOnlyTail();
    send(endOfLines());
    String prompt = held.toString();
    held.setLength(0);
    ticksOnThisLine = 0;
    return prompt;
  }

  void finish() {
    keepOnlyTail();
    send(held.length());
  }

  /** Counts as much of the text as fits, and returns its length. */
  private int admit(String text) {
    int end = 0;
    while (end < text.length() && lines < MAX_LINES) {
      int character = text.codePointAt(end);
      bytes += character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
      if (bytes > MAX_BYTES) {
        break;
      }
      lines += character == '\n' ? 1 : 0;
      end += Character.charCount(character);
    }
    return end;
  }

  private void keepOnlyTail() {
    if (!full || held.isEmpty()) {
      return;
    }
    int lineEnd = held.length() - 1;
    for (int i = 0; i < TAIL_LINES && lineEnd >= 0; i++) {
      lineEnd = held.lastIndexOf("\n", lineEnd - 1);
    }
    int start = Math.max(lineEnd + 1, held.length() - TAIL_CHARS);
    held.delete(0, Character.isLowSurrogate(held.charAt(start)) ? start + 1 : start);
  }

  private int endOfLines() {
    return held.lastIndexOf("\n") + 1;
  }

  private void send(int length) {
    if (length > 0) {
      String text = held.substring(0, length);
      held.delete(0, length);
      sink.accept(text);
    }
  }
}
