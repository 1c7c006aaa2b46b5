package tenprint.machine.meg4.memory;

import tenprint.machine.Fault;

/** A block function was given an address beyond the end of memory. */
final class BadAddress extends Fault {
  private static final long serialVersionUID = 1;

  BadAddress() {
    super("Address outside memory", "Not possible to get the address");
  }
}
