/** Explains errors that come from the habits of another language, and says what to write. */
package tenprint.engine.advice.hints;
