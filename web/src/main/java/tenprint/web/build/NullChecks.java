package tenprint.web.build;

import java.util.regex.Pattern;
import org.teavm.interop.Unmanaged;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;

/**
 * Spares the evaluator's inner loop TeaVM's tests for null, which keep even a getter from being
 * inlined. A null there is a trap, and the page then starts a new machine.
 */
final class NullChecks implements ClassHolderTransformer {
  private static final Pattern UNCHECKED =
      Pattern.compile(
          "tenprint\\.(.*Ops|machine\\.Clock|engine\\.(evaluator\\..*|tree\\.(Closure|Formula|Operation)"
              + "|program\\.(Position|Instruction|Loop)|runtime\\.(Executor|ControlStack|ArrayVariable)))");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (UNCHECKED.matcher(type.getName()).matches()) {
      type.getAnnotations().add(new AnnotationHolder(Unmanaged.class.getName()));
    }
  }
}
