package tenprint.dialect.gwbasic;

import java.util.ArrayList;
import java.util.List;
import tenprint.dialect.gwbasic.files.Disk;
import tenprint.dialect.gwbasic.files.OpenFiles;
import tenprint.dialect.gwbasic.files.Output;
import tenprint.dialect.gwbasic.files.PrinterOutput;
import tenprint.dialect.gwbasic.files.ScreenOutput;
import tenprint.dialect.gwbasic.keywords.AbsentKeywords;
import tenprint.dialect.gwbasic.keywords.AbsentKeywordsOps;
import tenprint.dialect.gwbasic.keywords.ChainKeywords;
import tenprint.dialect.gwbasic.keywords.ChainKeywordsOps;
import tenprint.dialect.gwbasic.keywords.DataKeywords;
import tenprint.dialect.gwbasic.keywords.EditingKeywords;
import tenprint.dialect.gwbasic.keywords.ErrorTrap;
import tenprint.dialect.gwbasic.keywords.ErrorTrapOps;
import tenprint.dialect.gwbasic.keywords.EventKeywords;
import tenprint.dialect.gwbasic.keywords.EventKeywordsOps;
import tenprint.dialect.gwbasic.keywords.Events;
import tenprint.dialect.gwbasic.keywords.FlowKeywords;
import tenprint.dialect.gwbasic.keywords.InputKeywords;
import tenprint.dialect.gwbasic.keywords.InputKeywordsOps;
import tenprint.dialect.gwbasic.keywords.LoopKeywords;
import tenprint.dialect.gwbasic.keywords.MacroReferences;
import tenprint.dialect.gwbasic.keywords.MathKeywords;
import tenprint.dialect.gwbasic.keywords.MathKeywordsOps;
import tenprint.dialect.gwbasic.keywords.MemoryKeywords;
import tenprint.dialect.gwbasic.keywords.MemoryKeywordsOps;
import tenprint.dialect.gwbasic.keywords.PrintKeywords;
import tenprint.dialect.gwbasic.keywords.PrintKeywordsOps;
import tenprint.dialect.gwbasic.keywords.ProgramKeywords;
import tenprint.dialect.gwbasic.keywords.ProgramKeywordsOps;
import tenprint.dialect.gwbasic.keywords.RunKeywords;
import tenprint.dialect.gwbasic.keywords.RunState;
import tenprint.dialect.gwbasic.keywords.StringKeywords;
import tenprint.dialect.gwbasic.keywords.SystemKeywords;
import tenprint.dialect.gwbasic.keywords.SystemKeywordsOps;
import tenprint.dialect.gwbasic.keywords.VariableKeywords;
import tenprint.dialect.gwbasic.syntax.Arithmetic;
import tenprint.dialect.gwbasic.syntax.Context;
import tenprint.dialect.gwbasic.syntax.LineParser;
import tenprint.dialect.gwbasic.syntax.UserFunctions;
import tenprint.dialect.gwbasic.syntax.UserFunctionsOps;
import tenprint.dialect.gwbasic.values.Numbers;
import tenprint.dialect.gwbasic.values.Rnd;
import tenprint.dialect.gwbasic.values.Variables;
import tenprint.engine.basic.NumberedBasic;
import tenprint.engine.syntax.Builtin;
import tenprint.engine.syntax.Operators;
import tenprint.engine.syntax.Vocabulary;
import tenprint.library.flow.StandardTrace;
import tenprint.library.flow.StandardTraceOps;
import tenprint.library.syntax.StandardHelp;
import tenprint.machine.pc.Pc;

/** Builds the parts of the language and its keywords, and connects them to the PC. */
final class Parts {
  final Pc pc;
  final ScreenOutput screen;
  final OpenFiles files;
  final ErrorTrap errors;
  final Events events;
  final Variables variables;
  final UserFunctions functions = new UserFunctions(this::context);
  final RunState state;
  final ProgramKeywords programs;
  final StandardTrace trace;

  private final NumberedBasic basic;
  private final Numbers numbers;
  private final Disk disk;
  private final Output printer;
  private final EventKeywords eventKeywords;
  private final Context context;

  Parts(NumberedBasic basic) {
    this.basic = basic;
    pc = new Pc(basic.peripherals());
    screen = new ScreenOutput(pc.console(), basic.clock());
    printer = new PrinterOutput(pc.printer());
    disk = new Disk(basic.peripherals().storage());
    files = new OpenFiles(disk, pc, screen, basic.peripherals().teletype());
    errors = new ErrorTrap(basic, screen);
    events = new Events(basic.executor(), pc, errors);
    eventKeywords = new EventKeywords(events, pc.keys().traps());
    numbers = new Numbers(errors);
    variables = new Variables(basic.program(), basic::reparse);
    state = new RunState(variables, functions, files);
    programs = new ProgramKeywords(basic, state, variables.heap(), disk, errors);
    trace = new StandardTrace(basic.executor(), screen::write);

    List<List<Builtin>> keywords = new ArrayList<>(language());
    keywords.addAll(hardware());
    Operators operators = new Arithmetic(numbers, variables.heap()).operators();
    context =
        new Context(
            basic,
            new Vocabulary(operators, keywords, StandardHelp::of),
            variables,
            numbers,
            functions);
  }

  Context context() {
    return context;
  }

  private List<List<Builtin>> language() {
    Rnd rnd = new Rnd();
    DataKeywords data = new DataKeywords(basic.program(), numbers, errors);
    InputKeywords input = new InputKeywords(screen, files, errors, basic.advisor());
    MemoryKeywords memory = new MemoryKeywords(basic.program(), variables, files);
    pc.memory().connect(memory);
    state.onClear(rnd::reset);
    state.onClear(errors::reset);
    state.onClear(events::reset);
    state.onClear(basic.executor().stack()::clear);
    state.onClear(() -> data.rewind(0));
    state.onClear(() -> basic.setResumption(null));
    return List.of(
        new FlowKeywords().keywords(),
        new LoopKeywords(numbers, errors).keywords(),
        new RunKeywords(basic, state, variables.heap(), errors, programs, screen).keywords(),
        new EditingKeywords(basic, screen, printer, programs).keywords(),
        new VariableKeywords(variables).keywords(),
        new StringKeywords(errors).keywords(),
        data.keywords(),
        StandardTraceOps.keywords(trace),
        UserFunctionsOps.keywords(functions),
        ErrorTrapOps.keywords(errors),
        EventKeywordsOps.keywords(eventKeywords),
        MathKeywordsOps.keywords(new MathKeywords(numbers, rnd, input)),
        PrintKeywordsOps.keywords(new PrintKeywords(screen, printer, files)),
        InputKeywordsOps.keywords(input),
        ProgramKeywordsOps.keywords(programs),
        ChainKeywordsOps.keywords(
            new ChainKeywords(
                basic.program(),
                line -> new LineParser(line, context),
                programs,
                state,
                variables,
                errors)),
        MemoryKeywordsOps.keywords(memory),
        AbsentKeywordsOps.keywords(new AbsentKeywords(basic.peripherals().teletype(), files)),
        SystemKeywordsOps.keywords(new SystemKeywords(pc.time(), numbers)));
  }

  private List<List<Builtin>> hardware() {
    state.onClear(pc.beeper()::reset);
    state.onClear(pc.graphics()::resetPen);
    return Hardware.keywords(
        pc, screen, disk, files, eventKeywords, new MacroReferences(basic, variables));
  }
}
