package tenprint.jupyter;

import com.google.gson.JsonObject;
import java.util.Base64;

/** A MIME bundle: one output in several formats, of which one is always plain text. */
public final class Bundle {
  private final JsonObject data;
  private final JsonObject metadata = new JsonObject();

  public Bundle(String plainText) {
    data = Json.object("text/plain", plainText);
  }

  public Bundle withHtml(String html) {
    data.addProperty("text/html", html);
    return this;
  }

  public Bundle withPng(byte[] png) {
    data.addProperty("image/png", Base64.getEncoder().encodeToString(png));
    return this;
  }

  public Bundle with(String mimeType, JsonObject form) {
    data.add(mimeType, form);
    return this;
  }

  /** The form of that MIME type, or an empty string. */
  public String form(String mimeType) {
    return Json.string(data, mimeType, "");
  }

  public JsonObject content() {
    return Json.object("data", data, "metadata", metadata);
  }
}
