package tenprint.machine.atari.rom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tenprint.machine.atari.memory.Locations.FR0;
import static tenprint.machine.atari.memory.Locations.LBUFF;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import tenprint.machine.Clock;
import tenprint.machine.atari.cpu.Cpu;
import tenprint.machine.atari.cpu.Rom;
import tenprint.machine.atari.math.Bcd;
import tenprint.machine.atari.math.Decimal;
import tenprint.machine.atari.math.DecimalText;
import tenprint.machine.atari.math.MathError;
import tenprint.machine.atari.math.Powers;
import tenprint.machine.atari.memory.Memory;
import tenprint.machine.atari.text.Atascii;

/**
 * The entry points of the floating-point package. The operands are in FR0 and FR1, the result goes
 * to FR0, and the carry flag means failure.
 */
public final class FloatingPoint {
  private static final int FR1 = 224;

  /** Text is read from the address in INBUFF, at the index in CIX, and is written to LBUFF. */
  private static final int CIX = 242;

  private static final int INBUFF = 243;

  /** The address of the number that is loaded or stored. */
  private static final int FLPTR = 252;

  private final Memory memory;
  private final Rom rom;
  private final Clock clock;

  private FloatingPoint(Memory memory, Rom rom, Clock clock) {
    this.memory = memory;
    this.rom = rom;
    this.clock = clock;
  }

  public static void install(Memory memory, Rom rom, Clock clock) {
    FloatingPoint routines = new FloatingPoint(memory, rom, clock);
    routines.defineConversions();
    routines.defineArithmetic();
    routines.defineMoves();
  }

  /** Each routine has its address, and roughly the microseconds that it takes. */
  private void defineConversions() {
    rom.defineSubroutine(0xD800, this::parse); // AFP
    calculation(0xD8E6, 1000, cpu -> format()); // FASC
    calculation(0xD9AA, 1200, cpu -> setResult(memory.getWord(FR0))); // IFP
    calculation(0xD9D2, 1000, cpu -> memory.setWord(FR0, Decimal.toWord(read(FR0)))); // FPI
  }

  private void defineArithmetic() {
    operator(0xDA60, 400, Decimal::subtract); // FSUB
    operator(0xDA66, 400, Decimal::add); // FADD
    operator(0xDADB, 5000, Decimal::multiply); // FMUL
    operator(0xDB28, 10_000, Decimal::divide); // FDIV
    calculation(0xDD40, 50_000, this::polynomial); // PLYEVL
    function(0xDDC0, 105_000, Powers::exp); // EXP
    function(0xDDCC, 100_000, Powers::exp10); // EXP10
    function(0xDECD, 135_000, Powers::log); // LOG
    function(0xDED1, 125_000, Powers::log10); // LOG10
  }

  private void defineMoves() {
    rom.defineSubroutine(0xDA44, cpu -> memory.fill(FR0, Decimal.SIZE, 0)); // ZFR0
    rom.defineSubroutine(0xDA46, cpu -> memory.fill(cpu.x(), Decimal.SIZE, 0)); // ZF1
    rom.defineSubroutine(0xDD89, cpu -> copy(setPointer(cpu), FR0)); // FLD0R
    rom.defineSubroutine(0xDD8D, cpu -> copy(memory.getWord(FLPTR), FR0)); // FLD0P
    rom.defineSubroutine(0xDD98, cpu -> copy(setPointer(cpu), FR1)); // FLD1R
    rom.defineSubroutine(0xDD9C, cpu -> copy(memory.getWord(FLPTR), FR1)); // FLD1P
    rom.defineSubroutine(0xDDA7, cpu -> copy(FR0, setPointer(cpu))); // FST0R
    rom.defineSubroutine(0xDDAB, cpu -> copy(FR0, memory.getWord(FLPTR))); // FST0P
    rom.defineSubroutine(0xDDB6, cpu -> copy(FR0, FR1)); // FMOVE
  }

  private void operator(int address, int time, LongBinaryOperator operator) {
    calculation(address, time, cpu -> setResult(operator.applyAsLong(read(FR0), read(FR1))));
  }

  private void function(int address, int time, LongUnaryOperator function) {
    calculation(address, time, cpu -> setResult(function.applyAsLong(read(FR0))));
  }

  private void calculation(int address, int time, Rom.Routine routine) {
    rom.defineSubroutine(
        address,
        cpu -> {
          clock.spend(time);
          try {
            routine.run(cpu);
            cpu.setCarry(false);
          } catch (MathError error) {
            cpu.setCarry(true);
          }
        });
  }

  private void parse(Cpu cpu) {
    int start = memory.getWord(INBUFF);
    String text =
        new String(memory.bytes(), start, Math.min(0xFF, Memory.SIZE - start), ISO_8859_1);
    cpu.setCarry(true);
    DecimalText.parse(text, memory.get(CIX))
        .ifPresent(
            number -> {
              setResult(number.value());
              memory.set(CIX, number.end());
              cpu.setCarry(false);
            });
  }

  /** The last character has its top bit set. */
  private void format() {
    byte[] text = DecimalText.format(read(FR0)).getBytes(ISO_8859_1);
    text[text.length - 1] |= (byte) Atascii.INVERSE;
    memory.poke(LBUFF, text, 0, text.length);
    memory.setWord(INBUFF, LBUFF);
  }

  /** X and Y point at the coefficients, highest first, and A counts them. */
  private void polynomial(Cpu cpu) {
    int coefficients = cpu.y() << 8 | cpu.x();
    long sum = read(coefficients);
    for (int i = 1; i < cpu.a(); i++) {
      sum = Decimal.add(Decimal.multiply(sum, read(FR0)), read(coefficients + i * Decimal.SIZE));
    }
    setResult(sum);
  }

  /** Sets FLPTR from X and Y, and gives it. */
  private int setPointer(Cpu cpu) {
    memory.setWord(FLPTR, cpu.y() << 8 | cpu.x());
    return memory.getWord(FLPTR);
  }

  private void copy(int from, int to) {
    memory.move(from, to, -Decimal.SIZE);
  }

  private long read(int address) {
    return Bcd.read(memory.bytes(), Math.min(address, Memory.SIZE - Decimal.SIZE));
  }

  private void setResult(long number) {
    Bcd.write(number, memory.bytes(), FR0);
  }
}
