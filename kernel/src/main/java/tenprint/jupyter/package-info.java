/**
 * The Jupyter messaging protocol, version 5.5. It knows no BASIC: it serves any {@link
 * tenprint.jupyter.Language}, which in turn sees no socket or signature.
 */
package tenprint.jupyter;
