package tenprint.engine.syntax;

import java.util.List;

/**
 * A line as it was written, in a form that is the same for every dialect. Its instructions say what
 * it does; this keeps the words, for warnings. It is among the declarations of the line's parse.
 *
 * @param statements in order. Those after a THEN follow their IF, and are not inside it.
 */
public record SyntaxTree(List<Node> statements) {}
