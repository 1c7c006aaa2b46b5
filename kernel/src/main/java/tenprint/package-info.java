/** Tenprint: a Jupyter kernel that gives each notebook a retro BASIC machine. */
package tenprint;
