/** BASIC in a notebook: the rules of a cell, its magics and outputs, and help while typing. */
package tenprint.notebook;
