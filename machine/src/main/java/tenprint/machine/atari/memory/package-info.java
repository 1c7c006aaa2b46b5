/** The address space, its named locations, and those that follow the television's frames. */
package tenprint.machine.atari.memory;
