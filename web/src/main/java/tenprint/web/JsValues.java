package tenprint.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Converts between Gson's trees and JavaScript's values. */
public final class JsValues {
  private JsValues() {}

  public static JSObject toJs(JsonElement json) {
    if (json instanceof JsonObject object) {
      JSMapLike<JSObject> members = JSObjects.createWithoutProto();
      object.asMap().forEach((name, member) -> members.set(name, toJs(member)));
      return members;
    } else if (json instanceof JsonArray array) {
      JSArray<JSObject> elements = new JSArray<>();
      array.forEach(element -> elements.push(toJs(element)));
      return elements;
    } else if (json instanceof JsonPrimitive primitive) {
      return toJs(primitive);
    }
    return null;
  }

  static JsonElement toJson(JSObject value) {
    return switch (kindOf(value)) {
      case "string" -> new JsonPrimitive(((JSString) value).stringValue());
      case "number" -> new JsonPrimitive(((JSNumber) value).doubleValue());
      case "boolean" -> new JsonPrimitive(((JSBoolean) value).booleanValue());
      case "array" -> toArray((JSArray<?>) value);
      case "object" -> toObject(value);
      default -> JsonNull.INSTANCE;
    };
  }

  private static JSObject toJs(JsonPrimitive primitive) {
    if (primitive.isBoolean()) {
      return JSBoolean.valueOf(primitive.getAsBoolean());
    }
    return primitive.isNumber()
        ? JSNumber.valueOf(primitive.getAsDouble())
        : JSString.valueOf(primitive.getAsString());
  }

  private static JsonArray toArray(JSArray<?> elements) {
    JsonArray array = new JsonArray();
    for (int i = 0; i < elements.getLength(); i++) {
      array.add(toJson((JSObject) elements.get(i)));
    }
    return array;
  }

  private static JsonObject toObject(JSObject members) {
    JsonObject object = new JsonObject();
    for (String name : JSObjects.getOwnPropertyNames(members)) {
      object.add(name, toJson(memberOf(members, name)));
    }
    return object;
  }

  @JSBody(
      params = {"object", "name"},
      script = "return object[name];")
  private static native JSObject memberOf(JSObject object, String name);

  @JSBody(
      params = "value",
      script = "return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;")
  private static native String kindOf(JSObject value);
}
