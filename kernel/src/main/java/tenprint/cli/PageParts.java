package tenprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import tenprint.interpreter.Dialect;
import tenprint.interpreter.Interpreter;
import tenprint.jupyter.Json;
import tenprint.notebook.state.Machines;
import tenprint.page.NotebookSurvey;

/** Surveys a notebook in the current folder, for the Python package's live export. */
public final class PageParts {
  private PageParts() {}

  /** Reads the notebook's {@code machine} and {@code cells} as JSON, and prints the survey. */
  public static void main(String[] args) throws IOException {
    String text = new String(System.in.readAllBytes(), UTF_8);
    JsonObject notebook = JsonParser.parseString(text).getAsJsonObject();
    new Thread(null, () -> survey(notebook), "machine", Interpreter.STACK_BYTES).start();
  }

  private static void survey(JsonObject notebook) {
    Dialect home = Machines.require(Json.string(notebook, "machine", ""));
    NotebookSurvey survey = new NotebookSurvey(home, Path.of(""), Json.strings(notebook, "cells"));
    System.out.writeBytes(("\n" + survey.toJson() + "\n").getBytes(UTF_8));
    System.out.flush();
  }
}
