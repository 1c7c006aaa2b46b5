package tenprint.interpreter.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import tenprint.interpreter.program.Position;

/**
 * Calls a region's slow path in a way that HotSpot cannot inline: through a handle that is no
 * constant. Java 17 inlines whatever has been called a hundred times, however rarely, and a poll
 * copied into every GOSUB makes a large program several times as slow to optimise.
 */
final class OutOfLine {
  private static MethodHandle rejoin = find();

  private OutOfLine() {}

  /** See {@link Region#rejoin}. */
  static Position rejoin(Region region, Position reached, Position resume, int calls, int depth) {
    try {
      return (Position) rejoin.invokeExact(region, reached, resume, calls, depth);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static MethodHandle find() {
    MethodType type =
        MethodType.methodType(Position.class, Position.class, Position.class, int.class, int.class);
    try {
      return MethodHandles.lookup().findVirtual(Region.class, "rejoin", type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
