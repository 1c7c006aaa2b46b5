package tenprint.fuzz;

import java.io.IOException;
import java.util.List;
import tenprint.interpreter.Dialects;
import tenprint.interpreter.Source;

/** A stored format: the input is a file, which is run, listed and saved again. */
class Media implements Target {
  private final Listings machine;
  private final String fileName;
  private final String program;

  /**
   * @param program saved to make the seed
   */
  Media(String machine, String fileName, String program) throws IOException {
    this.machine = new Listings(machine);
    this.fileName = fileName;
    this.program = program;
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    Trial trial = machine.trial();
    trial.attempt(basic -> basic.enter(Source.of(program)));
    return List.of(trial.result(basic -> basic.save(fileName)).orElseThrow());
  }

  @Override
  public List<String> words() {
    return machine.words();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Dialects.all().forEach(dialect -> dialect.recognises(fileName, input));
    Trial trial = machine.trial();
    if (trial.result(basic -> basic.load(fileName, input)).isPresent()) {
      trial.attempt(basic -> basic.runFile(fileName, input));
      trial.attempt(basic -> basic.save("saved.bas"));
      trial.look();
    }
  }
}
