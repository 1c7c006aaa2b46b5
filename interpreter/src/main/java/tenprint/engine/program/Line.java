package tenprint.engine.program;

import java.util.ArrayList;
import java.util.List;
import tenprint.engine.error.Span;

/** A line of a listing. It is parsed when first needed, and again after it has been forgotten. */
public final class Line {
  private static final Instruction LINE_END =
      new Instruction(new Stmt.Jump(Target.NEXT_LINE), new Span(0, 0), 0, null, false);

  private final Listing listing;
  private final int number;
  private final List<Position> positions = new ArrayList<>(2);
  private Origin origin;
  private String text;
  private Parse parse;
  private boolean deleted;

  /** The cell or file that a line came from, its row there, and that row as it was typed. */
  public record Origin(String source, int row, String typed) {
    public static final Origin NONE = new Origin("", 1, "");
  }

  Line(Listing listing, int number, String text, Origin origin) {
    this.listing = listing;
    this.number = number;
    this.text = text;
    this.origin = origin;
  }

  public Listing listing() {
    return listing;
  }

  /** Its line number; in a listing that has none, just its rank. */
  public int number() {
    return number;
  }

  /** The text as the dialect keeps it, without the number. */
  public String text() {
    return text;
  }

  public Origin origin() {
    return origin;
  }

  /** Whether it has a number of its own, and was not typed to run at once. */
  public boolean isNumbered() {
    return listing.isNumbered();
  }

  /** Whether it has been neither replaced nor deleted. */
  public boolean isCurrent() {
    return listing.line(number) == this;
  }

  /** Whether it was removed from its listing. Quick enough for every RETURN to ask. */
  public boolean isDeleted() {
    return deleted;
  }

  /** Whether it has this very text, and has been parsed without an error. */
  boolean isSoundlyParsedFrom(String typed) {
    return parse != null && parse.error().isEmpty() && text.equals(typed);
  }

  /** Credits the same text to another cell or file. */
  public void moveTo(Origin origin) {
    this.origin = origin;
  }

  void markDeleted() {
    deleted = true;
  }

  public Parse parse() {
    if (parse == null) {
      parse = listing.parse(this);
    }
    return parse;
  }

  public boolean isParsed() {
    return parse != null;
  }

  /** Whether this is still what it parses to. */
  public boolean isParsedAs(Parse earlier) {
    return parse == earlier;
  }

  /** Changes the text under a program that may be running in it. */
  public void rewrite(String text) {
    this.text = text;
    forget();
  }

  /** Changes text that the parse does not depend on, such as a remark's. No code is dropped. */
  public void retouch(String text) {
    this.text = text;
  }

  /** Drops the parse. Positions keep their indexes, so the next one should have the same shape. */
  void forget() {
    parse = null;
    listing.changed();
  }

  /** The line above it, or null. */
  public Line previous() {
    return listing.lineBefore(number);
  }

  public Position start() {
    return position(0);
  }

  public Position position(int index) {
    while (positions.size() <= index) {
      positions.add(new Position(this, positions.size()));
    }
    return positions.get(index);
  }

  Instruction instruction(int index) {
    List<Instruction> instructions = parse().instructions();
    return index < instructions.size() ? instructions.get(index) : LINE_END;
  }
}
