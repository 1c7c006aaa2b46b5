/** What {@code %help} knows: keywords, topics with their recipes, and words that are near. */
package tenprint.notebook.help;
