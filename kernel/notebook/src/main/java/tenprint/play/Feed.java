package tenprint.play;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import tenprint.jupyter.Json;
import tenprint.machine.Monitor;
import tenprint.machine.Picture;
import tenprint.machine.Speaker;
import tenprint.media.Png;

/**
 * Sends the screen and the sound to the view, in numbered messages that it acknowledges. A view
 * that falls behind is sent fewer pictures, and then no sound, so nothing piles up on the way.
 */
final class Feed {
  /**
   * How many messages may be unacknowledged when a picture is sent. The view acknowledges every
   * sixth.
   */
  private static final int PICTURE_WINDOW = 12;

  private static final int SOUND_WINDOW = 60;

  /**
   * A view that acknowledges nothing gets a picture this often, as the messages before may have
   * been lost.
   */
  private static final long RETRY_NANOS = 1_000_000_000;

  private final Widget widget;
  private final Monitor monitor;
  private final Speaker speaker;
  private final Soundtrack soundtrack = new Soundtrack();
  private int sent;
  private int acknowledged;
  private long lastSent;
  private Picture shown;

  Feed(Widget widget, Monitor monitor, Speaker speaker) {
    this.widget = widget;
    this.monitor = monitor;
    this.speaker = speaker;
    speaker.catchUp();
    speaker.listen(soundtrack);
  }

  void acknowledge(int number) {
    acknowledged = Math.max(acknowledged, Math.min(number, sent));
  }

  /** Sends the screen if it has changed, and if the view can take it. */
  void offerPicture() {
    if (sent - acknowledged < PICTURE_WINDOW) {
      sendChangedPicture();
    } else if (System.nanoTime() - lastSent > RETRY_NANOS) {
      sendPicture();
    }
  }

  void sendPicture() {
    shown = null;
    sendChangedPicture();
  }

  void sendSound() {
    speaker.catchUp();
    soundtrack.take().filter(clip -> sent - acknowledged < SOUND_WINDOW).ifPresent(this::send);
  }

  void close() {
    speaker.listen(null);
  }

  private void sendChangedPicture() {
    Picture picture = monitor.picture();
    if (shown == null || !Arrays.equals(shown.pixels(), picture.pixels())) {
      shown = picture;
      send(Json.object("type", "picture"), Png.encode(picture, 1));
    }
  }

  private void send(Soundtrack.Clip clip) {
    JsonObject message = Json.object("type", "sound", "rate", clip.sampleRate());
    send(Json.with(message, "start", clip.start()), clip.samples());
  }

  private void send(JsonObject message, byte[] buffer) {
    widget.send(Json.with(message, "number", ++sent), List.of(buffer));
    lastSent = System.nanoTime();
  }
}
