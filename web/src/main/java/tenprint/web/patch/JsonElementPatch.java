package tenprint.web.patch;

import com.google.gson.JsonElement;
import org.teavm.jso.json.JSON;
import tenprint.web.JsValues;

/** Gson's own writer would bring in all its reflection. */
@Patch("com.google.gson.JsonElement")
abstract class JsonElementPatch {
  @Override
  public String toString() {
    return JSON.stringify(JsValues.toJs((JsonElement) (Object) this));
  }
}
