/** The kernel as a process: its helper threads, SIGINT and its parent process. */
package tenprint.jupyter.process;
