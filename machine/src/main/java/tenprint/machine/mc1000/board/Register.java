package tenprint.machine.mc1000.board;

import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;

/** The Z80's registers. Those of the alternate set end in 2. */
public enum Register {
  A(RegisterNames.A, 0, 0xFF),
  F(RegisterNames.F, 0, 0xFF),
  B(RegisterNames.BC, 8, 0xFF),
  C(RegisterNames.BC, 0, 0xFF),
  D(RegisterNames.DE, 8, 0xFF),
  E(RegisterNames.DE, 0, 0xFF),
  H(RegisterNames.HL, 8, 0xFF),
  L(RegisterNames.HL, 0, 0xFF),
  I(RegisterNames.I, 0, 0xFF),
  BC(RegisterNames.BC, 0, 0xFFFF),
  DE(RegisterNames.DE, 0, 0xFFFF),
  HL(RegisterNames.HL, 0, 0xFFFF),
  IX(RegisterNames.IX, 0, 0xFFFF),
  IY(RegisterNames.IY, 0, 0xFFFF),
  SP(RegisterNames.SP, 0, 0xFFFF),
  PC(RegisterNames.PC, 0, 0xFFFF),
  A2(RegisterNames.A_ALT, 0, 0xFF),
  F2(RegisterNames.F_ALT, 0, 0xFF),
  B2(RegisterNames.BC_ALT, 8, 0xFF),
  C2(RegisterNames.BC_ALT, 0, 0xFF),
  D2(RegisterNames.DE_ALT, 8, 0xFF),
  E2(RegisterNames.DE_ALT, 0, 0xFF),
  H2(RegisterNames.HL_ALT, 8, 0xFF),
  L2(RegisterNames.HL_ALT, 0, 0xFF),
  HL2(RegisterNames.HL_ALT, 0, 0xFFFF);

  final RegisterNames whole;
  final int shift;
  final int mask;

  Register(RegisterNames whole, int shift, int mask) {
    this.whole = whole;
    this.shift = shift;
    this.mask = mask;
  }

  public boolean isWord() {
    return mask > 0xFF;
  }
}
