package tenprint.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tenprint.jupyter.Json;
import tenprint.machine.mc1000.tape.Tape;
import tenprint.notebook.state.Machines;

/** Which files of a folder go into a page. */
class NotebookSurveyTest {
  @TempDir Path folder;

  @BeforeEach
  void fillFolder() throws IOException {
    Files.createDirectory(folder.resolve("maps"));
    for (String name : "a.dat marks.txt level1.dat level2.dat maps/cave.dat .hidden".split(" ")) {
      Files.writeString(folder.resolve(name), "DATA");
    }
    Files.writeString(folder.resolve("next.bas"), "10 PRINT 1");
    Files.writeString(folder.resolve("menu.bas"), "10 CHAIN \"NEXT\"\n20 RUN \"MENU\"");
    Files.write(folder.resolve("z80.cas"), new Tape("A LONGER NAME", 256, new byte[1024]).toCas());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '`',
      textBlock =
          """
          gwbasic » 10 IF X THEN OPEN "A.DAT" FOR INPUT AS #1 ELSE RUN"next" » a.dat next.bas
          gwbasic » 10 OPEN"I",#1,"C:\\MAPS\\CAVE.DAT":BLOAD "a.dat",0 » maps/cave.dat a.dat
          gwbasic » %load menu.bas » menu.bas next.bas
          gwbasic » 10 OPEN "LEVEL"+MID$(STR$(N),2)+".DAT" AS 1 » level1.dat level2.dat
          gwbasic » 10 F$="a.dat":G$="marks.txt"|20 OPEN F$ FOR APPEND AS 1 » a.dat
          gwbasic » 10 READ N$:OPEN "I",1,N$+".DAT"|20 DATA LEVEL2, "A" » level2.dat a.dat
          gwbasic » 10 REM FILES: maps/*, A.DAT|20 OPEN "I",1,F$ » maps/cave.dat a.dat
          atari » 10 O. #1,4,0,"D:A.DAT":ENTER "D1:NEXT.BAS" » a.dat next.bas
          basic64k » LOAD "next.bas" » next.bas
          mc1000 » TLOAD » z80.cas
          gwbasic » %machine mc1000|TLOAD » z80.cas
          meg4 » %import a.dat 12|%unattended %load "./next.bas" » a.dat next.bas
          gwbasic » 10 PRINT "marks.txt":REM OPEN "marks.txt" AS 1 »
          gwbasic » 10 OPEN "marks.txt" FOR OUTPUT AS 1:KILL "a.dat":SAVE "next.bas" »
          gwbasic » 10 OPEN "O",1,"NEW.TXT":OPEN "I",1,"NEW.TXT":OPEN "KYBD:" AS 2 »
          gwbasic » 10 LOADED$="marks.txt":RUNS(1)=2:RUN 10|RUN »
          atari » 10 OPEN #1,8,0,"D:MARKS.TXT":OPEN #2,4,0,"K:":OPEN #3,6,0,"D:*.*" »
          gwbasic » %save new.bas|%load new.bas »
          """)
  void aPageHoldsWhatItsCellsReadAndNoMore(String machine, String cell, String files) {
    JsonObject survey = survey(machine, cell);
    assertThat(Json.child(survey, "files").keySet())
        .containsExactly(files == null ? new String[0] : files.split(" "));
    assertThat(Json.strings(survey, "notes")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          10 INPUT N$:OPEN N$+".TXT" FOR INPUT AS 1 » REM FILES:
          10 OPEN "I",1,"GONE.TXT" » GONE.TXT
          10 OPEN "I",1,".hidden" » .hidden
          10 REM FILES: GONE* » GONE*
          %load gone.bas » gone.bas
          %load ~/a.bas » relative path
          """)
  void whatItLacksIsNamed(String cell, String note) {
    JsonObject survey = survey("gwbasic", cell);
    assertThat(Json.child(survey, "files").keySet()).isEmpty();
    assertThat(Json.strings(survey, "notes")).singleElement().asString().contains(note);
  }

  @Test
  void lookingAtAProgramDoesNotLetItTouchTheFolder() throws IOException {
    Files.writeString(folder.resolve("next.bas"), "10 KILL \"a.dat\"");
    survey("gwbasic", "RUN \"next\"");
    assertThat(folder.resolve("a.dat")).exists();
  }

  private JsonObject survey(String machine, String cell) {
    List<String> cells = List.of(cell.replace('|', '\n'));
    return new NotebookSurvey(Machines.require(machine), folder, cells).toJson();
  }
}
