package tenprint.machine.pc.text;

import static tenprint.machine.pc.argument.Arguments.inRange;

import tenprint.machine.Clock;
import tenprint.machine.Peripherals;
import tenprint.machine.Teletype;
import tenprint.machine.pc.font.CodePage437;

/** LPT1, which is always ready. It prints on the teletype's paper. */
public final class Printer {
  /** The width at which lines are never wrapped. */
  public static final int UNLIMITED = 255;

  private static final long CHARACTER_TIME = Clock.MILLISECOND;

  private final Teletype teletype;
  private final Clock clock;
  private int width = 80;
  private int column;
  private boolean afterReturn;

  public Printer(Peripherals peripherals) {
    teletype = peripherals.teletype();
    clock = peripherals.clock();
  }

  public int width() {
    return width;
  }

  /** WIDTH LPRINT. */
  public void setWidth(int width) {
    this.width = inRange(width, 0, UNLIMITED, "The width");
  }

  /** LPOS, which counts from 1. */
  public int column() {
    return column + 1;
  }

  /** Prints one item of an LPRINT, which moves whole to the next line if it does not fit. */
  public void print(String item) {
    if (column > 0 && wraps() && column + item.length() > width && item.indexOf('\r') < 0) {
      newLine();
    }
    write(item);
  }

  /** Prints bytes, wrapping at the width. CR, LF and the pair of them each end a line. */
  public void write(String bytes) {
    StringBuilder paper = new StringBuilder();
    for (char code : bytes.toCharArray()) {
      if (code == '\r' || code == '\f' || code == '\n' && !afterReturn) {
        endLine(paper);
      } else if (code == '\t') {
        paper.append(code);
      } else if (code >= ' ') {
        if (wraps() && column >= width) {
          endLine(paper);
        }
        paper.append(CodePage437.glyph(code));
        column++;
      }
      afterReturn = code == '\r';
    }
    clock.spend(bytes.length() * CHARACTER_TIME);
    if (!paper.isEmpty()) {
      teletype.printOnPaper(paper.toString());
    }
  }

  public void newLine() {
    write("\r\n");
  }

  private boolean wraps() {
    return width > 0 && width < UNLIMITED;
  }

  private void endLine(StringBuilder paper) {
    paper.append('\n');
    column = 0;
  }
}
