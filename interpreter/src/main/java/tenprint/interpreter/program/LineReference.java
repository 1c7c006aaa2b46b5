package tenprint.interpreter.program;

import tenprint.interpreter.error.Span;

/** A line number that a statement spells out, and where. */
public record LineReference(int number, Span span) {}
