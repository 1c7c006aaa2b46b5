package tenprint.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import tenprint.engine.program.Line;
import tenprint.engine.program.Loop;
import tenprint.engine.program.Position;
import tenprint.engine.program.Stmt;
import tenprint.engine.program.Target;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Formula;
import tenprint.engine.tree.Pure;
import tenprint.machine.Clock;

/**
 * The trampoline. It evaluates code until that has run often, and then compiles a {@link Region}
 * from there. A run can go on at any position, so when something that a region assumed has changed,
 * the region is simply dropped.
 */
public final class Executor {
  private static final Position RETURNED = Position.newEnd();

  /** Computed jumps can start a region at every statement; past this many, all start afresh. */
  private static final int MAX_REGIONS = 20_000;

  /** A longer line is compiled at once, since its tree could be too deep to evaluate. */
  private static final int LONGEST_COLD_LINE = 50_000;

  private final Clock clock;
  private final ControlStack stack;
  private final Compiler compiler;
  private final List<Region> regions = new ArrayList<>();
  private final List<Region> typedRegions = new ArrayList<>();
  private final List<Consumer<Position>> watchers = new ArrayList<>();
  private final Evaluator evaluator;
  private Tiering tiering = Tiering.chosen();
  private Position position;
  private long edits;
  private int unwoundCalls;
  private boolean edited;
  private boolean watched;

  public Executor(
      Clock clock,
      ControlStack.Rules stackRules,
      Function<Executor, Evaluator> evaluator,
      Compiler compiler) {
    this.clock = clock;
    this.stack = new ControlStack(stackRules);
    this.compiler = compiler;
    this.evaluator = evaluator.apply(this);
  }

  public void setTiering(Tiering tiering) {
    this.tiering = tiering;
  }

  public Clock clock() {
    return clock;
  }

  public ControlStack stack() {
    return stack;
  }

  /** The instruction that is running; after an exception, the one that it came from. */
  public Position position() {
    return position;
  }

  /** Sets the position that an error will be reported at. */
  public void moveTo(Position position) {
    this.position = position;
  }

  public Formula formula(Expr expr) {
    return new Formula(expr, evaluator::prepare, tiering.coldVisits(), compiler::compile);
  }

  /** Runs until control reaches an end, and tells which. */
  public Position run(Position start) {
    Position next = start;
    while (!next.isEnd()) {
      next = step(next, 0);
    }
    return next;
  }

  /** Runs a routine from inside an expression, until it returns as a subroutine does. */
  public void call(Position entry) {
    Position caller = position;
    int calls = stack.pushCall(RETURNED, caller);
    try {
      if (run(entry) != RETURNED) {
        throw new Halt();
      }
    } finally {
      stack.dropCallsAbove(calls);
    }
    position = caller;
  }

  /** A GOSUB whose target was computed. Gives that target. */
  @Callable
  @Pure
  public Position gosub(Position target, Position resume) {
    stack.pushCall(resume);
    return target;
  }

  /**
   * How many edits there have been. What is known of the program holds while this stays the same.
   */
  public long edits() {
    return edits;
  }

  /** How many regions of the stored program are compiled. */
  public int regionCount() {
    return regions.size();
  }

  /** Where a jump leads in the program as it is now. */
  public Position resolve(Position from, Target target) {
    return from.resolve(target, edits);
  }

  /** The same, after spending the time that the original took to find the line. */
  public Position search(Position from, Target target) {
    Position found = resolve(from, target);
    clock.spend(target.searchTime(from));
    return found;
  }

  /** An ON whose index is known. Gives where to go on. */
  public Position select(Position from, Stmt.Select select, int index) {
    if (index < 1 || index > select.targets().size()) {
      return from.next();
    }
    Position target = search(from, select.targets().get(index - 1));
    return select.calls() ? gosub(target, from.next()) : target;
  }

  /** A NEXT. Gives where to go on. */
  public Position next(Position from, Stmt.Next next) {
    return repeat(unwind(next), from.next());
  }

  /** The loop that a NEXT names, which becomes the innermost. */
  public Loop unwind(Stmt.Next next) {
    return stack.unwind(next);
  }

  /** Steps the innermost loop. Gives its body, or else the position after its NEXT. */
  public Position repeat(Loop loop, Position after) {
    if (loop.repeat().asBoolean()) {
      return loop.body();
    }
    stack.popLoop();
    return after;
  }

  /** Whether the code at a position is to be evaluated, and not compiled. */
  public boolean isCold(Position at) {
    return tiering == Tiering.EVALUATOR
        || at.code() == null
            && at.visits() < tiering.coldVisits()
            && at.line().text().length() <= LONGEST_COLD_LINE;
  }

  /** A listing has changed: the code is checked before any more of it runs. */
  public void noteEdit() {
    edits++;
    edited = true;
    clock.expire();
  }

  /** Starts or stops calling a watcher before each statement. */
  public void setWatching(Consumer<Position> watcher, boolean watching) {
    watchers.remove(watcher);
    if (watching) {
      watchers.add(watcher);
    }
    if (watched == watchers.isEmpty()) {
      watched = !watched;
      discard(region -> true);
    }
  }

  public boolean isWatched() {
    return watched;
  }

  /** Drops the code of unnumbered lines, so that their classes can be unloaded. */
  public void releaseTypedCode() {
    typedRegions.forEach(Region::discard);
    typedRegions.clear();
  }

  Position step(Position from, int depth) {
    if (clock.due()) {
      position = from;
      poll();
    }
    if (isCold(from)) {
      from.countVisit();
      return evaluator.run(from);
    }
    int calls = stack.calls();
    Position next = codeAt(from).run(depth);
    if (next.code() == null && stack.calls() == calls && !next.isBelow(from)) {
      // This is most likely the loop round a hot one. Waiting would have the JIT compile both.
      next.markHot();
    }
    return next;
  }

  /** Compiled code has failed at a position. */
  void failAt(Position at) {
    position = at;
    unwoundCalls = 0;
  }

  /** The failure has come up to a GOSUB of a closed subroutine, which had pushed no frame. */
  void failThrough(Position gosub) {
    stack.insertCall(gosub.next(), unwoundCalls++);
  }

  Position.Code codeAt(Position entry) {
    Position.Code code = entry.code();
    return code != null ? code : compile(entry);
  }

  void poll() {
    if (edited) {
      edited = false;
      discard(region -> !region.isValid());
    }
    clock.poll();
  }

  /** Calls the watchers, before the statement at the current position. */
  public void watch() {
    Position at = position;
    // A watcher may start or stop another.
    for (int i = 0; i < watchers.size(); i++) {
      watchers.get(i).accept(at);
    }
    position = at;
  }

  private Region compile(Position entry) {
    if (regions.size() + typedRegions.size() >= MAX_REGIONS) {
      discard(region -> true);
    }
    // If compiling is interrupted, this is where the run goes on.
    position = entry;
    Line line = entry.line();
    Region region = compiler.compile(entry, this);
    entry.setCode(region);
    (line.isNumbered() && line.isCurrent() ? regions : typedRegions).add(region);
    return region;
  }

  private void discard(Predicate<Region> unwanted) {
    for (List<Region> list : List.of(regions, typedRegions)) {
      list.removeIf(
          region -> {
            boolean drop = unwanted.test(region);
            if (drop) {
              region.discard();
            }
            return drop;
          });
    }
  }
}
