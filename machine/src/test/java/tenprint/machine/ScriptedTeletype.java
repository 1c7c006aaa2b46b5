package tenprint.machine;

import java.util.ArrayDeque;
import java.util.Deque;

/** A teletype that keeps what is printed, and answers prompts from a queue. */
public class ScriptedTeletype implements Teletype {
  public final StringBuilder transcript = new StringBuilder();
  public final StringBuilder paper = new StringBuilder();
  public final Deque<String> answers = new ArrayDeque<>();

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
    print(answers.element() + "\n");
    return answers.remove();
  }

  @Override
  public void note(String text) {
    throw new AssertionError("The hardware makes no remarks, but said: " + text);
  }
}
