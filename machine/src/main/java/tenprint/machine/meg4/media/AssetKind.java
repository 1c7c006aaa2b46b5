package tenprint.machine.meg4.media;

import java.util.Collection;
import java.util.Locale;
import tenprint.machine.text.Prose;

/** What a floppy holds besides its program. */
public enum AssetKind {
  SPRITES,
  MAP,
  PALETTE,
  FONT,
  SOUNDS,
  MUSIC,
  OVERLAYS;

  /** The kinds as a sentence lists them, such as "sprites, map and font". */
  public static String names(Collection<AssetKind> kinds) {
    return Prose.list(kinds.stream().map(AssetKind::title).toList());
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}
