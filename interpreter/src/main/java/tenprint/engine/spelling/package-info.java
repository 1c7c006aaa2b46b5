/** Guesses at mistyped words, for hints and for {@code %help}. */
package tenprint.engine.spelling;
