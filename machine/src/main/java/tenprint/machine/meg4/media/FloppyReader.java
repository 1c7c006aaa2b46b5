package tenprint.machine.meg4.media;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tenprint.machine.Fault;
import tenprint.machine.meg4.memory.Address;
import tenprint.machine.meg4.memory.Banks;
import tenprint.machine.meg4.memory.Memory;
import tenprint.machine.meg4.memory.Zlib;
import tenprint.machine.meg4.video.sprites.TileMap;

/** Reads the records in the data chunk of a PNG floppy. */
final class FloppyReader {
  /** Several times what a full floppy has. */
  private static final int MOST_RECORDS = 2048;

  private final Assets assets = new Assets();
  private final Memory memory = assets.memory();
  private final List<String> notes = new ArrayList<>();
  private String title = "";
  private SourceFile source;

  private FloppyReader() {}

  static Project read(byte[] file) {
    ByteBuffer records = ByteBuffer.wrap(unpack(file)).order(ByteOrder.LITTLE_ENDIAN);
    DamagedFile.unless(
        records.hasRemaining() && records.get(0) == FloppyRecord.LABEL.ordinal(),
        "The floppy does not start with its label.");
    FloppyReader reader = new FloppyReader();
    for (int count = 0; records.hasRemaining(); count++) {
      DamagedFile.unless(
          count < MOST_RECORDS, "The floppy has more than " + MOST_RECORDS + " records.");
      reader.readRecord(records);
    }
    return new Project(
        reader.title, Optional.ofNullable(reader.source), reader.assets, reader.notes);
  }

  private static byte[] unpack(byte[] file) {
    byte[] packed =
        PngFile.chunk(file, FloppyRecord.CHUNK)
            .orElseThrow(
                () ->
                    new Fault(
                        "Not a MEG-4 floppy",
                        "This PNG is only a picture, which %import takes as sprites."
                            + " If it was a floppy, an image editor may have dropped its flPy chunk."));
    try {
      byte[] records = Zlib.unpack(packed, Project.MAX_UNPACKED + 1);
      if (records.length > Project.MAX_UNPACKED) {
        throw Project.tooLarge();
      }
      return records;
    } catch (IOException e) {
      throw new DamagedFile("The floppy's data cannot be unpacked.");
    }
  }

  private void readRecord(ByteBuffer records) {
    int header = records.remaining() < FloppyRecord.HEADER_SIZE ? 0 : records.getInt();
    int type = header & 0xFF;
    int size = (header >>> Byte.SIZE) - FloppyRecord.HEADER_SIZE;
    DamagedFile.unless(
        size >= 0 && size <= records.remaining(), "A record of the floppy has the wrong size.");
    ByteBuffer body = records.slice(records.position(), size).order(ByteOrder.LITTLE_ENDIAN);
    records.position(records.position() + size);
    if (type < FloppyRecord.values().length) {
      FloppyRecord kind = FloppyRecord.values()[type];
      try {
        read(kind, body);
      } catch (BufferUnderflowException e) {
        throw new DamagedFile(
            "The floppy's " + kind.name().toLowerCase(Locale.ROOT) + " record is cut short.");
      }
    }
  }

  private void read(FloppyRecord kind, ByteBuffer body) {
    switch (kind) {
      case LABEL -> readLabel(body);
      case CODE -> source = SourceFile.of(untilZero(rest(body)), SourceFile.BYTECODE);
      case PALETTE -> memory.write(Address.PALETTE, take(body, Assets.PALETTE_SIZE));
      case SPRITES -> memory.write(Address.SPRITES, RunLength.decode(body, Assets.SHEET_SIZE));
      case MAP -> readMap(body);
      case FONT -> readFont(body);
      case WAVEFORM -> readWaveform(body);
      case EFFECTS -> memory.write(Address.EFFECTS, Arrays.copyOf(rest(body), Assets.EFFECTS_SIZE));
      case TRACK -> readTrack(body);
      case OVERLAY -> assets.overlays().put(body.get() & 0xFF, rest(body));
      case DATA -> {} // Only bytecode has a use for it.
    }
  }

  private void readLabel(ByteBuffer body) {
    take(body, FloppyRecord.VERSION_SIZE);
    title = new String(untilZero(take(body, FloppyRecord.NAME_SIZE)), StandardCharsets.UTF_8);
  }

  private void readMap(ByteBuffer body) {
    memory.setByte(Address.MAP_BANK, Math.floorMod(body.get(), TileMap.BANKS));
    memory.write(Address.MAP, RunLength.decode(body, Assets.MAP_SIZE));
  }

  private void readFont(ByteBuffer body) {
    if (FontRecord.isMiswritten(body)) {
      notes.add(
          "The floppy's font is left out, as the MEG-4 of 2024 damaged it when it saved."
              + " The default font stands in.");
    } else {
      FontRecord.decode(body, memory.banks());
    }
  }

  private void readWaveform(ByteBuffer body) {
    int number = body.getShort() & 0xFF;
    DamagedFile.unless(
        Banks.isWave(number),
        "The floppy has a waveform " + number + ", but they run from 1 to 31.");
    Assets.fill(memory.banks().wave(number), rest(body));
  }

  private void readTrack(ByteBuffer body) {
    int number = body.get() & 0xFF;
    DamagedFile.unless(
        number < Banks.TRACKS, "The floppy has a track " + number + ", but they run from 0 to 7.");
    Assets.fill(memory.banks().track(number), rest(body));
  }

  private static byte[] take(ByteBuffer body, int count) {
    byte[] bytes = new byte[count];
    body.get(bytes);
    return bytes;
  }

  private static byte[] rest(ByteBuffer body) {
    return take(body, body.remaining());
  }

  private static byte[] untilZero(byte[] bytes) {
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) {
      length++;
    }
    return Arrays.copyOf(bytes, length);
  }
}
