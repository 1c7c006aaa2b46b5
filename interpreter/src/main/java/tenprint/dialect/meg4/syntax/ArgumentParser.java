package tenprint.dialect.meg4.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tenprint.dialect.meg4.runtime.Body;
import tenprint.dialect.meg4.values.Errors;
import tenprint.dialect.meg4.values.Format;
import tenprint.dialect.meg4.values.Parameter;
import tenprint.dialect.meg4.values.StringBuffers;
import tenprint.dialect.meg4.values.StringBuffersOps;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Limit;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Token;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;

/** Parses and checks a call's arguments. The MEG-4 evaluates them from right to left. */
public final class ArgumentParser {
  private final LineParser parser;
  private final StringBuffers buffers;

  ArgumentParser(LineParser parser, StringBuffers buffers) {
    this.parser = parser;
    this.buffers = buffers;
  }

  Expr of(Builtin builtin) {
    List<Parameter> parameters = Parameter.of(builtin);
    if (builtin.mostArguments() > parameters.size()) {
      return overloaded(builtin, parameters.size());
    }
    List<Expr> written = bracketed(parameters, builtin.syntax());
    return evaluate(written, values -> parser.call(builtin, fit(values, parameters)).orElseThrow());
  }

  /** A routine converts its numbers itself, since a later cell may change their types. */
  Expr of(Body body, Function<List<Expr>, Expr> lowering) {
    return evaluate(bracketed(body.parameters(), body.heading()), lowering);
  }

  /** Parses {@code ("format", values)}, and returns the formatted string. */
  public Expr formatted() {
    int start = parser.peek().start();
    if (!parser.accept("(") || parser.at(")")) {
      throw Errors.BAD_COUNT.because("The first argument is the format.");
    }
    Token literal = parser.take();
    if (!literal.is(Token.Kind.STRING)) {
      throw Errors.BAD_TYPE.at(literal).withHint("The format must be written out in quotes.");
    }
    Format format = new Format(literal);
    List<Parameter> parameters = format.parameters();
    List<Expr> written = parser.accept(",") ? list(parameters) : List.of();
    parser.expect(")");
    if (written.size() != parameters.size()) {
      throw wrongCount(
          start, "The format needs one value for each % field, and has " + parameters.size() + ".");
    }
    return evaluate(written, values -> format.apply(fit(values, parameters)));
  }

  /** A builtin that takes so many integers, and has other forms that start with a string. */
  private Expr overloaded(Builtin builtin, int integers) {
    int start = parser.peek().start();
    List<Parameter> parameters =
        new ArrayList<>(Collections.nCopies(builtin.mostArguments(), Parameter.INTEGER));
    // Like an address, the first argument may be written as a string.
    parameters.set(0, Parameter.ADDRESS);
    List<Expr> written = bracketed(parameters);
    boolean named = !written.isEmpty() && written.get(0).is(String.class);
    Supplier<Failure> wrong =
        () -> wrongCount(start, "The form is " + builtin.syntax().replace("\n", " or ") + ".");
    if (!named && written.size() != integers) {
      throw wrong.get();
    }
    return evaluate(written, values -> parser.call(builtin, values).orElseThrow(wrong));
  }

  private List<Expr> bracketed(List<Parameter> parameters, String syntax) {
    int start = parser.peek().start();
    List<Expr> written = bracketed(parameters);
    if (written.size() != parameters.size()) {
      throw wrongCount(start, "The form is " + syntax + ".");
    }
    return written;
  }

  /** After GOSUB, empty brackets may be left out. */
  private List<Expr> bracketed(List<Parameter> parameters) {
    List<Expr> written = List.of();
    if (parser.accept("(")) {
      written = parser.at(")") ? written : list(parameters);
      parser.expect(")");
    } else {
      parser.requireEnd();
    }
    return written;
  }

  private List<Expr> list(List<Parameter> parameters) {
    List<Expr> written = new ArrayList<>();
    do {
      written.add(
          written.size() < parameters.size()
              ? argument(parameters.get(written.size()))
              : parser.expression());
    } while (parser.accept(","));
    if (written.size() > Limit.MAX_OPERANDS) {
      throw Limit.OPERANDS.raise();
    }
    return written;
  }

  private Expr argument(Parameter parameter) {
    int start = parser.peek().start();
    Expr value = parser.expecting(parameter.jvm());
    if (!parameter.isIndirect(value)) {
      parser.convert(value, parameter.jvm(), start);
    }
    return value;
  }

  private Failure wrongCount(int start, String hint) {
    return Errors.BAD_COUNT.because(hint).at(parser.since(start));
  }

  private List<Expr> fit(List<Expr> values, List<Parameter> parameters) {
    List<Expr> fitted = new ArrayList<>();
    for (Expr value : values) {
      Parameter parameter = parameters.get(fitted.size());
      fitted.add(
          parameter.isIndirect(value)
              ? StringBuffersOps.exchange(buffers, value)
              : parser.convert(value, parameter.jvm()));
    }
    return fitted;
  }

  /** Evaluates the arguments from right to left into temporaries, and passes those on. */
  private static Expr evaluate(List<Expr> written, Function<List<Expr>, Expr> use) {
    if (written.isEmpty()) {
      return use.apply(written);
    }
    int last = written.size() - 1;
    return Exprs.let(
        written.get(last),
        value ->
            evaluate(
                written.subList(0, last),
                others -> use.apply(Stream.concat(others.stream(), Stream.of(value)).toList())));
  }
}
