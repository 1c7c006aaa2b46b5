package tenprint.library.atari.keywords;

import static tenprint.machine.atari.memory.Locations.LBUFF;

import tenprint.engine.syntax.Keyword;
import tenprint.engine.tree.Callable;
import tenprint.engine.tree.Expr;
import tenprint.engine.tree.Pure;
import tenprint.library.atari.syntax.FamilyParser;
import tenprint.library.atari.values.Errors;
import tenprint.library.atari.values.Text;
import tenprint.machine.atari.memory.Memory;

/** The keywords that read and write memory. An address may be signed or unsigned. */
public final class MemoryKeywords {
  private static final int LBUFF_SIZE = 128;

  private final Memory memory;

  MemoryKeywords(Memory memory) {
    this.memory = memory;
  }

  @Keyword(
      syntax = "PEEK(address)",
      help =
          "The byte at an address. Location 20 counts sixtieths of a second, 764 holds the waiting key, and 53279 START, SELECT and OPTION.",
      example = "PRINT PEEK(710)")
  public int peek(int address) {
    return memory.peek(address);
  }

  @Keyword(
      syntax = "POKE address,byte",
      help = "Puts a number from 0 to 255 at an address. 1536 to 1791 are free for your own use.",
      example = "POKE 710,52:POKE 752,1:PRINT \"RED, WITH NO CURSOR\"")
  public void poke(int address, int value) {
    memory.poke(address, Errors.upTo(0xFF, value, "A byte"));
  }

  @Keyword(
      syntax = "ADR(string)",
      help = "The address of a string's first character.",
      example = "DIM A$(3):A$=\"CAT\":POKE ADR(A$),66:PRINT A$")
  Expr adr(FamilyParser parser) {
    parser.expect("(");
    Expr text = parser.convert(parser.bracketed(), Text.class);
    return text instanceof Expr.Constant
        ? parser.literalAddress(text)
        : MemoryKeywordsOps.address(this, text);
  }

  /**
   * A string's address. A function's result is copied to LBUFF, where the next one overwrites it.
   */
  @Pure
  @Callable
  public int address(Text text) {
    if (text.isIn(memory)) {
      return (short) text.start();
    }
    System.arraycopy(
        text.bytes(), text.start(), memory.bytes(), LBUFF, Math.min(text.length(), LBUFF_SIZE));
    return LBUFF;
  }
}
