package tenprint.dialect.gwbasic.values;

import static tenprint.engine.tree.Exprs.constant;
import static tenprint.engine.tree.Exprs.sequence;

import java.util.function.Function;
import java.util.stream.Stream;
import tenprint.engine.error.Failure;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Exprs;
import tenprint.engine.tree.Pure;
import tenprint.engine.tree.Variable;
import tenprint.interpreter.Binding;
import tenprint.library.mbf.Mbf32;

/** A simple variable. It takes memory from its first assignment on; reading it creates nothing. */
public final class Scalar implements Lvalue, Allocation {
  private final Name name;
  private final Variables variables;
  private final Variable number;
  private final Descriptor string;
  private final ValueBytes bytes;

  /** Set once a line has made sure that the variable exists. Lines test it without a call. */
  private final Variable created = new Variable("created", int.class);

  private boolean exists;

  Scalar(Name name, Variables variables) {
    this.name = name;
    this.variables = variables;
    boolean isString = name.type() == Type.STRING;
    number = isString ? null : new Variable(name.withSuffix(), name.type().jvm());
    string = isString ? new Descriptor(variables.heap()) : null;
    bytes = new ValueBytes(this);
  }

  @Override
  public Class<?> type() {
    return name.type().jvm();
  }

  @Override
  public Expr load() {
    return string == null ? number.load() : DescriptorOps.text(string);
  }

  @Override
  public Expr store(Expr value) {
    return string == null
        ? sequence(creation(), number.store(value))
        : Descriptor.store(descriptor(), value);
  }

  /** A store in a number that is known to exist, such as a loop's counter. */
  public Expr update(Expr value) {
    return number.store(value);
  }

  @Override
  public Expr descriptor() {
    return sequence(creation(), constant(string));
  }

  @Override
  public Expr address() {
    return ScalarOps.valueAddress(this);
  }

  @Override
  public Expr once(Function<Lvalue, Expr> use) {
    return use.apply(this);
  }

  /** The test is part of the tree, so that the JIT compiler sees where it never fails. */
  public Expr creation() {
    Expr create = sequence(ScalarOps.create(this), created.store(constant(1)));
    return Exprs.conditional(Exprs.isTrue(created.load()), Exprs.NOTHING, create);
  }

  @Callable
  @Pure
  public void create() {
    if (!exists) {
      variables.add(this, name.headerSize() + name.type().size());
      exists = true;
    }
  }

  /** SWAP fails for a second variable that is new, but has created it by then. */
  @Callable
  @Pure
  public void createOrFail() {
    if (!exists) {
      create();
      throw unassigned();
    }
  }

  @Callable
  public int valueAddress() {
    if (!exists) {
      throw unassigned();
    }
    return variables.addressOf(this);
  }

  private Failure unassigned() {
    return Errors.ILLEGAL_FUNCTION_CALL.because(
        variables.written(name) + " must be given a value first.");
  }

  Binding binding() {
    Object value = string == null ? number.value() : string.text();
    return Binding.variable(variables.written(name), name.type().title(), Type.literal(value));
  }

  @Override
  public Name fullName() {
    return name;
  }

  @Override
  public String header() {
    return name.header();
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public long bitsAt(int index) {
    return switch (name.type()) {
      case INTEGER -> number.intValue;
      case SINGLE -> Mbf32.toStored(number.doubleValue);
      case DOUBLE -> number.longValue;
      case STRING -> string.bits();
    };
  }

  @Override
  public void setBitsAt(int index, long bits) {
    switch (name.type()) {
      case INTEGER -> number.intValue = (short) bits;
      case SINGLE -> number.doubleValue = Mbf32.fromStored((int) bits);
      default -> number.longValue = bits;
    }
  }

  @Override
  public ValueBytes bytes() {
    return bytes;
  }

  @Override
  public Descriptor descriptor(int index) {
    return string;
  }

  @Override
  public Stream<Descriptor> descriptors() {
    return Stream.ofNullable(string);
  }

  @Override
  public void release() {
    exists = false;
    created.clear();
    bytes.forget();
    if (string == null) {
      number.clear();
    } else {
      string.clear();
    }
  }
}
