package tenprint.dialect.gwbasic.files;

/**
 * A path whose directories have been found.
 *
 * @param directory the storage's name for it, with a slash after it; empty for the root
 * @param name the last part as it was written, which may have wildcards
 */
record DosPath(String directory, String name) {}
