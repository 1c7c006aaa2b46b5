/** The rules for warnings that the Atari's BASICs share. */
package tenprint.library.atari.advice;
