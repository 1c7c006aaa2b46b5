/** The framing of a WAV file, which tapes and a cell's sound share. */
package tenprint.machine.wav;
