package tenprint.web.patch;

import java.util.Base64;

/** What TeaVM's {@code Base64} lacks. See {@link DecoderPatch}. */
@Patch("java.util.Base64")
abstract class Base64Patch {
  private Base64Patch() {}

  public static Base64.Decoder getMimeDecoder() {
    return Base64.getDecoder();
  }
}
