/** The operating system: its channels and devices. It keeps its state where the original does. */
package tenprint.machine.atari.os;
