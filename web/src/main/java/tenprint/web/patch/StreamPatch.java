package tenprint.web.patch;

import java.util.stream.Stream;

/** What TeaVM's {@code Stream} lacks. */
@Patch("java.util.stream.Stream")
interface StreamPatch {
  static <T> Stream<T> ofNullable(T element) {
    return element == null ? Stream.empty() : Stream.of(element);
  }
}
