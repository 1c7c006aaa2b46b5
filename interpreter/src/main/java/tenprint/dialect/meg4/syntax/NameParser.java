package tenprint.dialect.meg4.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.runtime.CallsOps;
import tenprint.dialect.meg4.runtime.Routine;
import tenprint.dialect.meg4.values.Array;
import tenprint.dialect.meg4.values.Constants;
import tenprint.dialect.meg4.values.Errors;
import tenprint.dialect.meg4.values.Scalar;
import tenprint.dialect.meg4.values.ScalarOps;
import tenprint.dialect.meg4.values.StringBuffers;
import tenprint.dialect.meg4.values.StringBuffersOps;
import tenprint.dialect.meg4.values.Symbol;
import tenprint.engine.error.Failure;
import tenprint.engine.spelling.NearWords;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Reference;

/** Parses what starts with a name: a variable, an element, an address or a call. */
public final class NameParser {
  private final LineParser parser;
  private final Calls calls;
  private final StringBuffers buffers;
  private final ArgumentParser arguments;

  NameParser(LineParser parser, Calls calls, StringBuffers buffers) {
    this.parser = parser;
    this.calls = calls;
    this.buffers = buffers;
    arguments = new ArgumentParser(parser, buffers);
  }

  public ArgumentParser arguments() {
    return arguments;
  }

  /** A name for a variable or a parameter, which must not be a builtin's. */
  public Token userName() {
    return nonBuiltInName(Errors.SYNTAX);
  }

  /** The name of an array or a routine, in its declaration. */
  public Token declaredName() {
    return nonBuiltInName(Errors.ALREADY_DEFINED);
  }

  /** A variable or an element that is assigned to. */
  public Reference target() {
    Token name = userName();
    if (symbol(name) instanceof Routine) {
      throw Errors.SYNTAX
          .at(name)
          .withHint(name.text() + " is a routine. A FUNCTION gives its result with RETURN.");
    }
    if (symbol(name) == null && parser.at("(")) {
      throw Errors.SYNTAX.at(name).withHint(whyUnknown(name));
    }
    return reference(name);
  }

  /** A variable, an element or a function's result. */
  Expr value() {
    Token name = parser.take();
    Builtin function = parser.vocabulary().function(builtinName(name));
    if (function != null) {
      requireBrackets(name);
      return parser.function(function);
    }
    if (symbol(name) instanceof Routine routine && parser.cell().body(routine).isFunction()) {
      requireBrackets(name);
      return callOf(routine);
    }
    if (isProcedure(name)) {
      Errors error = symbol(name) == null ? Errors.BAD_TYPE : Errors.SYNTAX;
      throw error.at(name).withHint(name.text() + " gives no value. Call it on a line of its own.");
    }
    return reference(name).load();
  }

  /** What follows an {@code @}. An array without subscripts stands for its first element. */
  Expr address() {
    Token name = parser.take();
    if (!name.is(Token.Kind.NAME)
        || parser.cell().isBuiltIn(builtinName(name))
        || symbol(name) instanceof Routine) {
      throw Errors.NO_ADDRESS.at(name);
    }
    Reference reference =
        symbol(name) instanceof Array array && !parser.at("(")
            ? new Array.Element(array, constant(0))
            : reference(name);
    if (reference.type() == String.class) {
      return StringBuffersOps.exchange(buffers, reference.load());
    }
    if (reference instanceof Scalar scalar) {
      return parser.cell().isLocal(scalar)
          ? CallsOps.addressOf(calls, constant(scalar))
          : ScalarOps.address(scalar);
    }
    return ((Array.Element) reference).address();
  }

  /** A call of a SUB or of one of the API's procedures. */
  public void procedure() {
    Token name = parser.name();
    if (!isProcedure(name)) {
      throw notAStatement(name);
    }
    if (symbol(name) instanceof Routine routine) {
      parser.code().emit(callOf(routine));
    } else {
      parser.statement(parser.vocabulary().statement(builtinName(name)));
    }
  }

  Failure notAStatement(Token name) {
    Failure failure = parser.syntaxError();
    return failure.code() == Errors.SYNTAX
        ? failure.at(name.span()).withHint(whyNoStatement(name))
        : failure;
  }

  private Token nonBuiltInName(Errors otherwise) {
    Token name = parser.name();
    if (parser.cell().isBuiltIn(name.text())) {
      throw otherwise.at(name).withHint(Hints.builtIn(name.text()));
    }
    return name;
  }

  private String whyNoStatement(Token name) {
    String text = name.text();
    String lower = text.toLowerCase(Locale.ROOT);
    if (isProcedure(name) || symbol(name) == null && parser.vocabulary().statement(lower) != null) {
      return "A call needs its brackets: " + (isProcedure(name) ? text : lower) + "(...).";
    }
    if (symbol(name) instanceof Routine
        || parser.vocabulary().function(builtinName(name)) != null) {
      return text + " gives a value, which must be used: result = " + text + "(...).";
    }
    if (parser.scope().hasLabel(text)) {
      return "GOSUB calls a SUB, and " + text + " is a label. GOTO jumps to those.";
    }
    if (parser.text().stripLeading().regionMatches(true, 0, "GOSUB", 0, "GOSUB".length())) {
      return nearName(name)
          .orElse(
              "No SUB is called "
                  + text
                  + ". Check the spelling, or run the cell that defines it.");
    }
    return nearName(name).orElse(Hints.foreignStatement(name));
  }

  private Symbol symbol(Token name) {
    return parser.cell().symbol(name.text());
  }

  /**
   * Before a bracket, a builtin's name may be in any case, unless the program has defined that
   * name.
   */
  private String builtinName(Token name) {
    boolean anyCase = symbol(name) == null && parser.scan(name.end()).is("(");
    return anyCase ? name.text().toLowerCase(Locale.ROOT) : name.text();
  }

  private boolean isProcedure(Token name) {
    return symbol(name) instanceof Routine routine
        ? !parser.cell().body(routine).isFunction()
        : parser.vocabulary().statement(builtinName(name)) != null;
  }

  private void requireBrackets(Token name) {
    if (!parser.at("(")) {
      Errors error = symbol(name) == null ? Errors.BAD_TYPE : Errors.SYNTAX;
      throw error
          .at(name)
          .withHint(
              name.text() + " is a function, and needs its brackets even when they are empty.");
    }
  }

  private Expr callOf(Routine routine) {
    Body body = parser.cell().body(routine);
    return arguments.of(body, values -> calls.lowerCall(routine, body, values));
  }

  private Reference reference(Token name) {
    Symbol symbol = symbol(name);
    if (symbol instanceof Array array) {
      return array.element(subscripts(name, array));
    }
    if (!(symbol instanceof Scalar scalar)) {
      throw Errors.UNDEFINED.at(name).withHint(whyUnknown(name));
    }
    if (parser.at("(")) {
      throw Errors.SYNTAX
          .at(name)
          .withHint(name.text() + " is a variable, and no array or function.");
    }
    return scalar;
  }

  private List<Expr> subscripts(Token name, Array array) {
    int wanted = array.dimensions();
    String hint =
        name.text()
            + " is an array with "
            + wanted
            + (wanted == 1 ? " subscript." : " subscripts.");
    if (!parser.at("(")) {
      throw Errors.BAD_TYPE.at(name).withHint(hint);
    }
    List<Expr> subscripts = parser.bracketedList(() -> parser.value(int.class));
    if (subscripts.size() != wanted) {
      throw Errors.BAD_COUNT.because(hint).at(parser.since(name.start()));
    }
    return subscripts;
  }

  private String whyUnknown(Token name) {
    return nearName(name).orElse(Hints.unknown(name.text(), parser.at("(")));
  }

  private Optional<String> nearName(Token name) {
    Stream<String> builtIn =
        Stream.of(Constants.names(), parser.vocabulary().functionNames()).flatMap(Set::stream);
    return Hints.nearName(name.text(), parser.cell().names())
        .or(() -> Hints.nearName(name.text(), builtIn))
        .or(
            () ->
                NearWords.nearest(
                        name.text(),
                        parser.cell().names().filter(known -> !known.equals(name.text())))
                    .findFirst()
                    .map(known -> "Did you mean " + known + "?"));
  }
}
