/**
 * Pictures, animations and sound as PNG, APNG and WAV. The encoders are our own because ImageIO
 * writes no APNG, and so that Tenprint runs on a Java without the desktop module.
 */
package tenprint.media;
