/** The MC1000's chips, and the memory and ports that join them. */
package tenprint.machine.mc1000.board;
