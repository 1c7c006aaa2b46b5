/** A user's own sprites, map and sounds: bringing them into the console, and showing them. */
package tenprint.machine.meg4.art;
