package tenprint.web.patch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import tenprint.web.Worker;

/** There is no jar to name the release, so Maven writes it into a resource. */
@Patch("java.lang.Package")
abstract class PackagePatch {
  public String getImplementationVersion() throws IOException {
    try (InputStream in = Worker.class.getResourceAsStream("version.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }
}
