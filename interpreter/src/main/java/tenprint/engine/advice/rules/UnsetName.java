package tenprint.engine.advice.rules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tenprint.engine.advice.History;
import tenprint.engine.advice.Names;
import tenprint.engine.advice.Nodes;
import tenprint.engine.advice.Phrasebook;
import tenprint.engine.advice.Review;
import tenprint.engine.advice.Statement;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Node;
import tenprint.engine.syntax.Node.Kind;
import tenprint.interpreter.Place;

/** One name that has no value, and the likeliest reason. A program may also mean it as 0. */
final class UnsetName {
  /** Names that say that they are meant to be empty. */
  private static final Pattern MEANT_EMPTY =
      Pattern.compile("(.*0|Z|ZERO|NUL+|NIL|NONE|EMPTY|FALSE|NO|BLACK)[$%]?");

  private static final Pattern PROSE =
      Pattern.compile("(?i)(?:PRINT|\\?) *\\(?([A-Z]{2,}[A-Z ,.!?']*?)\"?\\)?");

  private final String identity;
  private final List<Names.Use> reads;
  private final Node node;
  private final Statement statement;
  private final Review review;
  private final String typed;

  UnsetName(String identity, List<Names.Use> reads) {
    this.identity = identity;
    this.reads = reads;
    node = reads.get(0).node();
    statement = reads.get(0).statement();
    review = statement.review();
    typed = reads.get(0).typed();
  }

  void explain() {
    if (node.is(Kind.ELEMENT)) {
      function().ifPresent(advice -> statement.blame(node, "%s", advice));
    } else if (!MEANT_EMPTY.matcher(node.word()).matches()
        && !isTypedByDefault()
        && !statement.is("DATA")) {
      foreignWord().ifPresent(advice -> statement.blame(node, "%s", advice));
      notYetOrNoLonger()
          .or(this::otherSpelling)
          .or(this::unquotedText)
          .or(this::innerQuotes)
          .or(this::partOfWord)
          .or(this::forgotten)
          .ifPresent(advice -> statement.warn(node.word(), "%s", advice));
    }
  }

  private Optional<String> function() {
    Phrasebook phrasebook = review.language().phrasebook();
    String read = typed + "(...) is read as an array that nothing fills. ";
    if (node.word().startsWith("FN")) {
      return Optional.empty();
    }
    Optional<String> advice =
        phrasebook
            .lackingFunction(typed)
            .or(() -> nearName(true).map(name -> "Did you mean " + name + "?"));
    if (advice.isEmpty() && review.isShort()) {
      advice =
          review.history().names().contains(node.word())
              ? scalarWithBrackets(phrasebook)
              : phrasebook
                  .nearKeyword(node.word())
                  .map(keyword -> "Did you mean " + keyword + "?")
                  .or(
                      () ->
                          Optional.of("It is no function here: %help lists those.")
                              .filter(any -> typed.length() > 2));
    }
    return advice.map(read::concat);
  }

  private Optional<String> scalarWithBrackets(Phrasebook phrasebook) {
    return node.word().endsWith("$")
        ? phrasebook.howTo("indexing")
        : Optional.of("To multiply, write " + typed + "*(...).")
            .filter(any -> node.parts().size() == 1 && node.first().is(Kind.INFIX));
  }

  private Optional<String> notYetOrNoLonger() {
    History history = review.history();
    if (history.hasTypedValue(identity)) {
      return Optional.of(
          review.scope() == Review.Scope.PROGRAM
              ? "%s is %s, since RUN erases the variables. Give it its value in a numbered line."
                  .formatted(typed, emptyValue())
              : "%s is %s again, since storing a line or RUN erases the variables. Set it after that."
                  .formatted(typed, emptyValue()));
    }
    return history
        .unrunSetter(identity)
        .filter(line -> review.scope() == Review.Scope.DIRECT)
        .map(
            line ->
                "%s is still %s, since line %d is only stored. Type RUN first."
                    .formatted(typed, emptyValue(), line));
  }

  private Optional<String> foreignWord() {
    Phrasebook phrasebook = review.language().phrasebook();
    String plain = "%s is only a variable here, and is %s. ".formatted(typed, emptyValue());
    if (review.history().hasTypedValue(identity)
        || review.history().unrunSetter(identity).isPresent()) {
      return Optional.empty();
    }
    if (statement.is("GOTO") || statement.is("GOSUB")) {
      return phrasebook.howTo("label").filter(any -> typed.length() > 2).map(plain::concat);
    }
    if (!wholeWord().equalsIgnoreCase(typed) && review.isShort()) {
      return phrasebook.lacking(wholeWord());
    }
    if (node.word().matches("SQR|SIN|COS|TAN|ABS|INT|LEN|VAL|ASC") && phrasebook.has(node.word())) {
      return Optional.of(plain + "The function needs brackets, as in " + typed + "(X).");
    }
    boolean isValue =
        node.word().matches("PI|TRUE|RANDOM|RAND|TIMER|TIME\\$|DATE\\$|INKEY\\$?|USING|RND|ERROR");
    return phrasebook.howTo(node.word()).filter(advice -> isValue).map(plain::concat);
  }

  private Optional<String> otherSpelling() {
    String stem = Spellings.stem(node.word());
    Optional<String> sibling =
        known()
            .filter(
                name ->
                    review.isShort()
                        && !name.equals(node.word())
                        && Spellings.stem(name).equals(stem))
            .findFirst();
    if (sibling.isPresent() && !isComparedWithNothing()) {
      String other = sibling.get().replace("(", "(...)");
      return Optional.of(
          "%s has no value: %1$s and %s are two variables. Write %2$s.".formatted(typed, other));
    }
    return nearName(false)
        .map(
            name ->
                "%s is never given a value, so it is %s. Did you mean %s?"
                    .formatted(typed, emptyValue(), name));
  }

  private Optional<String> unquotedText() {
    Matcher prose = PROSE.matcher(statement.quoteFrom(statement.node()));
    boolean isText =
        prose.matches()
            && review.isShort()
            && Nodes.operands(statement.node()).stream()
                .allMatch(word -> review.names().settersOf(word).isEmpty());
    return isText
        ? Optional.of(
            "%s is read as a variable that has no value. To print text, put it in quotes: PRINT \"%s\""
                .formatted(wholeWord(), prose.group(1)))
        : Optional.empty();
  }

  /** In "SAY "HI" NOW", the word is outside the quotes. */
  private Optional<String> innerQuotes() {
    return statement.isPrint()
            && review.isShort()
            && statement.quote(statement.node()).matches(".*\"" + Pattern.quote(typed) + "\".*")
        ? review
            .language()
            .phrasebook()
            .howTo("quote")
            .map(advice -> typed + " is read as a variable that has no value. " + advice)
        : Optional.empty();
  }

  /** A machine that finds keywords anywhere reads BORDER as B OR DER. */
  private Optional<String> partOfWord() {
    String word = wholeWord();
    return review.isShort()
            && !word.equals(typed)
            && !statement.quote(statement.node()).startsWith(word)
            && word.matches("[A-Za-z]+\\$?")
        ? Optional.of(
            "%s holds a keyword, which splits it, and the part %s has no value. Choose another name."
                .formatted(word, typed))
        : Optional.empty();
  }

  private Optional<String> forgotten() {
    if (!review.isShort() || review.uses("STOP") || isComparedWithNothing() || isFlag()) {
      return Optional.empty();
    }
    boolean mayBeText =
        statement.isAssignment()
            && statement.node().first().word().endsWith("$")
            && !node.word().endsWith("$");
    return Optional.of(
        "%s is never given a value, so it is %s. %s"
            .formatted(
                typed,
                emptyValue(),
                mayBeText
                    ? "If it is text, put it in quotes."
                    : "Set it first, or check its spelling."));
  }

  /** IF DEBUG THEN is a switch that is off until someone sets it. */
  private boolean isFlag() {
    return reads.stream()
        .allMatch(use -> use.statement().is("IF") && use.statement().node().first() == use.node());
  }

  /** IF A=0 expects that A may never have been set. */
  private boolean isComparedWithNothing() {
    return reads.stream()
        .allMatch(
            use ->
                use.statement().isTest()
                    && isComparedWithNothing(use.statement().node(), use.node()));
  }

  private static boolean isComparedWithNothing(Node test, Node name) {
    if (Nodes.isComparison(test) && test.first() == name) {
      return Nodes.literal(test.last()) == 0 || test.last().is(Kind.STRING, "");
    }
    return test.parts().stream().anyMatch(part -> isComparedWithNothing(part, name));
  }

  /** After DEFINT and its kin, A and A% may be one variable. */
  private boolean isTypedByDefault() {
    return Stream.of("DEFINT", "DEFSNG", "DEFDBL", "DEFSTR").anyMatch(review::everUses)
        && known().map(Spellings::stem).anyMatch(Spellings.stem(node.word())::equals);
  }

  private Optional<String> nearName(boolean isArray) {
    return known()
        .filter(name -> name.endsWith("(") == isArray)
        .map(name -> name.replace("(", ""))
        .filter(name -> Spellings.isTypoFor(node.word(), name))
        .findFirst();
  }

  /** The names that are set. An array's ends in a bracket. */
  private Stream<String> known() {
    return review.history().names().stream()
        .filter(
            name ->
                review.scope() != Review.Scope.PROGRAM
                    || review.names().sets().containsKey(review.language().identity(name)));
  }

  /** The run of letters that the name stands in. */
  private String wholeWord() {
    Place place = review.language().asTyped(statement.line(), node.span());
    int start = place.start();
    while (start > 0 && Chars.isLetter(place.text().charAt(start - 1))) {
      start--;
    }
    return place
        .text()
        .substring(start, Chars.skip(place.text(), place.end(), Chars::isLetter))
        .strip();
  }

  private String emptyValue() {
    return node.word().endsWith("$") ? "empty" : "0";
  }
}
