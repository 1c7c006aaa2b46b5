/**
 * The command line: installing the kernels, starting one, and running a program without Jupyter.
 */
package tenprint.cli;
