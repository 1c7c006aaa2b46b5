package tenprint.web.patch;

/** A browser gives WebAssembly a stack of under 1 MB, and Java cannot catch its overflow. */
@Patch("tenprint.engine.basic.Basic")
abstract class BasicPatch {
  private BasicPatch() {}

  static int maxDepth() {
    return 2_000;
  }
}
