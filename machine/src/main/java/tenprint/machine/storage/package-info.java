/** Real files: the one folder that programs may see, and writes that lose nothing. */
package tenprint.machine.storage;
