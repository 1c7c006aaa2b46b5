package tenprint.machine.atari.cpu;

/**
 * A documented 6502 opcode.
 *
 * @param cycles how long it takes unless it branches or its index crosses a page
 * @param paysForCrossing whether crossing a page takes a cycle more
 */
record Instruction(Operation operation, Mode mode, int cycles, boolean paysForCrossing) {
  /** What an instruction does. */
  enum Operation {
    ADC,
    AND,
    ASL,
    BIT,
    BRK,
    CLC,
    CLD,
    CLI,
    CLV,
    CMP,
    CPX,
    CPY,
    DEC,
    DEX,
    DEY,
    EOR,
    INC,
    INX,
    INY,
    JMP,
    JSR,
    LDA,
    LDX,
    LDY,
    LSR,
    NOP,
    ORA,
    PHA,
    PHP,
    PLA,
    PLP,
    ROL,
    ROR,
    RTI,
    RTS,
    SBC,
    SEC,
    SED,
    SEI,
    STA,
    STX,
    STY,
    TAX,
    TAY,
    TSX,
    TXA,
    TXS,
    TYA,
    BRANCH
  }

  /** Where its operand is, and the cycles of an instruction that only reads it. */
  enum Mode {
    IMPLIED(2),
    IMMEDIATE(2),
    ZERO_PAGE(3),
    ZERO_PAGE_X(4),
    ZERO_PAGE_Y(4),
    ABSOLUTE(4),
    ABSOLUTE_X(4),
    ABSOLUTE_Y(4),
    INDIRECT_X(6),
    INDIRECT_Y(5),
    INDIRECT(5);

    private final int cycles;

    Mode(int cycles) {
      this.cycles = cycles;
    }
  }

  /** A column for each mode, in order. */
  private static final String OPERANDS =
      """
      ADC -- 69 65 75 -- 6D 7D 79 61 71
      AND -- 29 25 35 -- 2D 3D 39 21 31
      CMP -- C9 C5 D5 -- CD DD D9 C1 D1
      EOR -- 49 45 55 -- 4D 5D 59 41 51
      LDA -- A9 A5 B5 -- AD BD B9 A1 B1
      ORA -- 09 05 15 -- 0D 1D 19 01 11
      SBC -- E9 E5 F5 -- ED FD F9 E1 F1
      STA -- -- 85 95 -- 8D 9D 99 81 91
      ASL 0A -- 06 16 -- 0E 1E
      LSR 4A -- 46 56 -- 4E 5E
      ROL 2A -- 26 36 -- 2E 3E
      ROR 6A -- 66 76 -- 6E 7E
      DEC -- -- C6 D6 -- CE DE
      INC -- -- E6 F6 -- EE FE
      LDX -- A2 A6 -- B6 AE -- BE
      LDY -- A0 A4 B4 -- AC BC
      STX -- -- 86 -- 96 8E
      STY -- -- 84 94 -- 8C
      CPX -- E0 E4 -- -- EC
      CPY -- C0 C4 -- -- CC
      BIT -- -- 24 -- -- 2C
      JSR -- -- -- -- -- 20
      JMP -- -- -- -- -- 4C -- -- -- -- 6C
      """;

  private static final String NO_OPERAND =
      """
      BRK 00  RTI 40  RTS 60  NOP EA  PHP 08  PLP 28  PHA 48  PLA 68
      CLC 18  SEC 38  CLI 58  SEI 78  CLV B8  CLD D8  SED F8
      DEX CA  DEY 88  INX E8  INY C8  TAX AA  TAY A8  TSX BA  TXA 8A  TXS 9A  TYA 98
      """;

  private static final Instruction[] BY_OPCODE = new Instruction[256];

  static {
    for (String row : OPERANDS.split("\n")) {
      String[] cells = row.split(" ");
      for (int column = 1; column < cells.length; column++) {
        define(cells[column], cells[0], Mode.values()[column - 1]);
      }
    }
    String[] pairs = NO_OPERAND.split("\\s+");
    for (int i = 0; i < pairs.length; i += 2) {
      define(pairs[i + 1], pairs[i], Mode.IMPLIED);
    }
    // A branch is xxy10000: the flag to test, and the value that it must have.
    for (int opcode = 0x10; opcode < 0x100; opcode += 0x20) {
      BY_OPCODE[opcode] = timed(Operation.BRANCH, Mode.IMMEDIATE);
    }
  }

  /** The instruction with this opcode, or null if none is documented. */
  static Instruction of(int opcode) {
    return BY_OPCODE[opcode];
  }

  private static void define(String opcode, String operation, Mode mode) {
    if (!opcode.equals("--")) {
      BY_OPCODE[Integer.parseInt(opcode, 16)] = timed(Operation.valueOf(operation), mode);
    }
  }

  /** An instruction that writes always takes the cycle that a crossing might need. */
  private static Instruction timed(Operation operation, Mode mode) {
    boolean mayCross =
        mode == Mode.ABSOLUTE_X || mode == Mode.ABSOLUTE_Y || mode == Mode.INDIRECT_Y;
    int writing = mode.cycles + (mayCross ? 1 : 0);
    int cycles =
        switch (operation) {
          case STA, STX, STY -> writing;
          case ASL, LSR, ROL, ROR, INC, DEC -> mode == Mode.IMPLIED ? 2 : writing + 2;
          case PHA, PHP -> 3;
          case PLA, PLP -> 4;
          case JSR, RTS, RTI -> 6;
          case JMP -> mode == Mode.ABSOLUTE ? 3 : 5;
          default -> mode.cycles;
        };
    return new Instruction(operation, mode, cycles, mayCross && cycles == mode.cycles);
  }
}
