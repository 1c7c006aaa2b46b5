package tenprint.web.patch;

import java.time.ZoneId;
import java.time.ZoneOffset;
import tenprint.web.JavaScript;

/** The browser knows its offset, so the engine need not carry the world's time zones. */
@Patch("java.time.ZoneId")
abstract class ZoneIdPatch {
  private ZoneIdPatch() {}

  public static ZoneId systemDefault() {
    return ZoneOffset.ofTotalSeconds(JavaScript.secondsAheadOfUtc());
  }
}
