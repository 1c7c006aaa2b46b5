package tenprint.machine.meg4.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tenprint.machine.Fault;

/** Reads a project ZIP. Its members may lie in a folder, and strange ones are passed over. */
final class ProjectZip {
  private static final Pattern MEMBER =
      Pattern.compile(
          "metainfo\\.txt|program\\.(bas|c|lua|asm)|sprites\\.png|map\\.tmx|font\\.bdf|sounds\\.mod"
              + "|music0[0-7]\\.mod|mem\\p{XDigit}{2}\\.(txt|bin)");
  private static final String FIRST_ENTRY = "PK\3\4";
  private static final String DIRECTORY_END = "PK\5\6";
  private static final int HEX = 16;

  private final Assets assets = new Assets();
  private String title = "";
  private Source source;

  private ProjectZip() {}

  static boolean isZip(byte[] file) {
    String start =
        new String(
            file, 0, Math.min(file.length, FIRST_ENTRY.length()), StandardCharsets.ISO_8859_1);
    return start.equals(FIRST_ENTRY) || start.equals(DIRECTORY_END);
  }

  static Project read(byte[] file) {
    Damage.unless(
        new String(file, StandardCharsets.ISO_8859_1).contains(DIRECTORY_END),
        "The ZIP file is cut short.");
    SortedMap<String, byte[]> members = unpack(file);
    if (members.isEmpty()) {
      throw new Fault(
          "Not a MEG-4 project",
          "This ZIP holds no program.bas, sprites.png or other part of a project.");
    }
    ProjectZip zip = new ProjectZip();
    members.forEach(zip::readNamingDamage);
    return new Project(zip.title, Optional.ofNullable(zip.source), zip.assets);
  }

  private static SortedMap<String, byte[]> unpack(byte[] file) {
    SortedMap<String, byte[]> members = new TreeMap<>();
    int room = Project.MAX_UNPACKED;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw Project.tooLarge();
        }
        String name = baseName(entry.getName());
        if (MEMBER.matcher(name).matches()) {
          members.put(name, content);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Damage(
          "The ZIP file cannot be unpacked: "
              + Optional.ofNullable(e.getMessage()).orElse("it is cut short")
              + ".");
    }
    return members;
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase(Locale.ROOT);
  }

  private void readNamingDamage(String name, byte[] content) {
    try {
      read(name, content);
    } catch (Damage damage) {
      throw damage.in(name);
    }
  }

  private void read(String name, byte[] content) {
    int dot = name.indexOf('.');
    String extension = name.substring(dot + 1);
    switch (name.substring(0, dot)) {
      case "metainfo" -> title = text(content).lines().skip(1).findFirst().orElse("");
      case "program" ->
          source = source != null && source.isBasic() ? source : Source.of(content, extension);
      case "sprites" -> SheetImage.read(content, assets.memory());
      case "map" -> TiledMap.read(text(content), assets.memory());
      case "font" -> BdfFont.read(text(content), assets.memory().banks());
      case "sounds" -> new AmigaModule(content).readEffects(assets.memory());
      default -> readNumbered(Integer.parseInt(name, dot - 2, dot, HEX), extension, content);
    }
  }

  private void readNumbered(int number, String extension, byte[] content) {
    if (extension.equals("mod")) {
      new AmigaModule(content).readTrack(number, assets.memory().banks());
    } else {
      assets
          .overlays()
          .put(number, extension.equals("bin") ? content : HexDump.read(text(content)));
    }
  }

  private static String text(byte[] content) {
    return new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "");
  }
}
