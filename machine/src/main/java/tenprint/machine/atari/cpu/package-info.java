/** The 6502, and the way that BASIC calls machine code. */
package tenprint.machine.atari.cpu;
