/** The files that hold a MEG-4 program with its assets: PNG floppies and project ZIPs. */
package tenprint.machine.meg4.media;
