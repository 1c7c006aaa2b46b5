/** What Tenprint itself tells the user: errors, notes, tables and help pages. */
package tenprint.notebook.report;
