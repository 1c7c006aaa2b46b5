package tenprint;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Dialects;

/** The rules between modules and packages. */
class ArchitectureTest {
  private static final String MACHINE = "tenprint.machine..";
  private static final String INTERPRETER = "tenprint.(interpreter|engine|library|dialect)..";
  private static final String FILE_FRAMING = "tenprint.machine.(png|wav)";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tenprint");

  @Test
  void theHardwareKnowsNoBasic() {
    keepTo(MACHINE, MACHINE);
  }

  /** The register names every dialect, and each of those implements an interface beside it. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES.that(not(belongTo(type(Dialects.class)))));
  }

  @Test
  void theInterpreterKnowsNoJupyter() {
    keepTo(INTERPRETER, INTERPRETER, MACHINE);
  }

  @Test
  void theEngineKnowsNoLibrary() {
    keepTo("tenprint.engine..", "tenprint.engine..", "tenprint.interpreter", MACHINE);
  }

  @Test
  void theProtocolKnowsNoBasic() {
    keepTo("tenprint.jupyter..", "tenprint.jupyter..");
  }

  @Test
  void theEncodersKnowOnlyThePeripherals() {
    keepTo("tenprint.media", "tenprint.media", "tenprint.machine", FILE_FRAMING);
  }

  @Test
  void theKernelSeesOnlyTheFacesOfTheOtherModules() {
    noClasses()
        .that()
        .resideOutsideOfPackages(MACHINE, INTERPRETER)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(MACHINE, INTERPRETER)
                .and(
                    not(
                        resideInAnyPackage(
                            "tenprint.interpreter",
                            "tenprint.machine",
                            "tenprint.machine.storage",
                            "tenprint.engine.spelling",
                            FILE_FRAMING))))
        .check(CLASSES);
  }

  @Test
  void onlyTheEncodersAndTheHardwareFrameFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackages(MACHINE, "tenprint.media")
        .should()
        .dependOnClassesThat(resideInAPackage(FILE_FRAMING))
        .check(CLASSES);
  }

  @Test
  void onlyTheRegisterKnowsADialect() {
    for (Dialect dialect : Dialects.all()) {
      String own = dialect.getClass().getPackageName() + "..";
      noClasses()
          .that()
          .resideOutsideOfPackage(own)
          .and()
          .doNotBelongToAnyOf(Dialects.class)
          .should()
          .dependOnClassesThat(resideInAPackage(own))
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheWireTouchesSockets() {
    noClasses()
        .that()
        .resideOutsideOfPackage("tenprint.jupyter.wire")
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.zeromq..", "zmq.."))
        .check(CLASSES);
  }

  private static void keepTo(String user, String... allowed) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat(resideInAPackage("tenprint..").and(not(resideInAnyPackage(allowed))))
        .check(CLASSES);
  }
}
