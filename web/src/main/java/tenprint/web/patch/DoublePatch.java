package tenprint.web.patch;

import tenprint.web.JavaScript;

/** TeaVM's own parser can be wrong in the last bit. */
@Patch("java.lang.Double")
abstract class DoublePatch {
  private DoublePatch() {}

  public static double parseDouble(String text) {
    double number = JavaScript.parseNumber(text);
    if (Double.isNaN(number) && !text.equals("NaN")) {
      throw new NumberFormatException(text);
    }
    return number;
  }
}
