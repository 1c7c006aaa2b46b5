package tenprint.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A file on the class path. Unless its name starts with a slash, it lies beside its owner. */
public record Resource(Class<?> owner, String name) {
  /** One of the files that the build of {@code web} makes. */
  public static Resource web(String name) {
    return new Resource(Resource.class, "/tenprint/web/" + name);
  }

  public byte[] bytes() {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }
}
