/** A running machine, with the input queues, settings and files that magics act on. */
package tenprint.notebook.state;
