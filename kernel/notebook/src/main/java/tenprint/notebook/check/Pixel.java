package tenprint.notebook.check;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;

/** {@code %expect pixel X,Y is lit|dark|#RRGGBB}. */
record Pixel(int x, int y, String wanted) implements Expectation {
  private static final Pattern FORM =
      Pattern.compile("(?i)(\\d{1,9}) *, *(\\d{1,9}) +is +(lit|dark|#[0-9A-F]{6})");

  static Pixel parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw Check.wrong("pixel X,Y is lit, or is dark, or is a colour such as #FF0000");
    }
    return new Pixel(
        Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)), form.group(3));
  }

  @Override
  public Verdict judge(Evidence evidence) {
    Monitor monitor = evidence.machine().peripherals().monitor();
    Picture picture = monitor.picture();
    String pixel = "The pixel at " + x + "," + y + " is ";
    if (x >= picture.width() || y >= picture.height()) {
      return Verdict.failed(
          pixel + "off the screen, which is " + picture.width() + " by " + picture.height() + ".");
    }
    int colour = picture.at(x, y);
    String state = colour == monitor.background(x, y) ? "dark" : "lit";
    String found = wanted.startsWith("#") ? hex(colour) : state;
    return found.equalsIgnoreCase(wanted)
        ? Verdict.held(pixel + found)
        : Verdict.failed(pixel + found + ", but it should be " + wanted + ".");
  }

  private static String hex(int colour) {
    return "#" + Integer.toHexString(1 << 24 | colour).substring(1).toUpperCase(Locale.ROOT);
  }
}
