package tenprint.web.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class whose methods go into another class, in place of any with the same signatures. The
 * patch for {@code Foo} is named {@code FooPatch}. Its fields, and its abstract and native methods,
 * stand for the other class's own. It can hold no lambda, as TeaVM has expanded those by then.
 */
@Target(ElementType.TYPE)
public @interface Patch {
  /** The binary name of the class to patch. */
  String value();
}
