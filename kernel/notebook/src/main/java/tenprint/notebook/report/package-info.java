/** What Tenprint itself tells the user: errors, notes and tables. */
package tenprint.notebook.report;
