package tenprint.notebook;

import java.util.OptionalLong;

/** What a cell's magics ask of the whole cell. */
final class Settings {
  /** The microseconds of machine time after which it pauses. */
  OptionalLong timeLimit = OptionalLong.empty();

  OptionalLong frames = OptionalLong.empty();
  boolean record;
  boolean profile;
  boolean play;

  boolean isDefault() {
    return timeLimit.isEmpty() && frames.isEmpty() && !record && !profile && !play;
  }
}
