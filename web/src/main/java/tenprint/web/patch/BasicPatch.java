package tenprint.web.patch;

/** A browser's stack has under 1 MB, and Java cannot catch its overflow. See {@code Stacks}. */
@Patch("tenprint.engine.basic.Basic")
abstract class BasicPatch {
  private BasicPatch() {}

  static int maxDepth() {
    return 1_000;
  }
}
