package tenprint.machine.atari.video;

/** GTIA's priority logic. Where it lets several colours through, they are ORed together. */
final class Priority {
  private static final int PLAYERS_FIRST = 1;
  private static final int PLAYFIELD_BETWEEN = 2;
  private static final int PLAYFIELD_FIRST = 4;
  private static final int PLAYERS_BETWEEN = 8;
  private static final int MIX_PLAYERS = 0x20;
  private static final int LOW_PAIR = 0b0011;
  private static final int HIGH_PAIR = 0b1100;

  private Priority() {}

  /** Of the players and playfields present, those that show: bits 0-3 and 4-7. */
  static int winners(int prior, int players, int playfields) {
    return players(prior, players, playfields) | playfields(prior, players, playfields) << 4;
  }

  private static int players(int prior, int players, int playfields) {
    boolean low = has(playfields, LOW_PAIR);
    boolean high = has(playfields, HIGH_PAIR);
    int pair = players & (has(players, LOW_PAIR) ? LOW_PAIR : HIGH_PAIR);
    boolean hidden =
        has(players, LOW_PAIR)
            ? low && has(prior, PLAYFIELD_FIRST | PLAYERS_BETWEEN)
                || high && has(prior, PLAYFIELD_FIRST)
            : low && !has(prior, PLAYERS_FIRST)
                || high && has(prior, PLAYFIELD_BETWEEN | PLAYFIELD_FIRST);
    if (hidden) {
      return 0;
    }
    return has(prior, MIX_PLAYERS) ? pair : Integer.lowestOneBit(pair);
  }

  private static int playfields(int prior, int players, int playfields) {
    boolean low = has(players, LOW_PAIR);
    boolean high = has(players, HIGH_PAIR);
    int shown = playfields;
    if (high && has(prior, PLAYERS_FIRST) || low && has(prior, PLAYERS_FIRST | PLAYFIELD_BETWEEN)) {
      shown &= ~LOW_PAIR;
    }
    if (high && has(prior, PLAYERS_FIRST | PLAYERS_BETWEEN)
        || low && !has(prior, PLAYFIELD_FIRST)) {
      shown &= ~HIGH_PAIR;
    }
    return Integer.highestOneBit(shown);
  }

  private static boolean has(int bits, int any) {
    return (bits & any) != 0;
  }
}
