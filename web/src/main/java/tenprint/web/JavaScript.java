package tenprint.web;

import org.teavm.interop.Import;
import org.teavm.jso.JSBody;

/** What JavaScript does right and TeaVM's class library does not. */
public final class JavaScript {
  private JavaScript() {}

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalize(String text, String form);

  /** The nearest double to a decimal numeral, or NaN for any other text. */
  @JSBody(params = "text", script = "return /^\\s*$|[xob]/i.test(text) ? NaN : Number(text);")
  public static native double parseNumber(String text);

  @JSBody(script = "return -60 * new Date().getTimezoneOffset();")
  public static native int secondsAheadOfUtc();

  @JSBody(
      params = {"a", "b"},
      script = "return a % b;")
  public static native double remainder(double a, double b);

  @Import(module = "teavmMath", name = "log10")
  public static native double log10(double number);
}
