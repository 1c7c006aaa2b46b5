package tenprint.library.atari.syntax;

import static tenprint.engine.tree.Exprs.constant;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.error.ErrorCode;
import tenprint.engine.error.Failure;
import tenprint.engine.error.Span;
import tenprint.engine.program.Line;
import tenprint.engine.program.LineReference;
import tenprint.engine.syntax.ClassicParser;
import tenprint.engine.syntax.Token;
import tenprint.engine.syntax.Vocabulary;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Reference;
import tenprint.engine.tree.Relation;
import tenprint.engine.tree.Variable;
import tenprint.library.atari.values.Channel;
import tenprint.library.atari.values.ChannelOps;
import tenprint.library.atari.values.Errors;
import tenprint.library.atari.values.Mention;
import tenprint.library.atari.values.Text;
import tenprint.library.atari.values.TextOps;
import tenprint.machine.atari.text.CharacterSet;

/**
 * The grammar that the Atari's BASICs share. A string is a {@link Text}, and a number has the
 * dialect's own type. The shared keywords take and give an {@code int}, which {@link #convert}
 * turns to and from that type. A mix of strings and numbers is a syntax error.
 */
public abstract class FamilyParser extends ClassicParser {
  public static final int LAST_LINE = Short.MAX_VALUE;

  private static final List<String> RELATIONS = List.of(Relation.symbols());

  private final CharacterSet characters;
  private final FamilyLexer lexer;

  /** Whether THEN was just read, so that a statement follows without a colon. */
  private boolean afterThen;

  protected FamilyParser(
      Line line,
      NumberedBasic basic,
      Vocabulary vocabulary,
      CharacterSet characters,
      FamilyLexer lexer) {
    super(line, vocabulary, basic.program(), basic.executor());
    this.characters = characters;
    this.lexer = lexer;
  }

  /** The type of the dialect's numbers. */
  public abstract Class<?> numberType();

  /** A number as the {@link Text} that PRINT shows. */
  public abstract Expr printed(Expr number);

  /** The number in a {@link Text} that READ or INPUT has taken. */
  public abstract Expr numberIn(Expr item);

  /** The items in the text of a DATA statement. */
  public abstract List<String> dataItems(String text);

  /** The address of a string literal that has just been parsed. */
  public abstract Expr literalAddress(Expr literal);

  /** A statement, which is an assignment if it starts with no statement's name. */
  protected abstract void singleStatement(Optional<Token> name);

  protected abstract Expr numeral(Token numeral);

  /** A function whose name has been taken. */
  protected abstract Expr functionOperand(Token name);

  /** A test as the number 1 or 0. */
  protected abstract Expr truth(Expr test);

  /** Parses the text that INPUT shows in place of its question mark, in a BASIC that has one. */
  public Optional<Expr> prompt() {
    return Optional.empty();
  }

  /** Charges for finding the line whose number comes next, in a BASIC that searches for it. */
  public void chargeSearch() {}

  public final FamilyLexer lexer() {
    return lexer;
  }

  protected final CharacterSet characters() {
    return characters;
  }

  /** A numeric variable, but not an array element. */
  public abstract Variable variable();

  /** The rest of an operand in brackets. */
  protected Expr group() {
    return bracketed();
  }

  /** The {@link Channel} that the number after a # names. */
  protected Expr channel(Expr number) {
    return ChannelOps.of(number);
  }

  /** A condition. */
  public Expr test() {
    return Exprs.isTrue(expression(numberType()));
  }

  /** Stores a whole number in a numeric variable. */
  public Expr store(Reference target, Expr whole) {
    return target.store(convert(whole, numberType()));
  }

  /** Parses a list of variables, and emits a store of the next item or string to each. */
  public void fillEach(Expr item, Expr text) {
    do {
      Reference target = inputTarget();
      code().emit(target.store(target.type() == Text.class ? text : numberIn(item)));
    } while (accept(","));
  }

  /** A variable that READ and INPUT may fill. */
  protected Reference inputTarget() {
    return reference();
  }

  protected final void mention(String name) {
    code().declare(new Mention(name));
  }

  @Override
  protected Token scan(int from) {
    return lexer.scan(from);
  }

  /** A line with a syntax error is stored, but none of its statements run. */
  @Override
  protected void statements() {
    Optional<Failure> failure = attempt(this::wholeLine);
    if (failure.isPresent() && code().line().isNumbered()) {
      Span span = failure.get().span().orElseThrow();
      Failure whenRun = Errors.BAD_LINE.because("Type the line again, mended.").at(span);
      code().openStatement(0);
      code().emit(Exprs.fail(whenRun, void.class));
    }
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** All the statements. A dialect may add checks of the line as a whole. */
  protected void wholeLine() {
    super.statements();
  }

  /** Loops instead of recursing, so that a long chain of IFs cannot overflow the stack. */
  @Override
  protected void statement() {
    do {
      afterThen = false;
      singleStatement(lexer.statement(peek().start()));
    } while (afterThen);
  }

  public void expectStatement() {
    afterThen = true;
  }

  /** A comma, and the numeric variable or array element after it. */
  public Reference nextTarget() {
    return nextNumeric(this::reference);
  }

  /** The same, for GET and LOCATE, which fill only what INPUT may. */
  public Reference nextInputTarget() {
    return nextNumeric(this::inputTarget);
  }

  private Reference nextNumeric(Supplier<Reference> grammar) {
    expect(",");
    int start = peek().start();
    Reference reference = grammar.get();
    if (reference.type() != numberType()) {
      throw Errors.SYNTAX.because("A numeric variable is needed here.").at(since(start));
    }
    return reference;
  }

  public Token name() {
    if (!at(Token.Kind.NAME)) {
      throw expected("name");
    }
    return take();
  }

  /** One or two numbers in brackets. */
  public List<Expr> subscripts() {
    int start = peek().start();
    List<Expr> subscripts = bracketedList(this::number);
    if (subscripts.size() > 2) {
      throw Errors.SYNTAX.because("An array has at most two dimensions.").at(since(start));
    }
    return subscripts;
  }

  /** A whole number. */
  public Expr number() {
    return expression(int.class);
  }

  public Expr string() {
    return expression(Text.class);
  }

  /** A comma, and the number after it. */
  public Expr nextNumber() {
    expect(",");
    return number();
  }

  /** The channel after a #, or the editor if there is no #. */
  public Expr channelOrEditor() {
    return accept("#") ? ChannelOps.orEditor(number()) : constant(Channel.EDITOR);
  }

  /** The rest of the line, including any colons. */
  public String rest() {
    Token rest = lexer.rest(offset());
    seek(rest.end());
    return rest.text();
  }

  public Text encoded(String text) {
    return Text.of(characters.encode(text));
  }

  /** A line number, which may be computed. A constant one is recorded for RENUM. */
  public Expr lineExpression() {
    int start = peek().start();
    Expr number = number();
    if (number instanceof Expr.Constant constant) {
      code().declare(new LineReference((int) constant.value(), since(start)));
    }
    return number;
  }

  /** Whether a literal line number comes next, and not an expression that starts with one. */
  public boolean atLineNumber() {
    int start = offset();
    boolean is = at(Token.Kind.NUMBER) && lineNumber() >= 0 && (atStatementEnd() || at(","));
    seek(start);
    return is;
  }

  @Override
  protected ErrorCode undefinedLine() {
    return Errors.NO_SUCH_LINE;
  }

  /** A comparison of strings binds tighter than any other operator. */
  @Override
  protected Expr primary() {
    int start = peek().start();
    Expr left = simpleOperand();
    if (!left.is(Text.class) || !at(Token.Kind.SYMBOL) || !RELATIONS.contains(peek().text())) {
      return left;
    }
    tree().operand(start, offset());
    String relation = take().text();
    int middle = peek().start();
    Expr right = convert(simpleOperand(), Text.class);
    tree().operand(middle, offset());
    tree().infix(start, relation, offset());
    return truth(Relation.written(relation).ofOrder(TextOps.compareTo(left, right)));
  }

  private Expr simpleOperand() {
    if (accept("(")) {
      return group();
    }
    if (accept("#")) {
      return channel(number());
    }
    if (at(Token.Kind.KEYWORD) && vocabulary().function(peek().text()) != null) {
      return functionOperand(take());
    }
    return switch (peek().kind()) {
      case NUMBER -> numeral(take());
      case STRING -> constant(encoded(take().text()));
      default -> reference().load();
    };
  }

  protected final void namedStatement(Token name) {
    lexer.keepStatement(name);
    seek(name.end());
    statement(vocabulary().statement(name.text()));
  }

  /** Parses a statement, and checks that nothing is left of it. */
  protected final void wholeStatement(Runnable statement) {
    statement.run();
    if (!afterThen && !atStatementEnd()) {
      throw expected(":");
    }
  }
}
