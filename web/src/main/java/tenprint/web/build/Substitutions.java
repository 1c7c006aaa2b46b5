package tenprint.web.build;

import java.util.List;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** The classes in whose place TeaVM compiles those of the same name in {@code substitute}. */
public final class Substitutions implements SubstitutionPolicy {
  private static final List<String> CLASSES =
      List.of(
          "java.nio.channels.Channels",
          "java.nio.channels.FileChannel",
          "java.text.Normalizer",
          "java.util.HexFormat",
          "java.util.StringJoiner",
          "java.util.concurrent.ConcurrentLinkedQueue",
          "java.util.concurrent.locks.LockSupport",
          "tenprint.engine.basic.HeapGuard",
          "tenprint.engine.compiler.BytecodeCompiler",
          "tenprint.engine.evaluator.Stacks",
          "tenprint.machine.Scheduler",
          "tenprint.machine.codec.ImageDecoder",
          "tenprint.machine.codec.XmlDecoder",
          "tenprint.machine.meg4.memory.LittleEndian",
          "tenprint.media.GifWriter",
          "tenprint.notebook.cell.GameExport",
          "tenprint.notebook.output.Ticker");

  /** TeaVM finds this class as a service. */
  public Substitutions() {}

  @Override
  public void contribute(SubstitutionSink sink) {
    for (String replaced : CLASSES) {
      sink.selectClasses(name -> name.equals(replaced) || name.startsWith(replaced + "$"))
          .replacePackage(
              replaced.substring(0, replaced.lastIndexOf('.')), "tenprint.web.substitute");
    }
  }
}
