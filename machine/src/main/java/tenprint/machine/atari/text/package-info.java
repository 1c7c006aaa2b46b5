/** ATASCII: its codes, its glyphs, and its ways to and from Unicode. */
package tenprint.machine.atari.text;
