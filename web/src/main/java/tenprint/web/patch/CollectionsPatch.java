package tenprint.web.patch;

import java.util.SortedMap;
import java.util.SortedSet;

/** What TeaVM's {@code Collections} lacks. On the JVM, tests find any code that modifies these. */
@Patch("java.util.Collections")
abstract class CollectionsPatch {
  private CollectionsPatch() {}

  public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> map) {
    return map;
  }

  public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> set) {
    return set;
  }
}
