package tenprint.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that read the last key from memory get each queued key, and get it once. */
class QueuedKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mc1000 | ABC | 10 FOR I=1 TO 3:CALL 49158:FOR J=1 TO 500:NEXT:PRINT CHR$(PEEK(283));:NEXT
          mc1000 | ABC | 10 FOR I=1 TO 3:CALL 49158:FOR J=65 TO 67 / 20 IF PEEK(284)=J THEN PRINT CHR$(J); / 30 NEXT J,I
          mc1000 | ABC | 10 FOR I=1 TO 3:PRINT CHR$(PEEK(284));:FOR J=1 TO 100:NEXT J,I
          mc1000 | C   | 10 POKE 284,0 / 20 IF PEEK(284)<>78 AND PEEK(284)<>67 THEN 20 / 30 PRINT CHR$(PEEK(284))
          mc1000 | ABC | 10 POKE 284,0:IF PEEK(284)=65 THEN PRINT "A"; / 20 IF PEEK(284)=66 THEN PRINT "B"; / 30 IF PEEK(284)<>67 THEN 10 / 40 PRINT "C"
          atari  | 632118 | 10 FOR I=1 TO 3:POKE 764,255 / 20 IF PEEK(764)=255 THEN 20 / 30 FOR J=1 TO 200:NEXT J:PRINT PEEK(764);:NEXT I
          ossint | 632118 | 10 FOR I=1 TO 3:POKE 764,255 / 20 IF PEEK(764)=255 THEN 20 / 30 FOR J=1 TO 5000:NEXT J:PRINT PEEK(764);:NEXT I
          """)
  void ofTheKeysAbcAProgramPrints(String machine, String expected, String program) {
    Computer computer = new Computer(machine);
    computer.run(program.replace(" / ", "\n"));
    assertThat(computer.run("%seconds 20\n%keys ABC\nRUN").strip()).isEqualTo(expected);
  }
}
