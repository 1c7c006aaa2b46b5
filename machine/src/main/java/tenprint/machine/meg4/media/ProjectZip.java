package tenprint.machine.meg4.media;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import tenprint.machine.Fault;

/** Reads a project ZIP. Its members may lie in a folder, and unknown ones are skipped. */
final class ProjectZip {
  private static final Pattern MEMBER =
      Pattern.compile(
          "metainfo\\.txt|program\\.(bas|c|lua|asm)|sprites\\.png|map\\.(tmx|png)|font\\.(bdf|psfu?)"
              + "|sounds\\.mod|music0[0-7]\\.mod|mem\\p{XDigit}{2}\\.(txt|bin)");

  /** A member with such a name was meant to load, so leaving it out needs a note. */
  private static final Pattern PART =
      Pattern.compile("(program|sprites|map|font|sounds|(music|mem)\\p{XDigit}{2})\\.\\w{1,8}");

  private static final int HEX = 16;

  private final Assets assets = new Assets();
  private final SortedSet<String> skipped = new TreeSet<>();
  private String title = "";
  private SourceFile source;
  private int overlaid;

  private ProjectZip() {}

  static Project read(byte[] file) {
    ProjectZip zip = new ProjectZip();
    SortedMap<String, byte[]> members = ZipArchive.unpack(file, zip::accept);
    if (members.isEmpty()) {
      throw new Fault(
          "Not a MEG-4 project",
          "This ZIP holds no program.bas, sprites.png or other part of a project.");
    }
    if (members.containsKey("map.tmx")) {
      // Beside a Tiled map, a picture of that name is its preview or its tiles.
      members.remove("map.png");
    }
    members.forEach(zip::readMember);
    return new Project(zip.title, Optional.ofNullable(zip.source), zip.assets, zip.notes());
  }

  private boolean accept(String name) {
    boolean readable = MEMBER.matcher(name).matches();
    if (!readable && PART.matcher(name).matches()) {
      skipped.add(name);
    }
    return readable;
  }

  private List<String> notes() {
    return skipped.isEmpty()
        ? List.of()
        : List.of("Left out, as Tenprint cannot read them: " + String.join(", ", skipped) + ".");
  }

  private void readMember(String name, byte[] content) {
    try {
      read(name, content);
    } catch (DamagedFile damage) {
      throw damage.in(name);
    }
  }

  private void read(String name, byte[] content) {
    int dot = name.indexOf('.');
    String extension = name.substring(dot + 1);
    switch (name.substring(0, dot)) {
      case "metainfo" -> title = text(content).lines().skip(1).findFirst().orElse("");
      case "program" ->
          source = source != null && source.isBasic() ? source : SourceFile.of(content, extension);
      case "sprites" -> SheetImage.read(content, assets.memory());
      case "map" -> readMap(extension, content);
      case "font" -> readFont(extension, content);
      case "sounds" -> new AmigaModule(content).readEffects(assets.memory());
      default -> readNumbered(Integer.parseInt(name, dot - 2, dot, HEX), extension, content);
    }
  }

  private void readMap(String extension, byte[] content) {
    if (extension.equals("png")) {
      SheetImage.readMap(content, assets.memory());
    } else {
      TiledMap.read(text(content), assets.memory());
    }
  }

  private void readFont(String extension, byte[] content) {
    if (extension.equals("bdf")) {
      BdfFont.read(text(content), assets.memory().banks());
    } else {
      PsfFont.read(content, assets.memory().banks());
    }
  }

  private void readNumbered(int number, String extension, byte[] content) {
    if (extension.equals("mod")) {
      new AmigaModule(content).readTrack(number, assets.memory().banks());
    } else {
      addOverlay(number, extension.equals("bin") ? content : HexDump.read(text(content)));
    }
  }

  /** A short hex dump can stand for many bytes, so overlays are held to the limit once more. */
  private void addOverlay(int slot, byte[] content) {
    overlaid += content.length;
    if (overlaid > Project.MAX_UNPACKED) {
      throw Project.tooLarge();
    }
    assets.overlays().put(slot, content);
  }

  private static String text(byte[] content) {
    return new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "");
  }
}
