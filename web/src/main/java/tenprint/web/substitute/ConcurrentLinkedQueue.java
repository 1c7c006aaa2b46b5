package tenprint.web.substitute;

import java.util.ArrayDeque;

/** With one thread, any queue will do. */
final class ConcurrentLinkedQueue<E> extends ArrayDeque<E> {
  private static final long serialVersionUID = 1;

  public ConcurrentLinkedQueue() {}
}
