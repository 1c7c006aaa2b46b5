package tenprint.web.patch;

import java.math.BigDecimal;

/** TeaVM's own parser can be wrong in the last bit. */
@Patch("java.lang.Float")
abstract class FloatPatch {
  private FloatPatch() {}

  /** Rounding twice goes wrong only if the double lies just halfway between two floats. */
  public static float parseFloat(String text) {
    double number = Double.parseDouble(text);
    float below = (float) Math.nextDown(number);
    float above = (float) Math.nextUp(number);
    int side =
        below == above || !Double.isFinite(number)
            ? 0
            : new BigDecimal(text.strip()).compareTo(new BigDecimal(number));
    return side == 0 ? (float) number : side < 0 ? below : above;
  }
}
