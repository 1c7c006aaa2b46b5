package tenprint.web.substitute;

import tenprint.web.EventLoop;

/** Lets the page's messages in while a program runs. */
final class Scheduler {
  private Scheduler() {}

  static void offerTurn() {
    EventLoop.offerTurn();
  }
}
