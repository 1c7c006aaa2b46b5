package tenprint.notebook.state;

import java.util.OptionalLong;

/** What a cell's magics ask of the whole cell. */
public final class Settings {
  /** The microseconds of machine time after which it pauses. */
  public OptionalLong timeLimit = OptionalLong.empty();

  public OptionalLong frames = OptionalLong.empty();
  public boolean record;
  public boolean profile;
  public boolean play;

  /** Whether all the sound is wanted, even after an interrupt. */
  public boolean keepSound;

  public boolean isDefault() {
    return timeLimit.isEmpty() && frames.isEmpty() && !record && !profile && !play;
  }
}
