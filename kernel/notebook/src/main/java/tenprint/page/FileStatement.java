package tenprint.page;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A statement that names a file.
 *
 * @param name the expression for the name; empty where a tape is to be searched for
 */
record FileStatement(String text, Use use, Fragment name) {
  // The words with a full stop are the Atari's abbreviations.
  private static final Pattern OPEN = keyword("OPEN|OP?\\.");
  private static final Pattern LOAD =
      keyword("[BT]?LOAD|CHAIN(\\s*MERGE)?|MERGE|ENTER|RUN(?!\\s*(\\d|$))|LO\\.|E\\.|RU\\.(?!$)");
  private static final Pattern SAVE = keyword("B?SAVE|LIST|S\\.|L\\.");

  private static final Pattern OPEN_OPTIONS =
      Pattern.compile("(?i)(?<![A-Z])(FOR|ACCESS|SHARED|LOCK|AS)");
  private static final Pattern FOR_OUTPUT =
      Pattern.compile("(?i)^\"O\\w*\"\\s*,|^#[^,]*,\\s*8\\s*,|(?<![A-Z])FOR\\s*OUTPUT");

  /** What is done with the file. */
  enum Use {
    OPEN,
    LOAD,
    WRITE
  }

  static Optional<FileStatement> of(Fragment statement) {
    String text = statement.text();
    return statement
        .after(OPEN)
        .map(operands -> open(text, operands))
        .or(() -> statement.after(LOAD).map(rest -> withFirstOperand(text, Use.LOAD, rest)))
        .or(() -> statement.after(SAVE).map(rest -> withFirstOperand(text, Use.WRITE, rest)));
  }

  /** Whether only a running program knows the name. */
  boolean isComputed() {
    return name.mask().contains("$");
  }

  /** The forms are {@code NAME FOR MODE AS #1}, {@code "I",#1,NAME} and {@code #1,4,0,NAME}. */
  private static FileStatement open(String text, Fragment rest) {
    List<Fragment> operands = rest.split(',');
    int last = operands.size() - 1;
    Fragment name =
        last < 2
            ? operands.get(0).before(OPEN_OPTIONS)
            : operands.get(rest.text().startsWith("#") ? last : 2);
    return new FileStatement(
        text, FOR_OUTPUT.matcher(rest.text()).find() ? Use.WRITE : Use.OPEN, name);
  }

  private static FileStatement withFirstOperand(String text, Use use, Fragment operands) {
    return new FileStatement(text, use, operands.split(',').get(0));
  }

  /** A variable's name may start with a keyword, as in {@code LOADED=1}. */
  private static Pattern keyword(String words) {
    return Pattern.compile("(?i)(?![\\w.$%!#]+\\s*(\\(.*\\)\\s*)?=)(" + words + ")");
  }
}
