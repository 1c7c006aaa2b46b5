package tenprint.web.build;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tenprint's classes and resources on the class path, from which the engine is compiled. */
final class Inputs {
  /** The pages' scripts, and the engine itself, are bundled here too, but do not go into it. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("tenprint/web/(?!widget\\.|version\\.txt|.*\\.class$).*");

  private Inputs() {}

  /** Each file's content, by its name as a resource. */
  static SortedMap<String, byte[]> read() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      for (URL url : Collections.list(Inputs.class.getClassLoader().getResources("tenprint"))) {
        URI folder = url.toURI();
        if (folder.getScheme().equals("jar")) {
          try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of())) {
            add(jar.getPath("/tenprint"), files);
          }
        } else {
          add(Path.of(folder), files);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return files;
  }

  private static void add(Path folder, Map<String, byte[]> files) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        String name = folder.getParent().relativize(file).toString().replace('\\', '/');
        if (!LEFT_OUT.matcher(name).matches()) {
          files.put(name, Files.readAllBytes(file));
        }
      }
    }
  }
}
