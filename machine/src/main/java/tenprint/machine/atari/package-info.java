/** An NTSC Atari 800XL, with everything but its BASIC. */
package tenprint.machine.atari;
