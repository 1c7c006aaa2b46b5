package tenprint.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.program.Line;
import tenprint.engine.program.Parse;
import tenprint.interpreter.Interpreter;
import tenprint.interpreter.Source;
import tenprint.machine.Break;
import tenprint.machine.Clock;
import tenprint.machine.storage.Folder;
import tenprint.notebook.state.Machine;
import tenprint.notebook.state.Machines;

/** Work that takes real time but no machine time: it heeds interrupts, and is not done twice. */
class LongWorkTest {
  @TempDir Path folder;

  @Test
  void aLongListingThatIsInterruptedLeavesTheOldProgram() {
    Machine machine = new Machine(Machines.require("basic64k"), new Folder(folder));
    Interpreter basic = machine.basic();
    basic.enter(Source.of("10 END"));
    String listing =
        IntStream.range(1, 3000).mapToObj(n -> n + " A=1\n").collect(Collectors.joining());
    machine.peripherals().clock().stop(Break.Reason.INTERRUPT);
    assertThatThrownBy(() -> basic.runProgram(Source.of(listing))).isInstanceOf(Break.class);
    assertThat(basic.save("p.bas")).asString().isEqualTo("10 END\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic64k", "mc1000", "ossint"})
  void aHugeLineThatIsInterruptedIsLeftUnparsed(String name) {
    Machine machine = new Machine(Machines.require(name), new Folder(folder));
    NumberedBasic basic = (NumberedBasic) machine.basic();
    Line line = basic.program().put(10, "A=1" + "+1".repeat(5000), Line.Origin.NONE);
    machine.peripherals().clock().stop(Break.Reason.INTERRUPT);
    assertThatThrownBy(line::parse).isInstanceOf(Break.class);
    assertThat(line.isParsed()).isFalse();
  }

  @Test
  void anAtariListingIsStoredWholeButUnparsedOnceAnInterruptWaits() {
    Machine machine = new Machine(Machines.require("ossint"), new Folder(folder));
    NumberedBasic basic = (NumberedBasic) machine.basic();
    machine.peripherals().clock().stop(Break.Reason.INTERRUPT);
    basic.enter(Source.of("10 A=1\n20 B=2"));
    assertThat(basic.program().lines()).hasSize(2).noneMatch(Line::isParsed);
  }

  @Test
  void aCellThatIsInterruptedBeforeItStartsKeepsItsOldLines() {
    Client client = new Client(Machines.require("basic64k"), folder);
    client.run("10 PRINT 1", "edited");
    client.run("20 PRINT 2", "deleted");
    client.interrupt();
    assertThat(client.run("30 PRINT 3", "edited", "deleted"))
        .isEqualTo("<Removed 1 line that no cell holds any more.>!Interrupted");
    assertThat(client.run("LIST")).isEqualTo("10 PRINT 1\n");
  }

  @Test
  void aMachineWithQuickStatementsPollsOften() {
    Clock clock =
        new Machine(Machines.require("basic64k"), new Folder(folder)).peripherals().clock();
    clock.poll();
    clock.spend(Clock.SECOND / 10);
    assertThat(clock.due()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"basic64k", "mc1000", "ossint", "bootbasic"})
  void aLineThatIsTypedAgainKeepsItsParseAndTakesItsNewPlace(String name) {
    Client client = new Client(Machines.require(name), folder);
    client.run("10 PRINT 1\n20 PRINT 2\nRUN", "old");
    NumberedBasic basic = (NumberedBasic) client.notebook.machine().basic();
    Parse parse = basic.program().line(10).parse();
    assertThat(client.run("20 PRINT 3\n10 PRINT 1\nRUN", "new", "other").replace(" ", ""))
        .isEqualTo("1\n3\n");
    assertThat(basic.program().line(10).parse()).isSameAs(parse);
    assertThat(basic.line(10).orElseThrow().row()).isEqualTo(2);
    assertThat(client.run("RUN", "last", "old").replace(" ", "")).startsWith("1\n3\n");
  }
}
