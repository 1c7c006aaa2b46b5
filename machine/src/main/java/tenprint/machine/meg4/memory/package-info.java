/** The MEG-4's address space, and the parts of its API that only move bytes. */
package tenprint.machine.meg4.memory;
