package tenprint.machine;

/**
 * A numbered picture of something that a machine holds, such as its palette.
 *
 * @param caption says what it shows, and what the numbers are for
 */
public record Chart(Picture picture, String caption) {}
