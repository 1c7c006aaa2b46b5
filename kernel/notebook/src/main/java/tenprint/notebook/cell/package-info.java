/** Runs a cell: its magics and its BASIC, in order. */
package tenprint.notebook.cell;
