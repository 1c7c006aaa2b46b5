/** ANTIC and GTIA: the picture and the collisions, worked out from memory when they are wanted. */
package tenprint.machine.atari.video;
