/**
 * Runs the tree in plain Java, with a small object for each node. This defines what the tree means,
 * and the compiler must agree with it.
 */
package tenprint.engine.evaluator;
