/** The MEG-4 fantasy console. The methods of its parts bear the names of its API. */
package tenprint.machine.meg4;
