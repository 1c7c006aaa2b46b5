package tenprint.dialect.meg4.keywords;

import java.util.List;
import tenprint.dialect.meg4.runtime.Calls;
import tenprint.dialect.meg4.runtime.Globals;
import tenprint.engine.basic.Basic;
import tenprint.engine.syntax.Builtin;
import tenprint.machine.meg4.Meg4;

/** Builds the keyword classes of this package. */
public final class Builtins {
  private Builtins() {}

  /** The keywords of each class. */
  public static List<List<Builtin>> of(Basic basic, Meg4 machine, Globals globals, Calls calls) {
    PrintKeywords print = new PrintKeywords(machine.console(), basic.advisor());
    RoutineKeywords routines = new RoutineKeywords(calls, basic.executor().stack());
    return List.of(
        ControllerKeywordsOps.keywords(new ControllerKeywords(machine.input())),
        DataKeywordsOps.keywords(new DataKeywords(globals)),
        FlowKeywordsOps.keywords(new FlowKeywords(basic, machine.frontBuffer(), routines)),
        GraphicsKeywordsOps.keywords(new GraphicsKeywords(machine)),
        InputKeywordsOps.keywords(new InputKeywords(machine, print, basic.advisor())),
        LoopKeywordsOps.keywords(new LoopKeywords()),
        MathKeywordsOps.keywords(),
        MemoryKeywordsOps.keywords(new MemoryKeywords(machine)),
        PrintKeywordsOps.keywords(print),
        RoutineKeywordsOps.keywords(routines),
        ShapeKeywordsOps.keywords(new ShapeKeywords(machine.shapes())),
        SoundKeywordsOps.keywords(new SoundKeywords(machine.dsp())),
        SpaceKeywordsOps.keywords(new SpaceKeywords(machine)),
        SpriteKeywordsOps.keywords(new SpriteKeywords(machine)),
        StringKeywordsOps.keywords(),
        SystemKeywordsOps.keywords(new SystemKeywords(machine, basic.peripherals().entropy())),
        TurtleKeywordsOps.keywords(new TurtleKeywords(machine.turtle())),
        VariableKeywordsOps.keywords(new VariableKeywords(basic.executor())));
  }
}
