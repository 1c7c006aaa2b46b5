package tenprint.dialect.gwbasic.files;

import java.util.function.IntConsumer;
import tenprint.dialect.gwbasic.values.Errors;
import tenprint.machine.pc.Pc;
import tenprint.machine.pc.text.Printer;

/** A device under a file number. */
final class DeviceFile extends OpenFile {
  private final Input input;
  private final Output output;
  private final IntConsumer widthSetter;
  private final Runnable atClose;

  /** The input or the output is null if the device is not open for it. */
  private DeviceFile(Input input, Output output, IntConsumer widthSetter, Runnable atClose) {
    this.input = input;
    this.output = output;
    this.widthSetter = widthSetter;
    this.atClose = atClose;
  }

  static DeviceFile open(Device device, FileMode mode, Pc pc, Output screen) {
    boolean reads = mode == FileMode.INPUT;
    return switch (device) {
      case KEYBOARD -> reading(mode, new KeyboardInput(pc.keys()::await));
      case SCREEN -> screen(mode, screen);
      case CONSOLE -> open(reads ? Device.KEYBOARD : Device.SCREEN, mode, pc, screen);
      case PRINTER -> printer(mode, pc.printer());
      case NULL -> reads ? reading(mode, new KeyboardInput(() -> FileForm.CTRL_Z)) : discarding();
      default -> throw device.notADisk();
    };
  }

  @Override
  public Input input() {
    return input == null ? super.input() : input;
  }

  @Override
  public Output output() {
    return output == null ? super.output() : output;
  }

  @Override
  public boolean isAtEnd() {
    return input().peek() == Input.END;
  }

  @Override
  public int location() {
    return 0;
  }

  @Override
  public int length() {
    return 1;
  }

  @Override
  public void setWidth(int width) {
    widthSetter.accept(width);
  }

  @Override
  void close() {
    atClose.run();
  }

  private static DeviceFile reading(FileMode mode, Input input) {
    if (mode == FileMode.OUTPUT || mode == FileMode.APPEND) {
      throw Errors.BAD_FILE_MODE.because("This device can only be read.");
    }
    return new DeviceFile(input, null, width -> {}, () -> {});
  }

  private static DeviceFile screen(FileMode mode, Output screen) {
    requireWriting(mode);
    ScreenFileOutput output = new ScreenFileOutput(screen);
    return new DeviceFile(null, output, output::setWidth, () -> {});
  }

  /** A width that is given to the file lasts until it is closed. */
  private static DeviceFile printer(FileMode mode, Printer printer) {
    requireWriting(mode);
    int usual = printer.width();
    return new DeviceFile(
        null, new PrinterOutput(printer), printer::setWidth, () -> printer.setWidth(usual));
  }

  private static DeviceFile discarding() {
    return new DeviceFile(null, new FileOutput(bytes -> {}), width -> {}, () -> {});
  }

  private static void requireWriting(FileMode mode) {
    if (mode == FileMode.INPUT) {
      throw Errors.BAD_FILE_MODE.because("This device can only be written to.");
    }
  }
}
