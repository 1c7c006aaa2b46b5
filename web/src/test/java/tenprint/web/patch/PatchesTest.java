package tenprint.web.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The patches that are plain Java must do as the JDK's own methods do. */
class PatchesTest {
  private final Random random = new Random(1);

  @Test
  void roundsAsTheJdk() {
    DoubleStream halves = random.ints(500, -40, 40).mapToDouble(n -> n / 4.0);
    DoubleStream edges = DoubleStream.of(-0.0, Math.nextDown(0.5), 1e300, -1 / 0.0, Double.NaN);
    for (double number : DoubleStream.concat(halves, edges).toArray()) {
      assertThat(MathPatch.round(number)).isEqualTo(Math.round(number));
      assertThat(MathPatch.round((float) number)).isEqualTo(Math.round((float) number));
      assertThat((Object) MathPatch.rint(number)).isEqualTo(Math.rint(number));
      assertThat((Object) MathPatch.toRadians(number)).isEqualTo(Math.toRadians(number));
      assertThat((Object) MathPatch.toDegrees(number)).isEqualTo(Math.toDegrees(number));
    }
  }

  @Test
  void multipliesAsTheJdk() {
    for (int i = 0; i < 500; i++) {
      long a = random.nextLong();
      long b = random.nextLong();
      assertThat(MathPatch.multiplyHigh(a, b)).isEqualTo(Math.multiplyHigh(a, b));
    }
  }

  @Test
  void parsesAFloatWithOneRounding() {
    for (String text : new String[] {"16777217", "16777217.0000000001", "16777218.9999999999"}) {
      assertThat(FloatPatch.parseFloat(text)).isEqualTo(Float.parseFloat(text));
    }
  }

  @Test
  void formatsAsTheJdk() {
    String format = "%s%% %-5s|%3d %03d %,d %04X %<x %x %.2f %1$s %c%n";
    Object[] values = {"$1\\", "ab", 7, -7, -1234567, 0xBEE, (byte) -1, 2.675, 0xE9};
    assertThat(Format.apply(format, values))
        .isEqualTo(String.format(Locale.ROOT, format, values).replace("\r", ""));
  }

  @Test
  void codePagesDecodeAsTheJdks() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    for (String name : new String[] {"IBM437", "windows-1252"}) {
      assertThat(new String(all, Charsets.named(name)))
          .isEqualTo(new String(all, Charset.forName(name)));
    }
  }
}
