/** The font that the MEG-4 starts with. */
package tenprint.machine.meg4.font;
