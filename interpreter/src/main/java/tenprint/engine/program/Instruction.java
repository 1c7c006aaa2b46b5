package tenprint.engine.program;

import tenprint.engine.error.Span;

/**
 * A step of a line. One statement of BASIC may lower to several.
 *
 * @param span the text that it came from
 * @param cost the microseconds that it took the original
 * @param surcharge more time, or null
 * @param opensStatement whether a statement starts here, for a trace or a debugger
 */
public record Instruction(
    Stmt stmt, Span span, int cost, Surcharge surcharge, boolean opensStatement) {}
