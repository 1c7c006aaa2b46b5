/**
 * What the outside sees of a BASIC: the register of dialects, and the interpreter that each makes.
 */
package tenprint.interpreter;
