package tenprint.interpreter.program;

import tenprint.interpreter.tree.Formula;

/**
 * A FOR statement, as its NEXT needs it.
 *
 * @param counter the name by which NEXT finds it
 * @param repeat steps the counter, and tells whether to go round again
 */
public record Loop(String counter, Formula repeat, Position body) {}
