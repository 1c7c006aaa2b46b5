/**
 * What a language sees of Jupyter: it implements {@link tenprint.jupyter.Language}, and each
 * running cell gets a {@link tenprint.jupyter.Frontend}. The packages below this one speak version
 * 5.5 of the messaging protocol. None of them knows any BASIC.
 */
package tenprint.jupyter;
