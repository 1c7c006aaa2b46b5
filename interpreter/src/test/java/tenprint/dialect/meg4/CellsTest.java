package tenprint.dialect.meg4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.interpreter.Binding;
import tenprint.interpreter.Observer;
import tenprint.interpreter.Place;
import tenprint.interpreter.Source;
import tenprint.machine.Break;
import tenprint.machine.Clock;

/** What passes from cell to cell, and how a paused one goes on. */
class CellsTest extends Meg4Test {
  @ParameterizedTest
  @ValueSource(strings = {"PRINT nothing", "DIM huge(147000)"})
  void aCompileErrorChangesNothing(String fault) {
    run("DIM a(1000)|a(2) = 5|FUNCTION f()|RETURN 1|END FUNCTION|DATA 7");
    List<String> before = describe(computer.basic.bindings());
    fail("fresh = 1|DIM a(2000)|FUNCTION f(x)|RETURN 2|END FUNCTION|DATA 8|" + fault);
    assertThat(describe(computer.basic.bindings())).isEqualTo(before);
    assertThat(run("READ d|PRINT a(2); f(); d; malloc%(580000) > 0")).isEqualTo("5 1 7 1");
  }

  @Test
  void earlierRoutinesFollowANameThatGetsItsMeaningBack() {
    run("DIM a(3)|FUNCTION f()|RETURN 1|END FUNCTION|SUB show|PRINT a(2); f()|END SUB");
    run("DIM f(3)|SUB a|END SUB");
    assertThat(run("DIM a(5)|a(2) = 7|FUNCTION f()|RETURN 2|END FUNCTION|show()")).isEqualTo("7 2");
  }

  @Test
  void aCellWithALargeArrayCanRunAgain() {
    run("DIM a(140000)|a(9) = 1");
    assertThat(run("DIM a(140000)|PRINT a(9)")).isEqualTo("0");
  }

  @Test
  void earlierRoutinesFollowLaterDefinitions() {
    run("DIM a(2)|SUB show(n%)|END SUB|SUB main|a(5) = 2.5|show(a(5))|END SUB");
    assertThat(run("DIM a(5)|SUB show(x)|PRINT x|END SUB|main()")).isEqualTo("2.5");
  }

  @Test
  void aCallThatNoLongerFitsIsAnError() {
    run("DIM a(2)|SUB s(n)|END SUB|SUB main|s(1)|a(1) = 1|END SUB");
    assertThat(error("SUB s(a$)|END SUB|main()")).isEqualTo("Bad argument type");
    assertThat(error("SUB s|END SUB|main()")).isEqualTo("Bad number of arguments");
    assertThat(fail("SUB s(n)|END SUB|DIM a(2, 2)|main()").hint().orElseThrow())
        .contains("another meaning");
  }

  @Test
  void aVariableCanBecomeAnArray() {
    run("a = 1");
    assertThat(run("DIM a(2)|a(1) = 3|PRINT a(1); PEEK(@a(1) + 3)")).isEqualTo("3 64");
  }

  @Test
  void aLocalStaysLocal() {
    run("SUB s|i = 9|END SUB");
    assertThat(run("i = 1|s()|PRINT i")).isEqualTo("1");
  }

  @Test
  void anErrorClosesEveryCallAndFreesItsMemory() {
    assertThat(error("SUB s(x)|s(@x)|END SUB|s(0)")).isEqualTo("Too many recursions");
    assertThat(computer.basic.callStack()).hasSize(1);
    assertThat(run("PRINT malloc%(589000) > 0")).isEqualTo("1");
  }

  @Test
  void dataLastsUntilAnotherCellHasSome() {
    run("DATA 1, 2|READ a");
    assertThat(run("READ a|PRINT a")).isEqualTo("2");
    assertThat(run("DATA 9|READ a|PRINT a")).isEqualTo("9");
  }

  @Test
  void aProgramReplacesTheGlobalsButNotTheScreen() {
    run("DIM a(140000)|old = 1|DATA 1|cls(5)");
    computer.basic.runProgram(Source.of(lines("DIM b(140000)")));
    assertThat(computer.basic.bindings()).extracting(Binding::name).containsExactly("b");
    assertThat(error("READ x")).isEqualTo("READ command without DATA");
    assertThat(run("PRINT pget!(200, 100)")).isEqualTo("5");
  }

  @Test
  void aDeletedCellCanBeCollected() {
    String origin = new String("old");
    WeakReference<String> old = new WeakReference<>(origin);
    computer.basic.enter(new Source(origin, 1, lines("n = 1|DIM a|SUB s|END SUB|s()")));
    origin = null;
    run("SUB s|END SUB|s()");
    computer.basic.retract("old", "");
    System.gc();
    assertThat(old.get()).isNull();
  }

  @Test
  void theLoopRunsSixtyFramesASecondAsAnAnimation() {
    List<Long> starts = new ArrayList<>();
    computer
        .peripherals
        .monitor()
        .onAnimation(() -> starts.add(computer.peripherals.clock().now()));
    run("n = 0|SUB loop|n = n + 1|t = TIME|END SUB|t = 0");
    assertThat(run("PRINT n; t")).isEqualTo("120 2000");
    assertThat(starts).containsExactly(16_667L);
  }

  @Test
  void aSlowFrameIsNotSeenHalfDrawn() {
    Set<Integer> seen = new HashSet<>();
    computer.peripherals.clock().every(Clock.MILLISECOND, () -> seen.add(picture().at(0, 0)));
    run("%frames 3|SUB loop|cls(5)|FOR i = 1 TO 50000|NEXT|cls(255)|END SUB");
    assertThat(seen).containsExactlyInAnyOrder(0, 0xFFFFFF);
  }

  @Test
  void aStatementTakesTenMicroseconds() {
    run("DIM a|SUB s|END SUB|x = 1|PRINT x; x ' two statements");
    assertThat(computer.peripherals.clock().now()).isEqualTo(20);
  }

  @Test
  void aLineThatJumpsToItselfEndsTheCell() {
    run("wait:||GOTO wait");
    assertThat(computer.notes).singleElement().asString().contains("jumps to itself");
  }

  @Test
  void contGoesOnInsideNestedSubs() {
    String dive =
        "SUB dive(d)|FOR i = 1 TO 200000|NEXT|IF d = 0 THEN up|dive(d - 1)|up: PRINT d;|END SUB|";
    assertThat(run("%seconds 0.5|" + dive + "dive(4)|PRINT \"!\";|SUB setup|PRINT \"s\"|END SUB"))
        .isEmpty();
    assertThat(computer.outcome.pause().orElseThrow().place().orElseThrow().text())
        .isEqualTo("NEXT");
    run("dive(0)");
    assertThat(run("%seconds 0.2|CONT")).isEmpty();
    assertThat(run("cont")).isEqualTo("0 1 2 3 4!s");
    assertThat(computer.basic.continueCommand()).isEmpty();
  }

  @Test
  void contRunsTheFramesThatAreLeft() {
    run("%seconds 1|n = 0|SUB loop|n = n + 1|END SUB");
    assertThat(computer.basic.continueCommand()).contains("CONT");
    run("CONT");
    assertThat(run("PRINT n")).isEqualTo("120");
  }

  @Test
  void aFunctionCannotGoOnButTheNextFrameCan() {
    run("%seconds 0.1|FUNCTION slow()|delay(500)|RETURN 1|END FUNCTION|n = slow()");
    assertThat(computer.basic.continueCommand()).isEmpty();
    run("%frames 3|%seconds 0.1|SUB loop|n = n + slow()|END SUB");
    run("CONT");
    assertThat(run("PRINT n")).isEqualTo("2");
  }

  @Test
  void bindingsShowEveryKind() {
    run(
        "x = 0.1|b! = 3|s$ = \"é\\n\\\"\"|DIM w#(0 TO 1)|w#(1) = 9|FUNCTION f%(a, b$)|RETURN 1|END FUNCTION");
    assertThat(describe(computer.basic.bindings()))
        .containsExactlyInAnyOrder(
            "x float 0.1",
            "b! byte 3",
            "s$ string \"é\\n\\\"\"",
            "w# word (0 to 1)",
            "f% integer function FUNCTION f%(a, b$)");
    assertThat(describe(computer.basic.lookUp("w#").get(0).elements().toList()))
        .containsExactly("w#(0) word 0", "w#(1) word 9");
    assertThat(computer.basic.lookUp("X")).isEmpty();
    assertThat(computer.basic.evaluate("f%(x, s$) + 1 / 2.0")).isEqualTo("1.5");
  }

  @Test
  void theDebuggerSeesEachCallsLocals() {
    List<String> seen = new ArrayList<>();
    computer.basic.observe(
        new Observer() {
          @Override
          public void before(Place place, boolean startsLine, int depth) {}

          @Override
          public void breakpoint(Place place) {
            computer
                .basic
                .callStack()
                .forEach(
                    scope ->
                        seen.add(scope.name() + scope.place().row() + describe(scope.locals())));
            seen.add(computer.basic.evaluate("n% + g"));
          }
        });
    run("SUB s(n%)|IF n% = 1 THEN bottom|s(n% - 1)|RETURN|bottom: DEBUG|END SUB|g = 10|s(2)");
    assertThat(seen).containsExactly("s5[n% integer 1]", "s3[n% integer 2]", "cell8[]", "11");
  }

  @Test
  void aConsoleWaitsForOpenBlocks() {
    assertThat(Stream.of("SUB s", "FOR i = 1 TO 2|IF i THEN|END IF", "a: IF 1 THEN ' why"))
        .noneMatch(text -> computer.basic.isComplete(lines(text)));
    assertThat(Stream.of("", "SUB s|END|END SUB", "IF 1 THEN END", "NEXT"))
        .allMatch(text -> computer.basic.isComplete(lines(text)));
  }

  @Test
  void aCellCanBeInterruptedWhileItIsCompiled() {
    computer.peripherals.clock().stop(Break.Reason.INTERRUPT);
    assertThatThrownBy(() -> run("fresh = 1")).isInstanceOf(Break.class);
    assertThat(computer.basic.bindings()).isEmpty();
  }

  @Test
  void aLoopOfArithmeticPollsManyTimesASecond() {
    run("FOR i = 1 TO 12345|NEXT");
    assertThat((long) computer.peripherals.clock().borrow()).isLessThan(Clock.SECOND / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = val(\"1\")", "s$ = str$(1)", "s$ = sprintf$(\"%f\", 1)"})
  void aPollFollowsSlowWorkOnStrings(String statement) {
    run("%seconds 0.000005|" + statement + "|n = 1");
    assertThat(run("PRINT n")).isEqualTo("0");
  }

  @Test
  void roomThatIsInPiecesIsSaidToBe() {
    run("DIM a(80000)|x = 1");
    assertThat(fail("DIM a(90000)").hint().orElseThrow()).contains("one piece", "%%program");
    assertThat(fail("DIM a(150000)").hint().orElseThrow()).contains("576 KiB");
  }

  private static List<String> describe(List<Binding> bindings) {
    return bindings.stream()
        .map(each -> each.name() + " " + each.type() + " " + each.value())
        .toList();
  }
}
