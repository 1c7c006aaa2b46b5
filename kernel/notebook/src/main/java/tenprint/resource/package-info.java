/** Reads the files that the jar carries. */
package tenprint.resource;
