package tenprint.jupyter;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;

/** Builds and reads Gson's trees, which unlike its maps keep integers whole and escape no HTML. */
public final class Json {
  private Json() {}

  /** An object from alternating names and values. A value is a tree, a list or a primitive. */
  public static JsonObject object(Object... namesAndValues) {
    return with(new JsonObject(), namesAndValues);
  }

  public static JsonObject with(JsonObject object, Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add((String) namesAndValues[i], tree(namesAndValues[i + 1]));
    }
    return object;
  }

  public static String string(JsonObject object, String name, String otherwise) {
    return object.get(name) instanceof JsonPrimitive value && value.isString()
        ? value.getAsString()
        : otherwise;
  }

  public static int integer(JsonObject object, String name, int otherwise) {
    return object.get(name) instanceof JsonPrimitive value && value.isNumber()
        ? (int) value.getAsDouble()
        : otherwise;
  }

  public static boolean flag(JsonObject object, String name, boolean otherwise) {
    return object.get(name) instanceof JsonPrimitive value && value.isBoolean()
        ? value.getAsBoolean()
        : otherwise;
  }

  public static JsonObject child(JsonObject object, String name) {
    return object.get(name) instanceof JsonObject child ? child : new JsonObject();
  }

  /** The objects in an array. */
  public static List<JsonObject> children(JsonObject object, String name) {
    return object.get(name) instanceof JsonArray array
        ? array.asList().stream()
            .filter(JsonElement::isJsonObject)
            .map(JsonElement::getAsJsonObject)
            .toList()
        : List.of();
  }

  public static List<String> strings(JsonObject object, String name) {
    List<String> strings = new ArrayList<>();
    if (object.get(name) instanceof JsonArray array) {
      for (JsonElement element : array) {
        if (element.isJsonPrimitive()) {
          strings.add(element.getAsString());
        }
      }
    }
    return strings;
  }

  private static JsonElement tree(Object value) {
    if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(element -> array.add(tree(element)));
      return array;
    }
    return value == null ? JsonNull.INSTANCE : (JsonElement) value;
  }
}
