package tenprint.web.patch;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** TeaVM estimates how many digits a number has, and so may not round one that has one too many. */
@Patch("java.math.BigDecimal")
abstract class BigDecimalPatch {
  public abstract BigInteger unscaledValue();

  public int precision() {
    return unscaledValue().abs().toString().length();
  }

  public BigDecimal round(MathContext context) {
    BigDecimal number = (BigDecimal) (Object) this;
    int wanted = context.getPrecision();
    // A carry adds a digit, which a second turn takes off.
    while (wanted > 0 && number.precision() > wanted) {
      int scale = number.scale() - (number.precision() - wanted);
      number = number.setScale(scale, context.getRoundingMode());
    }
    return number;
  }
}
