package tenprint.web.patch;

/** What TeaVM's {@code Character} lacks. */
@Patch("java.lang.Character")
abstract class CharacterPatch {
  private CharacterPatch() {}

  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }
}
