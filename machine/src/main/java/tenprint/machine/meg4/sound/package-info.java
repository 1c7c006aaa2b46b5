/** The MEG-4's sound: a four-channel MOD player and twelve channels of effects. */
package tenprint.machine.meg4.sound;
