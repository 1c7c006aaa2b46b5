/** Bitmap fonts, and a screen that shows nothing but text. */
package tenprint.machine.text;
