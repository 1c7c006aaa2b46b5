package tenprint.web.substitute;

import tenprint.web.JsValues;

/** Unicode's normal forms, which JavaScript knows. */
final class Normalizer {
  private Normalizer() {}

  /** The names are JavaScript's too. */
  public enum Form {
    NFD,
    NFC,
    NFKD,
    NFKC
  }

  public static String normalize(CharSequence text, Form form) {
    return JsValues.normalize(text.toString(), form.name());
  }
}
