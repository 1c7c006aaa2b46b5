/**
 * The CCE MC1000 without its BASIC: {@link tenprint.machine.mc1000.Mc1000} gives the parts. This
 * package is the firmware, written anew in Java; the chips that it drives are in {@code board}.
 */
package tenprint.machine.mc1000;
