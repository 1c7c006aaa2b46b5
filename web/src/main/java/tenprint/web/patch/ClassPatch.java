package tenprint.web.patch;

import java.lang.reflect.Array;

/** What TeaVM's {@code Class} lacks. */
@Patch("java.lang.Class")
abstract class ClassPatch {
  public Class<?> arrayType() {
    return Array.newInstance((Class<?>) (Object) this, 0).getClass();
  }
}
