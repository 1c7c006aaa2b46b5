/** {@code %expect}: what a teacher's checks ask, and the rules for a cell that has some. */
package tenprint.notebook.check;
