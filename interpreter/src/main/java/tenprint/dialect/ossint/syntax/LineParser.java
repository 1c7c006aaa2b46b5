package tenprint.dialect.ossint.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tenprint.dialect.ossint.values.Array;
import tenprint.dialect.ossint.values.HeapOps;
import tenprint.dialect.ossint.values.NumberText;
import tenprint.dialect.ossint.values.NumberTextOps;
import tenprint.dialect.ossint.values.StringVariable;
import tenprint.dialect.ossint.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Limit;
import tenprint.engine.program.Line;
import tenprint.engine.syntax.Chars;
import tenprint.engine.syntax.Operators;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Reference;
import tenprint.engine.tree.Variable;
import tenprint.library.atari.syntax.FamilyParser;
import tenprint.library.atari.values.Errors;
import tenprint.library.atari.values.TextOps;
import tenprint.machine.atari.text.CharacterSet;

/** Parses a line. A number is an {@code int}. */
public final class LineParser extends FamilyParser {

  /** The control stack treats a WHILE as a loop with this counter. No variable has that name. */
  public static final String WHILE = "while";

  /** In microseconds, which makes 2,000 statements a second. */
  public static final int STATEMENT_COST = 500;

  /** DELAY=9 and NUMBER=9 are assignments, and not a DEL or NUM of a comparison. */
  private static final Set<String> YIELD_TO_NAMES = Set.of("DEL", "NUM", "RENUM", "TAB", "LOMEM");

  private final Variables variables;

  public LineParser(
      Line line,
      NumberedBasic basic,
      Vocabulary vocabulary,
      Variables variables,
      CharacterSet characters) {
    super(line, basic, vocabulary, characters, new Lexer(line.text(), vocabulary.functionNames()));
    this.variables = variables;
  }

  @Override
  public Class<?> numberType() {
    return int.class;
  }

  @Override
  public Expr printed(Expr number) {
    return TextOps.digits(number);
  }

  @Override
  public Expr numberIn(Expr item) {
    return NumberTextOps.item(item, constant(characters()));
  }

  /** An item in quotes may hold commas. */
  @Override
  public List<String> dataItems(String items) {
    List<String> found = new ArrayList<>();
    for (int start = 0; start <= items.length(); ) {
      int first = Chars.skipBlanks(items, start);
      Token quoted = Chars.at(items, first) == '"' ? Token.quoted(items, first) : null;
      int end = Chars.skip(items, quoted == null ? start : quoted.end(), c -> c != ',');
      boolean isQuoted = quoted != null && Chars.skipBlanks(items, quoted.end()) == end;
      found.add(isQuoted ? quoted.text() : items.substring(start, end));
      start = end + 1;
    }
    return found;
  }

  @Override
  public Expr literalAddress(Expr literal) {
    return HeapOps.literalAddress(variables.heap(), literal);
  }

  @Override
  public Optional<Expr> prompt() {
    return at(Token.Kind.STRING) ? Optional.of(string()) : Optional.empty();
  }

  @Override
  protected Expr numeral(Token numeral) {
    return constant(literal(numeral));
  }

  @Override
  protected int lineNumber() {
    return literal(take());
  }

  @Override
  protected Expr truth(Expr test) {
    return Arithmetic.truth(test);
  }

  @Override
  public Failure expected(String word) {
    return Errors.SYNTAX.because(Hints.atToken(peek()));
  }

  /** Text that fails to parse as a statement may be an assignment, such as FORM=1. */
  @Override
  protected void singleStatement(Optional<Token> keyword) {
    code().openStatement(STATEMENT_COST);
    Token name = keyword.orElse(null);
    if (name == null) {
      assignment();
    } else if (YIELD_TO_NAMES.contains(name.text())) {
      either(this::assignment, () -> namedStatement(name));
    } else {
      either(() -> namedStatement(name), this::assignment);
    }
  }

  @Override
  public void assignment() {
    Reference target = reference();
    expect("=");
    code().emit(target.store(target.type() == int.class ? number() : joined(list(this::string))));
  }

  @Override
  public Reference reference() {
    Token name = name();
    if (name.text().endsWith("$")) {
      return StringPart.parse(this, stringVariable(name));
    }
    return at("(") ? array(name).element(subscripts()) : variable(name);
  }

  @Override
  public Variable variable() {
    if (peek().text().endsWith("$")) {
      throw expected("variable");
    }
    return variable(name());
  }

  public Array array(Token name) {
    mention(name.text() + "(");
    return variables.array(name.text());
  }

  public StringVariable stringVariable(Token name) {
    mention(name.text());
    return variables.string(name.text());
  }

  @Override
  public Expr convert(Expr value, Class<?> type) {
    if (!value.is(type)) {
      throw Errors.SYNTAX.because(Hints.needs(type));
    }
    return value;
  }

  @Override
  protected Expr apply(Operators.Infix operator, Token symbol, Expr left, Expr right) {
    if (!left.is(int.class) || !right.is(int.class)) {
      throw Errors.SYNTAX.because(Hints.notNumbers(symbol, left, right)).at(symbol.span());
    }
    return super.apply(operator, symbol, left, right);
  }

  @Override
  protected Expr functionOperand(Token name) {
    return function(vocabulary().function(name.text()));
  }

  private static int literal(Token numeral) {
    try {
      return NumberText.value(numeral.text(), Errors.LITERAL);
    } catch (Failure failure) {
      throw failure.at(numeral.span());
    }
  }

  private Variable variable(Token name) {
    mention(name.text());
    return variables.number(name.text());
  }

  /** Tries two grammars in turn. If both fail, it throws the error of the one that got further. */
  private void either(Runnable first, Runnable second) {
    Optional<Failure> one = attempt(() -> wholeStatement(first));
    Optional<Failure> other = one.flatMap(failure -> attempt(() -> wholeStatement(second)));
    if (other.isPresent()) {
      throw errorOffset(other.get()) > errorOffset(one.get()) ? other.get() : one.get();
    }
  }

  private static int errorOffset(Failure failure) {
    if (failure.code() instanceof Limit) {
      return Integer.MAX_VALUE;
    }
    return failure.span().orElseThrow().start();
  }

  /** Concatenates as a balanced tree, so that a long list does not nest deeply. */
  private static Expr joined(List<Expr> parts) {
    int middle = parts.size() / 2;
    return middle == 0
        ? parts.get(0)
        : TextOps.join(
            joined(parts.subList(0, middle)), joined(parts.subList(middle, parts.size())));
  }
}
