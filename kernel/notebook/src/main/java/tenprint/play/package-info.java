/** {@code %play}: a machine at its own speed, with a live screen, sound, keys and mouse. */
package tenprint.play;
