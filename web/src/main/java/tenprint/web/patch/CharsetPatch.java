package tenprint.web.patch;

import java.nio.charset.Charset;

/** Adds the charsets of old listings to TeaVM's. */
@Patch("java.nio.charset.Charset")
abstract class CharsetPatch {
  private CharsetPatch() {}

  public static Charset forName(String name) {
    return Charsets.named(name);
  }
}
