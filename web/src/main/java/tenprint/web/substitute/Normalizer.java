package tenprint.web.substitute;

import tenprint.web.JavaScript;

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
    return JavaScript.normalize(text.toString(), form.name());
  }
}
