package tenprint.dialect.gwbasic.files;

/** A file that is open FOR OUTPUT or FOR APPEND. */
final class OutputFile extends DiskFile {
  private static final int BUFFER_SIZE = 1 << 15;

  private final StringBuilder buffer = new StringBuilder();
  private final FileOutput output = new FileOutput(this::add);
  private final TextStyle style;
  private final int oldLength;
  private int written;

  /** Text that is appended to a file takes that file's encoding and line ends. */
  OutputFile(Handle handle, boolean appends) {
    super(handle);
    Disk disk = handle.disk();
    boolean isKept = appends && disk.exists(handle.path());
    byte[] old = isKept ? disk.read(handle.path()) : new byte[0];
    style = TextStyle.of(old);
    oldLength = style.isDos() ? endOfText(old) : old.length;
    if (!isKept) {
      disk.replace(handle.path(), old);
    } else if (oldLength < old.length) {
      disk.truncate(handle.path(), oldLength);
    }
  }

  @Override
  public Output output() {
    return output;
  }

  @Override
  public int location() {
    return written / BLOCK;
  }

  @Override
  public int length() {
    return oldLength + written;
  }

  @Override
  public void setWidth(int width) {
    output.setWidth(width);
  }

  @Override
  void flush() {
    if (!buffer.isEmpty()) {
      handle.disk().append(handle.path(), style.encode(buffer.toString()));
      buffer.setLength(0);
    }
  }

  @Override
  void close() {
    if (style.isDos()) {
      buffer.append(FileForm.CTRL_Z);
    }
    flush();
  }

  private void add(String bytes) {
    if (buffer.length() >= BUFFER_SIZE) {
      flush();
    }
    buffer.append(bytes);
    written += bytes.length();
  }

  /** GW-BASIC looks for the Ctrl-Z only in the last block. */
  private static int endOfText(byte[] file) {
    int mark = FileForm.chars(file).indexOf(FileForm.CTRL_Z, (file.length - 1) / BLOCK * BLOCK);
    return mark < 0 ? file.length : mark;
  }
}
