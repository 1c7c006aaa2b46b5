/** How queued keys reach programs that read the keyboard through memory. */
package tenprint.machine.input;
