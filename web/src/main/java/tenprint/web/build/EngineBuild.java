package tenprint.web.build;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles the engine to {@code engine.wasm.gz}, unless nothing has changed. Maven runs this. */
public final class EngineBuild {
  private static final String WASM = "engine.wasm";

  private EngineBuild() {}

  /** Every page carries the result, so it is worth the slowest compression. */
  private static final class TightGzip extends GZIPOutputStream {
    TightGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }

  /** The arguments are a folder to work in, and then the folders that get the result. */
  public static void main(String[] args)
      throws IOException, NoSuchAlgorithmException, TeaVMToolException {
    Path work = Files.createDirectories(Path.of(args[0]));
    Path stamp = work.resolve("inputs.sha256");
    String digest = digest();
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(digest)) {
      Files.deleteIfExists(stamp);
      if (!compile(work)) {
        System.err.println("TeaVM cannot compile this code. See \"Porting\" in docs/browser.md.");
        System.exit(1);
      }
      Files.writeString(stamp, digest);
    }
    for (String folder : Arrays.copyOfRange(args, 1, args.length)) {
      gzip(work.resolve(WASM), Files.createDirectories(Path.of(folder)).resolve(WASM + ".gz"));
    }
  }

  /** The class path names the libraries' versions. */
  private static String digest() throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update(System.getProperty("java.class.path").getBytes(StandardCharsets.UTF_8));
    Inputs.read()
        .forEach(
            (name, content) -> {
              digest.update(name.getBytes(StandardCharsets.UTF_8));
              digest.update(content);
            });
    return HexFormat.of().formatHex(digest.digest());
  }

  private static boolean compile(Path folder) throws TeaVMToolException {
    TeaVMTool teavm = new TeaVMTool();
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator);
    teavm.setClassPath(Stream.of(classPath).map(File::new).toList());
    teavm.setMainClass("tenprint.web.Worker");
    teavm.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    teavm.setTargetDirectory(folder.toFile());
    teavm.setTargetFileName(WASM);
    teavm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    // A bad index, cast or null is then an exception, as on the JVM, and not a trap.
    teavm.setStrict(true);
    teavm.setObfuscated(true);
    teavm.setAssertionsRemoved(true);
    teavm.generate();
    TeaVMProblemRenderer.describeProblems(
        teavm.getDependencyInfo().getCallGraph(),
        teavm.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    return teavm.getProblemProvider().getSevereProblems().isEmpty();
  }

  private static void gzip(Path file, Path packed) throws IOException {
    try (OutputStream out = new TightGzip(Files.newOutputStream(packed))) {
      Files.copy(file, out);
    }
  }
}
