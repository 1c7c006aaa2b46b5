/** Draws the numbered pictures of a machine's colours, characters and sprites. */
package tenprint.machine.chart;
