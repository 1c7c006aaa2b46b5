package tenprint.machine.meg4;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tenprint.machine.meg4.memory.Address;

class AbsurdArgumentsTest extends Bench {
  private static final int[] VALUES = {
    0, 1, 2, 3, -1, -3, 100, 255, 1023, 32767, -32768, 0x40000, Integer.MAX_VALUE, Integer.MIN_VALUE
  };
  private final Random random = new Random(4);

  @Test
  void noCallFailsOrStraysIntoUserMemory() throws ReflectiveOperationException {
    byte[] noise = new byte[Address.LIMIT - Address.EFFECTS];
    random.nextBytes(noise);
    memory.write(Address.EFFECTS, noise);
    byte[] variables = memory.read(0x50000, 0x10000);
    for (Object part :
        List.of(
            meg4.screen(),
            meg4.shapes(),
            meg4.turtle(),
            meg4.sprites(),
            meg4.tileMap(),
            meg4.text(),
            meg4.space(),
            meg4.maze(),
            meg4.input(),
            meg4.dsp())) {
      for (Method method : publicMethods(part)) {
        for (int i = 0; i < 12; i++) {
          method.invoke(
              part, Arrays.stream(method.getParameterTypes()).map(this::argument).toArray());
        }
      }
    }
    assertThat(memory.read(0x50000, 0x10000)).isEqualTo(variables);
  }

  private static List<Method> publicMethods(Object part) {
    return Arrays.stream(part.getClass().getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .filter(method -> !List.of(method.getParameterTypes()).contains(Runnable.class))
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  private Object argument(Class<?> type) {
    if (type == int[].class) {
      return IntStream.generate(this::value).limit(9).toArray();
    }
    if (type.isEnum()) {
      Object[] choices = type.getEnumConstants();
      return choices[random.nextInt(choices.length)];
    }
    return type == String.class ? "ab\n😀\uD800z" : (Object) value();
  }

  private int value() {
    return VALUES[random.nextInt(VALUES.length)];
  }
}
