package tenprint.web;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.runtime.fs.VirtualFileSystemProvider;
import tenprint.jupyter.Json;
import tenprint.machine.StorageFault;

/** The page's files, by absolute paths. Each operation waits for the page to do it. */
public final class PageFiles {
  /** One SAVE examines the same few paths a dozen times, and asking the page is slow. */
  private static final Map<String, JsonObject> ENTRIES = new HashMap<>();

  private PageFiles() {}

  /** Puts the page's files behind {@code java.nio.file}, and gives the path of a folder there. */
  static Path mount(String folder) {
    VirtualFileSystemProvider.setInstance(new PageFileSystem());
    return Path.of("/" + folder);
  }

  /** The user may have changed files since they were last examined. */
  static void forgetEntries() {
    ENTRIES.clear();
  }

  /** The {@code Entry} of {@code files.ts}. It is empty if nothing has that path. */
  static JsonObject stat(String path) {
    return ENTRIES.computeIfAbsent(path, unknown -> Json.child(ask("stat", path), "result"));
  }

  static List<String> list(String folder) {
    List<String> names = new ArrayList<>();
    for (JsonObject entry : Json.children(ask("list", folder), "result")) {
      String name = Json.string(entry, "name", "");
      ENTRIES.put(Path.of(folder, name).toString(), entry);
      names.add(name);
    }
    return names;
  }

  public static byte[] read(String path) {
    ask("read", path);
    return Page.receivedBytes();
  }

  public static void write(String path, byte[] content) {
    ENTRIES.remove(path);
    ask("write", path, content);
  }

  static void makeFolder(String path) {
    ENTRIES.remove(path);
    ask("makeFolder", path);
  }

  static void remove(String path) {
    ENTRIES.remove(path);
    ask("remove", path);
  }

  private static JsonObject ask(String operation, String path, byte[]... content) {
    Page.send(
        Json.object("type", "file", "operation", operation, "path", path.substring(1)),
        List.of(content));
    JsonObject reply = EventLoop.next("file");
    if (reply.has("failure")) {
      String name = path.substring(path.lastIndexOf('/') + 1);
      throw new StorageFault(
          StorageFault.Kind.FAILED,
          "The browser failed at \"" + name + "\": " + Json.string(reply, "failure", "") + ".");
    }
    return reply;
  }
}
