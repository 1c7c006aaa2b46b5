package tenprint.web.patch;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.UnknownFormatConversionException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of {@code String.format} that messages need, in the root locale. */
final class Format {
  private static final Pattern FIELD =
      Pattern.compile("%(?:(\\d+)\\$)?([-+0,<]*)(\\d*)(?:\\.(\\d+))?(.)");
  private static final int DEFAULT_PLACES = 6;

  private final Object[] values;
  private int next;
  private int last;

  private Format(Object[] values) {
    this.values = values;
  }

  static String apply(String format, Object... values) {
    Format state = new Format(values);
    return FIELD.matcher(format).replaceAll(field -> Matcher.quoteReplacement(state.fill(field)));
  }

  private String fill(MatchResult field) {
    char conversion = field.group(5).charAt(0);
    if (conversion == '%' || conversion == 'n') {
      return conversion == '%' ? "%" : "\n";
    }
    String flags = field.group(2);
    if (!flags.contains("<")) {
      last = field.group(1) == null ? next++ : Integer.parseInt(field.group(1)) - 1;
    }
    int precision = field.group(4) == null ? -1 : Integer.parseInt(field.group(4));
    String text = convert(values[last], Character.toLowerCase(conversion), precision);
    text = Character.isUpperCase(conversion) ? text.toUpperCase(Locale.ROOT) : text;
    text = flags.contains(",") ? grouped(text) : text;
    text = flags.contains("+") && !text.startsWith("-") ? "+" + text : text;
    return padded(text, flags, field.group(3).isEmpty() ? 0 : Integer.parseInt(field.group(3)));
  }

  private static String convert(Object value, char conversion, int precision) {
    return switch (conversion) {
      case 's', 'd', 'b' -> {
        String text = String.valueOf(value);
        yield precision < 0 ? text : text.substring(0, Math.min(precision, text.length()));
      }
      case 'c' -> value instanceof Integer code ? Character.toString(code) : value.toString();
      case 'x' -> Long.toHexString(unsigned((Number) value));
      case 'f' -> fixed(((Number) value).doubleValue(), precision < 0 ? DEFAULT_PLACES : precision);
      default -> throw new UnknownFormatConversionException(String.valueOf(conversion));
    };
  }

  private static long unsigned(Number number) {
    int bits =
        number instanceof Byte ? Byte.SIZE : number instanceof Short ? Short.SIZE : Integer.SIZE;
    return number instanceof Long ? number.longValue() : number.longValue() & (1L << bits) - 1;
  }

  private static String fixed(double number, int places) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal size = BigDecimal.valueOf(Math.abs(number)).setScale(places, RoundingMode.HALF_UP);
    return (number < 0 ? "-" : "") + size.toPlainString();
  }

  private static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int first = number.startsWith("-") ? 1 : 0;
    int point = number.contains(".") ? number.indexOf('.') : number.length();
    for (int at = point - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private static String padded(String text, String flags, int width) {
    int missing = Math.max(0, width - text.length());
    if (flags.contains("0")) {
      int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
      return text.substring(0, sign) + "0".repeat(missing) + text.substring(sign);
    }
    return flags.contains("-") ? text + " ".repeat(missing) : " ".repeat(missing) + text;
  }
}
