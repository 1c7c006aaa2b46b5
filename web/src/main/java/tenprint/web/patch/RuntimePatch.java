package tenprint.web.patch;

/** A browser does not tell how full its heap is, so it always seems empty. */
@Patch("java.lang.Runtime")
abstract class RuntimePatch {
  public long maxMemory() {
    return Integer.MAX_VALUE;
  }
}
