package tenprint.dialect.basic64k.keywords;

import java.time.LocalDateTime;
import java.util.Locale;
import tenprint.dialect.basic64k.values.Errors;
import tenprint.dialect.basic64k.values.NumberText;
import tenprint.dialect.basic64k.values.Numbers;
import tenprint.dialect.basic64k.values.Tagged;
import tenprint.engine.syntax.Keyword;
import tenprint.engine.syntax.Keywords;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Pure;
import tenprint.library.strings.StandardStrings;
import tenprint.library.strings.StandardStringsOps;
import tenprint.library.strings.Text;

/** The functions of strings. Characters are Unicode's, and a count may pass an Integer's range. */
@Pure
public final class StringKeywords extends StandardStrings {
  private static final double MAX_COUNT = Math.nextUp(0x1p64);
  private static final int WORD_MASK = 0xFFFF;

  public StringKeywords() {
    super(Errors::of);
  }

  public Keywords keywords() {
    return Keywords.of(StandardStringsOps.keywords(this))
        .without("ASC")
        .and(StringKeywordsOps.keywords(this))
        .help("CHR$", "The character with that Unicode number. CHR$(34) is a quotation mark.")
        .example("CHR$", "PRINT CHR$(72);CHR$(73);CHR$(9829)");
  }

  @Override
  protected int whole(double number, int lowest, int highest) {
    return Numbers.floorWithin(number, lowest, highest);
  }

  @Override
  protected int count(double number) {
    return Numbers.floorWithin(number, 0, MAX_COUNT);
  }

  @Override
  protected int position(double number) {
    return Numbers.floorWithin(number, 1, MAX_COUNT);
  }

  @Override
  protected int word(double number) {
    return Numbers.toInteger(number) & WORD_MASK;
  }

  @Override
  public int len(Text text) {
    return Numbers.checked(text.length());
  }

  /** A code that no Integer holds is a Single. */
  @Keyword(name = "ASC", help = "The Unicode number of a string's first character. It undoes CHR$.")
  public long taggedCode(Text text) {
    int code = asc(text);
    return code <= Short.MAX_VALUE ? Tagged.of(code) : Tagged.of((float) code);
  }

  @Override
  public Text chr(double number) {
    int code = whole(number, 0, Character.MAX_CODE_POINT);
    if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
      throw Errors.OVERFLOW.raise();
    }
    return Text.character(code);
  }

  @Override
  public Text mid(Text text, double start, double count) {
    return text.slice(position(start) - 1, whole(count, 0, WORD_MASK));
  }

  /** The MID$ statement, whose parts are evaluated in this order. */
  @Callable
  public static Text overwrite(Text text, Text patch, double count, double start) {
    int skipped = Numbers.floorWithin(start, 0, MAX_COUNT) - 1;
    int most = Numbers.floorWithin(count, 0, MAX_COUNT);
    if (skipped < 0) {
      throw Errors.ILLEGAL_FUNCTION_CALL.raise("POSITION IS ZERO");
    }
    return text.overwritten(skipped, most, patch);
  }

  @Override
  public int instr(int start, Text text, Text sought) {
    if (start == 0) {
      throw Errors.ILLEGAL_FUNCTION_CALL.raise("START IS 0");
    }
    return start < 0 ? 0 : Numbers.checked(text.indexOf(sought, start - 1) + 1);
  }

  @Keyword(name = "STR$")
  public static String str(float x) {
    return NumberText.of(x);
  }

  public static String str(int x) {
    return NumberText.of(x);
  }

  public static String str(double x) {
    return NumberText.of(x);
  }

  public static String str(long x) {
    return NumberText.of(x);
  }

  @Keyword
  public static long val(String text) {
    NumberText.Value value = NumberText.val(text);
    return value.isInteger() ? Tagged.of((int) value.number()) : Tagged.of(value.number());
  }

  @Keyword(
      syntax = "SPC(count)",
      help = "A string of up to 255 spaces.",
      example = "PRINT \"FAR\";SPC(10);\"APART\"")
  public Text spc(double count) {
    return repeat(count, ' ');
  }

  @Keyword(
      name = "DATE$",
      syntax = "DATE$",
      help = "Today's date, as MM-DD-YYYY.",
      example = "PRINT DATE$")
  public static String date() {
    LocalDateTime now = LocalDateTime.now();
    return String.format(
        Locale.ROOT, "%02d-%02d-%d", now.getMonthValue(), now.getDayOfMonth(), now.getYear());
  }

  @Keyword(
      name = "TIME$",
      syntax = "TIME$",
      help = "The time of day, as HH:MM:SS.",
      example = "PRINT TIME$")
  public static String time() {
    LocalDateTime now = LocalDateTime.now();
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", now.getHour(), now.getMinute(), now.getSecond());
  }
}
