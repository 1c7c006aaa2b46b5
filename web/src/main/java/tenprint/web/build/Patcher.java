package tenprint.web.build;

import org.teavm.model.AnnotationReader;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClassRefsRenamer;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;
import tenprint.web.patch.Patch;

/** Copies the methods of each {@link Patch} into the class that it names. */
public final class Patcher implements TeaVMPlugin, ClassHolderTransformer {
  /** TeaVM finds this class as a service. */
  public Patcher() {}

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
    host.add(new OperatorFixer());
    host.add(new NullChecks());
  }

  @Override
  public void transformClass(ClassHolder target, ClassHolderTransformerContext context) {
    String name = target.getName();
    String simpleName = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    String patchName = Patch.class.getPackageName() + "." + simpleName + "Patch";
    ClassReader patch = context.getHierarchy().getClassSource().get(patchName);
    if (patch == null || !targetOf(patch).equals(name)) {
      return;
    }
    var renamer = new ClassRefsRenamer(new ReferenceCache(), n -> n.equals(patchName) ? name : n);
    for (MethodReader method : patch.getMethods()) {
      if (hasBody(method)) {
        put(renamer.rename(ModelUtils.copyMethod(method)), target, context);
      }
    }
  }

  private static String targetOf(ClassReader patch) {
    AnnotationReader annotation = patch.getAnnotations().get(Patch.class.getName());
    return annotation == null ? "" : annotation.getValue("value").getString();
  }

  private static boolean hasBody(MethodReader method) {
    return !method.getName().equals("<init>")
        && !method.hasModifier(ElementModifier.ABSTRACT)
        && !method.hasModifier(ElementModifier.NATIVE);
  }

  /** In Tenprint's own classes a patch only replaces, so that a renamed method is noticed. */
  private static void put(
      MethodHolder method, ClassHolder target, ClassHolderTransformerContext context) {
    MethodHolder old = target.getMethod(method.getDescriptor());
    if (old != null) {
      method.setLevel(old.getLevel());
      target.removeMethod(old);
    }
    target.addMethod(method);
    if (old == null && target.getName().startsWith("tenprint.")) {
      CallLocation place = new CallLocation(method.getReference());
      context
          .getDiagnostics()
          .error(place, "{{m0}} has a patch, but is gone", method.getReference());
    }
  }
}
