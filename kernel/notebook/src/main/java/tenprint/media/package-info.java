/**
 * Pictures, animations and sound as PNG, APNG, GIF and WAV. Only GIF uses ImageIO. The other
 * encoders are our own because ImageIO writes no APNG, and so that a cell's outputs need no desktop
 * module.
 */
package tenprint.media;
