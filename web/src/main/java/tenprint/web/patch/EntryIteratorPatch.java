package tenprint.web.patch;

/**
 * After a removal, TeaVM's iterator forgets where its part of a {@code TreeMap} ends. Clearing a
 * range of lines would so clear all that follow.
 */
@Patch("java.util.TreeMap$EntryIterator")
abstract class EntryIteratorPatch {
  private int depth;

  private native void checkFinished();

  public boolean hasNext() {
    checkFinished();
    return depth > 0;
  }
}
