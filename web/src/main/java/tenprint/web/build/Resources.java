package tenprint.web.build;

import java.util.Collection;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Puts the shared modules' resources into the WebAssembly: fonts, help and the widget. */
public final class Resources implements ResourcesPolicy {
  /** TeaVM finds this class as a service. */
  public Resources() {}

  @Override
  public String[] supplyResources(Collection<? extends String> classNames) {
    return Inputs.read().keySet().stream()
        .filter(name -> !name.endsWith(".class"))
        .toArray(String[]::new);
  }
}
