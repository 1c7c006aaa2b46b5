package tenprint.machine.meg4.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Zlib;
import tenprint.machine.meg4.sound.Note;
import tenprint.machine.meg4.sound.Waveform;

/** Writes a project as a PNG floppy. */
final class FloppyWriter {
  private static final byte[] VERSION = {0, 0, 1, 0};
  private static final int LARGEST_RECORD = 0xFFFFFF;

  private final ByteArrayOutputStream records = new ByteArrayOutputStream();
  private final Memory memory;

  private FloppyWriter(Memory memory) {
    this.memory = memory;
  }

  static byte[] write(Project project) {
    FloppyWriter writer = new FloppyWriter(project.assets().memory());
    writer.add(FloppyRecord.LABEL, VERSION, name(project.title()), name(""));
    project.source().ifPresent(source -> writer.add(FloppyRecord.CODE, source.bytes(), bytes(0)));
    writer.addPictures();
    writer.addFont();
    writer.addSounds();
    project
        .assets()
        .overlays()
        .forEach((slot, content) -> writer.add(FloppyRecord.OVERLAY, bytes(slot), content));
    byte[] packed = Zlib.pack(writer.records.toByteArray());
    return PngFile.withChunk(FloppyPicture.png(project.title()), FloppyRecord.CHUNK, packed);
  }

  private void addPictures() {
    add(FloppyRecord.PALETTE, memory.read(Address.PALETTE, Assets.PALETTE_SIZE));
    add(FloppyRecord.SPRITES, RunLength.encode(memory.read(Address.SPRITES, Assets.SHEET_SIZE)));
    add(
        FloppyRecord.MAP,
        memory.read(Address.MAP_BANK, 1),
        RunLength.encode(memory.read(Address.MAP, Assets.MAP_SIZE)));
  }

  /** The font is left out unless the program has changed it. */
  private void addFont() {
    byte[] code = FontRecord.encode(memory.banks());
    if (code.length > 0) {
      add(FloppyRecord.FONT, code);
    }
  }

  private void addSounds() {
    for (int number = 1; number <= Banks.WAVES; number++) {
      byte[] bank = memory.banks().wave(number);
      int samples = new Waveform(bank).length();
      if (samples > 0) {
        add(
            FloppyRecord.WAVEFORM,
            bytes(number),
            bytes(0),
            Arrays.copyOf(bank, Waveform.HEADER_SIZE + samples));
      }
    }
    add(FloppyRecord.EFFECTS, memory.read(Address.EFFECTS, Assets.EFFECTS_SIZE));
    for (int number = 0; number < Banks.TRACKS; number++) {
      byte[] track = memory.banks().track(number);
      int rows = Note.rowsOf(track);
      if (rows > 0) {
        add(FloppyRecord.TRACK, bytes(number), Arrays.copyOf(track, rows * Note.ROW_SIZE));
      }
    }
  }

  private void add(FloppyRecord kind, byte[]... parts) {
    int size = FloppyRecord.HEADER_SIZE + Arrays.stream(parts).mapToInt(part -> part.length).sum();
    if (size > LARGEST_RECORD || records.size() + size > Project.MAX_UNPACKED) {
      throw Project.tooLarge();
    }
    records.writeBytes(
        new byte[] {(byte) kind.ordinal(), (byte) size, (byte) (size >> 8), (byte) (size >> 16)});
    Arrays.stream(parts).forEach(records::writeBytes);
  }

  /** As many whole characters as leave room for a closing zero. */
  private static byte[] name(String text) {
    ByteBuffer field =
        ByteBuffer.allocate(FloppyRecord.NAME_SIZE).limit(FloppyRecord.NAME_SIZE - 1);
    StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text), field, true);
    return field.array();
  }

  private static byte[] bytes(int value) {
    return new byte[] {(byte) value};
  }
}
