/** The MEG-4's true-colour display, and everything that draws on it. */
package tenprint.machine.meg4.video;
