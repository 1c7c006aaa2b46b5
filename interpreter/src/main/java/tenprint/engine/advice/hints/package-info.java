/** Explains errors that come from typos, or from the habits of another language. */
package tenprint.engine.advice.hints;
