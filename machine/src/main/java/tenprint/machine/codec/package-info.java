/** Decoders for ordinary pictures and sound, which several machines' files are made of. */
package tenprint.machine.codec;
