package tenprint.web.patch;

import java.nio.charset.StandardCharsets;

/** Makes TeaVM's one Base64 decoder skip line ends and the like, as the MIME decoder must. */
@Patch("java.util.Base64$Decoder")
abstract class DecoderPatch {
  public abstract byte[] decode(byte[] digits);

  public byte[] decode(String text) {
    return decode(text.replaceAll("[^A-Za-z0-9+/]", "").getBytes(StandardCharsets.US_ASCII));
  }
}
