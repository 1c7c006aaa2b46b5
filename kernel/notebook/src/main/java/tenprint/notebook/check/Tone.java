package tenprint.notebook.check;

import java.util.List;
import java.util.stream.Collectors;

/** {@code %expect tone HZ}. */
record Tone(String hertz) implements Expectation {
  private static final double TOLERANCE = 0.02;
  private static final int MOST_LISTED = 8;

  static Tone parse(String text) {
    String hertz = text.replaceFirst("(?i) *hz$", "");
    if (!hertz.matches("[1-9]\\d{0,5}(\\.\\d+)?")) {
      throw Check.wrong("tone HZ, with a pitch such as 440");
    }
    return new Tone(hertz);
  }

  @Override
  public Verdict judge(Evidence evidence) {
    if (!isAmong(evidence.pitches())) {
      // Music plays on behind a program, so the note may still be to come.
      evidence.machine().basic().finish();
    }
    List<Double> played = evidence.pitches();
    return isAmong(played)
        ? Verdict.held("Played " + hertz + " Hz")
        : Verdict.failed(
            "The program should play " + hertz + " Hz, but it played " + describe(played));
  }

  private boolean isAmong(List<Double> pitches) {
    double wanted = Double.parseDouble(hertz);
    return pitches.stream().anyMatch(pitch -> Math.abs(pitch - wanted) <= TOLERANCE * wanted);
  }

  private static String describe(List<Double> pitches) {
    List<String> names = pitches.stream().map(Math::round).distinct().map(String::valueOf).toList();
    String listed = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? "no tone."
        : listed + (names.size() > MOST_LISTED ? " Hz and more." : " Hz.");
  }
}
