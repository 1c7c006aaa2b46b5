/**
 * BASIC as a Jupyter language. {@link tenprint.notebook.Notebook} passes each request to one of the
 * packages below this one.
 */
package tenprint.notebook;
