package tenprint.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.error.Failure;
import tenprint.engine.program.Line;
import tenprint.engine.program.Parse;
import tenprint.engine.program.Position;
import tenprint.engine.program.Surcharge;
import tenprint.engine.program.Target;
import tenprint.engine.tree.Expr;

/**
 * What a region's code takes for granted: its lines, its times, and where its jumps lead. An edit
 * costs only the regions whose assumptions it breaks.
 */
public final class Assumptions {
  private final List<Parsed> lines = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Charged> surcharges = new ArrayList<>();
  private final List<Assumptions> callees = new ArrayList<>();

  private record Parsed(Line line, Parse parse, boolean current) {
    boolean holds() {
      return line.isParsedAs(parse) && line.isCurrent() == current;
    }
  }

  private record Charged(Surcharge surcharge, Expr time) {
    boolean holds() {
      return surcharge.time().equals(time);
    }
  }

  /** A jump, and the position that it finds in some time, or the failure that it meets. */
  public record Link(
      Position from, Target target, Position position, int searchTime, Failure failure) {
    static Link of(Position from, Target target) {
      try {
        return new Link(from, target, target.resolve(from), target.searchTime(from), null);
      } catch (Failure failure) {
        return new Link(from, target, null, 0, failure);
      }
    }

    boolean holds() {
      Link now = of(from, target);
      return now.position == position && now.searchTime == searchTime;
    }
  }

  /** Takes the line to stay as it is. */
  public void relyOn(Line line) {
    if (lines.isEmpty() || lines.get(lines.size() - 1).line != line) {
      lines.add(new Parsed(line, line.parse(), line.isCurrent()));
    }
  }

  /** Gives a surcharge's time, and takes that expression to stay as it is. */
  public Expr timeOf(Surcharge surcharge) {
    Charged charged = new Charged(surcharge, surcharge.time());
    surcharges.add(charged);
    return charged.time;
  }

  /** Takes for granted all that another piece of code does. */
  public void include(Assumptions callee) {
    callees.add(callee);
  }

  /** Looks a target up, and takes it to stay where it is. */
  public Link link(Position from, Target target) {
    Link link = Link.of(from, target);
    links.add(link);
    return link;
  }

  boolean hold() {
    for (Parsed line : lines) {
      if (!line.holds()) {
        return false;
      }
    }
    for (Link link : links) {
      if (!link.holds()) {
        return false;
      }
    }
    return surcharges.stream().allMatch(Charged::holds)
        && callees.stream().allMatch(Assumptions::hold);
  }
}
