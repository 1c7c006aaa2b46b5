/** The keyboard, the console keys and the controllers. */
package tenprint.machine.atari.input;
