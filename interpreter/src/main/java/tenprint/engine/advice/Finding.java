package tenprint.engine.advice;

import tenprint.engine.error.Span;
import tenprint.engine.program.Line;

/**
 * A likely mistake.
 *
 * @param cause the same for all findings that one warning should stand for
 * @param advice what follows "In line 10, "
 * @param fault the part of the line at which it may cause an error; null for a plain warning
 */
record Finding(Role role, Line line, String cause, String advice, Span fault) {
  /** What becomes of it, with and without an error at its fault. */
  enum Role {
    /** A warning, unless the error has come and spoken for itself. */
    WARNING,
    /** A warning, or else that error's hint. */
    CAUSE,
    /** That error's hint, and otherwise nothing. */
    HINT
  }

  Finding(Line line, String cause, String advice) {
    this(Role.WARNING, line, cause, advice, null);
  }

  boolean isAt(Line failed, Span span) {
    return fault != null
        && line == failed
        && fault.start() < span.end()
        && span.start() < fault.end();
  }
}
