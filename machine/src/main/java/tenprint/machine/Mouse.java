package tenprint.machine;

/** Where a person's pointer is on the picture, in its own pixels, and what is pressed. */
public final class Mouse {
  public static final int LEFT = 1;
  public static final int MIDDLE = 2;
  public static final int RIGHT = 4;

  private Listener listener = (x, y, buttons) -> {};

  /** A machine's mouse port. */
  public interface Listener {
    void moved(int x, int y, int buttons);
  }

  public void connect(Listener listener) {
    this.listener = listener;
  }

  public void move(int x, int y, int buttons) {
    listener.moved(x, y, buttons);
  }
}
