package tenprint.dialect.gwbasic.files;

import java.util.function.Consumer;

/** What PRINT# writes to a file. Its WIDTH moves an item to the next line, but never splits one. */
class FileOutput extends LimitedOutput {
  /** GW-BASIC counts the column in a byte, so on a long line the zones start again. */
  private static final int COLUMNS = 256;

  private final Consumer<String> file;
  private int column;

  FileOutput(Consumer<String> file) {
    super(UNLIMITED);
    this.file = file;
  }

  @Override
  public long column() {
    return column;
  }

  @Override
  public void write(String bytes) {
    file.accept(bytes);
    for (int i = 0; i < bytes.length(); i++) {
      char code = bytes.charAt(i);
      column = code == '\r' ? 0 : (column + (code >= ' ' ? 1 : 0)) % COLUMNS;
    }
  }

  @Override
  public void newLine() {
    write("\r\n");
  }
}
