/** POKEY's four voices. */
package tenprint.machine.atari.sound;
