/** Turns what a machine prints, draws and plays into the outputs of a cell. */
package tenprint.notebook.output;
