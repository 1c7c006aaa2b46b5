package tenprint.machine.atari.sound;

/** POKEY's shift registers. They step once a cycle, so each is just its repeating sequence. */
enum Polynomial {
  FOUR(4, 3),
  FIVE(5, 3),
  NINE(9, 5),
  SEVENTEEN(17, 12);

  private final boolean[] sequence;

  Polynomial(int bits, int tap) {
    sequence = new boolean[(1 << bits) - 1];
    int register = 0;
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = (register & 1) != 0;
      register = register << 1 | ~(register >> (bits - 1) ^ register >> (tap - 1)) & 1;
    }
  }

  boolean at(long cycle) {
    return sequence[(int) (cycle % sequence.length)];
  }
}
