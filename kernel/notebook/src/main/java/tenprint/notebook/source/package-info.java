/** The text of cells: its split into BASIC and magics, and the edits since a cell last ran. */
package tenprint.notebook.source;
