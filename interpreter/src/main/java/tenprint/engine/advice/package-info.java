/** Reviews what a cell stored and ran, and warns of legal code that is almost surely a mistake. */
package tenprint.engine.advice;
