package tenprint.notebook.state;

import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.machine.Peripherals;
import tenprint.machine.Speaker;
import tenprint.machine.Storage;
import tenprint.machine.Teletype;
import tenprint.machine.storage.Folder;

/** A machine that is switched on, with all that lasts from cell to cell until a reset. */
public final class Machine {
  private final Dialect dialect;
  private final Peripherals peripherals;
  private final Interpreter basic;
  private final Queues queues;
  private ScreenMode screenMode = ScreenMode.AUTO;
  private Teletype target = Teletype.UNATTENDED;

  public Machine(Dialect dialect, Storage storage) {
    this.dialect = dialect;
    peripherals = Peripherals.of(new ForwardingTeletype(), storage);
    queues = new Queues(peripherals.keyboard());
    basic = dialect.powerOn(peripherals);
  }

  public Dialect dialect() {
    return dialect;
  }

  public Peripherals peripherals() {
    return peripherals;
  }

  public Interpreter basic() {
    return basic;
  }

  public Queues queues() {
    return queues;
  }

  public ScreenMode screenMode() {
    return screenMode;
  }

  public void setScreenMode(ScreenMode mode) {
    screenMode = mode;
  }

  /** Starts a cell with nothing left over from the last, and sends the machine's text to it. */
  public void attach(Teletype cell) {
    target = cell;
    if (peripherals.storage() instanceof Folder folder) {
      folder.beginCell();
    }
    peripherals.clock().cancelStop();
    peripherals.keyboard().begin(false);
    peripherals.monitor().takeDrawn();
    peripherals.speaker().recordAtMost(Speaker.MAX_SECONDS);
  }

  public void detach() {
    target = Teletype.UNATTENDED;
    peripherals.clock().cancelStop();
  }

  /** Forwards to the running cell's outputs. Between cells, text is discarded. */
  private final class ForwardingTeletype implements Teletype {
    @Override
    public void print(String text) {
      target.print(text);
    }

    @Override
    public void printOnPaper(String text) {
      target.printOnPaper(text);
    }

    @Override
    public String readLine() {
      return target.readLine();
    }

    @Override
    public String readLine(Editor editor) {
      return target.readLine(editor);
    }

    @Override
    public void note(String text) {
      target.note(text);
    }
  }
}
