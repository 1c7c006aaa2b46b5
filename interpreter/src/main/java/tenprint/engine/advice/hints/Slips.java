package tenprint.engine.advice.hints;

import java.util.List;

/** The known slips, in the order in which they are tried. */
final class Slips {
  /** Slips with a repair, which is offered only if it makes the line parse. */
  static final List<Slip> REPAIRABLE =
      List.of(
          Slip.of(
              "(?<=PRINT|INPUT|PRINT |INPUT |[=(,;+>?]|[=,;+>?] )'([^']*)'",
              "Text needs double quotes.",
              "\"$1\""),
          Slip.of(
              "^(?:#(?![!\\d])|//|/\\*|--|')\\s*(.*?)(?: *\\*/)?$",
              "A remark starts with REM.",
              "REM $1"),
          Slip.of(
              "(?<=\\S) +(?:#|//|') *([A-Z]{2}.*| [A-Z].*)$",
              "A remark starts with REM.", ":REM $1", " REM $1"),
          Slip.of("!==?|≠", "\"Not equal\" is written <>.", "<>"),
          Slip.of(
              "(?<= )(?:IS NOT|NOT ?=)(?= )|(?<=[\\w$)] )(?<!IF |AND |OR )NOT(?= [\\d\"])",
              "\"Not equal\" is written <>.",
              "<>"),
          Slip.of("(?<=[\\w$] )(?:IS|EQUALS)(?= )", "A test compares with =.", "="),
          Slip.of("^(PRINT) *[:=] *(?=<string>)", "The text follows PRINT directly.", "$1 "),
          Slip.of("^[.)] *(?=[A-Z]{2})", "Only a space follows a line number.", " "),
          Slip.of("===?", "One = is enough to compare.", "="),
          Slip.of(" ?:= ?", "A plain = gives a variable its value.", "="),
          Slip.of("=>|≥", "\"At least\" is written >=.", ">="),
          Slip.of("=<|≤", "\"At most\" is written <=.", "<="),
          Slip.of(
              "(<name>(?:\\([^()]*\\))?) *([-+*/])= *([\\w.$\"]+|<string>)<end>",
              "An assignment names its variable on both sides.",
              "$1=$1$2$3"),
          Slip.of(
              "(<name>(?:\\([^()]*\\))?) *([-+*/])= *([^:]+)",
              "An assignment names its variable on both sides.",
              "$1=$1$2($3)"),
          Slip.of("<start>(<name>) *([-+])\\2;?<end>", "There is no ++ or --.", "$1=$1$21"),
          Slip.of("<start>([-+])\\1(<name>);?<end>", "There is no ++ or --.", "$2=$2$11"),
          Slip.of("\\*\\*", "A power is written with ^.", "^"),
          Slip.of("²", "A square is written out.", "^2"),
          Slip.of(
              "[×·]|(?<=\\d)(?<!\\b0)x(?=\\d)|(?<=[\\w)] )x(?= [\\w(])(?<!(?:FOR|NEXT|IF|LET|PRINT|TO|AND|OR) x)",
              "The sign for times is *.",
              "*"),
          Slip.of(
              "^((?:PRINT |<name> *=) *\\d+ ?):(?= ?\\d+$)", "The sign for dividing is /.", "$1/"),
          Slip.of("(?<=[-=+*/] ?)[$£€](?=\\d)", "A number has no currency sign.", ""),
          Slip.of("(?<=[\\w\")]) +(?=REM\\b)", "A colon comes before a remark.", ":"),
          Slip.of("\\bGO ?(TO|SUB) +LINE +(?=\\d)", "A jump takes only the number.", "GO$1 "),
          Slip.of("^SET +(<name>) +TO +", "A plain = gives a variable its value.", "$1="),
          Slip.of(
              "^CHANGE +(<name>) +BY +",
              "An assignment names its variable on both sides.",
              "$1=$1+"),
          Slip.of("<start>(FOR) +(?=\\d+ +TO\\b)", "FOR needs a variable to count in.", "$1 I="),
          Slip.of(
              "<start>(INPUT) *(<string>) *[;,]?<end>",
              "INPUT needs a variable to hold the answer.",
              "$1 $2;A$",
              "PRINT $2;:$1 A$"),
          Slip.of(
              "<start>(LINE) *\\(?<point>\\)? *(?:,|TO) *\\(?<point>\\)?",
              "Each point stands in brackets, with a minus sign between the two.",
              "$1 ($2)-($3)"),
          Slip.of(
              "<start>(CIRCLE|PSET|PAINT) *\\(?<point>((?:, *[\\w.]+)*)\\)?<end>",
              "The point stands in brackets of its own.",
              "$1 ($2)$3"),
          Slip.of(
              "<start>(PLOT|DRAWTO|LOCATE|POSITION|SOUND|POKE) *\\(([^()]*,[^()]*)\\)<end>",
              "A statement's values stand in no brackets.",
              "$1 $2"),
          Slip.of("÷", "The sign for dividing is /.", "/"),
          Slip.of(" *&& *", "Two tests are joined by AND.", " AND "),
          Slip.of(" *\\|\\| *", "Two tests are joined by OR.", " OR "),
          Slip.of("(?<=IF |IF \\(|AND |OR )!(?=[A-Z(])", "The opposite of a test is NOT.", "NOT "),
          Slip.of("(?<=[\"$] ?)&(?= ?[\"A-Z])", "Strings are not joined by &.", "+", ";"),
          Slip.of("(?<=[\\w$])\\[([^\\[\\]:]+)]", "A subscript stands in round brackets.", "($1)"),
          Slip.of(
              "(<name>) *= *(?:(?:INT|FLOAT)\\()?INPUT *\\( *(<string>) *\\)\\)?",
              "INPUT is a statement, not a function.",
              "INPUT $2;$1",
              "PRINT $2;:INPUT $1"),
          Slip.of(
              "(<name>) *= *(?:(?:INT|FLOAT)\\()?INPUT *\\( *\\)\\)?",
              "INPUT is a statement, not a function.",
              "INPUT $1"),
          Slip.of(
              "INPUT *(<string>) *[,;]? *(<name>)",
              "This is not how INPUT takes its prompt.",
              "INPUT $1;$2",
              "PRINT $1;:INPUT $2"),
          Slip.of(
              "<start>(PRINT) *\\(([^()]*[,;][^()]*|<string>)\\);?<end>",
              "PRINT needs no brackets.",
              "$1 $2"),
          Slip.of(
              "<start>(?:INT|FLOAT|DOUBLE|LONG|VAR|CONST|DIM) +(<name> *=[^;]*);?",
              "A variable needs no declaration.",
              "$1"),
          Slip.of("(?<=[\\w\")$%]);$", "A statement needs no semicolon at its end.", ""),
          Slip.of(
              "(?<=[\\w\")]) *[;,] *(?=<name> *=|PRINT\\b)",
              "A colon separates two statements.",
              ":"),
          Slip.of(
              "^(<name> *= *[\\d.]+) +(?=<name> *=)", "A colon separates two statements.", "$1:"),
          Slip.of(
              " +AND +(?=PRINT|GOTO|GOSUB|END\\b)",
              "AND joins two tests, and a colon joins two statements.",
              ":"),
          Slip.of(
              "(?<![\\w.,])(\\d{1,3}),(\\d{3})(?:,(\\d{3}))?(?![\\d,])(?![^(]*\\))",
              "A number has no commas in it.", "$1$2$3"),
          Slip.of(
              "(?<=[-=+*/<>] ?)(\\d+),(\\d+)(?![\\d,])(?![^(]*\\))",
              "A fraction is written with a point.",
              "$1.$2"),
          Slip.of(
              "(?<=[-=+*/(] ?|PRINT )(\\d+|\\([^()]*\\))(\\(|[A-DF-Z]\\b)",
              "Multiplying needs its *.",
              "$1*$2"),
          Slip.of(
              "(<name>)( *[<>=]+ *[\\w.]+ +(?:AND|OR) +)(?=[<>=])",
              "Each side of AND and OR needs its own variable.",
              "$1$2$1"),
          Slip.of(
              "\\b(SQR|SIN|COS|TAN|INT|ABS|LEN|VAL|ASC|LOG|CHR\\$|STR\\$) +([\\w.$]+)",
              "A function takes its value in brackets.",
              "$1($2)"),
          Slip.of(
              "\\b(RND) *\\( *\\)|\\b(RND)\\b(?! *\\()",
              "RND needs a number in its brackets.",
              "$1$2(1)"),
          Slip.of(
              "(FOR +<name>) *(?:=|IN|FROM) *(\\w+) *(?:\\.\\.+|,|-|TO|DOWNTO) *(\\w+)(?: +DO)?:?$",
              "FOR takes its limits with = and TO.",
              "$1=$2 TO $3"),
          Slip.of(
              "<start>(IF\\b(?:(?!THEN).)*?[\\w\")]) *[,:]? +(?=PRINT\\b|GOSUB\\b|GOTO\\b|END\\b|STOP\\b|LET\\b|INPUT\\b)(?<!THEN )",
              "IF needs THEN after its test.",
              "$1 THEN "),
          Slip.of("\\b([A-Z]+\\d*)_(\\w+)", "A name has only letters and digits.", "$1$2"),
          Slip.of(
              "<start>(MY|YOUR|THE|FIRST|LAST|HIGH|OLD|NUM|MAX|MIN|USER|PLAYER|BEST) (<name> *=)",
              "A name has no spaces in it.",
              "$1$2"),
          Slip.of(
              "^(PRINT) +([A-Z]{2,}(?:,? [A-Z]+)+[.!?]*|[A-Z]{2,}[!?]+|[A-Z][A-Z ,]*(?=\"$))\"?$",
              "If that is text, it needs quotes.",
              "$1 \"$2\""),
          Slip.of(
              "^(PRINT +<string>) *(?=[A-Z]\\w*\\$?$)|^(PRINT +[A-Z]\\w*\\$?) +(?=<string>$)",
              "A semicolon separates the items of a PRINT.",
              "$1$2;"),
          Slip.of("^([^()]*\\((?:[^()]|\\([^()]*\\))*)$", "A closing bracket is missing.", "$1)"),
          Slip.of(
              "^((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)$",
              "There is a closing bracket too many.",
              "$1"));

  /** Slips of type. They parse on most machines, so their repair cannot be tried. */
  static final List<Slip> MISMATCHES =
      List.of(
          Slip.of(
              "<start>((?:LET +)?[A-Z]\\w*)( *= *<string>)<end>",
              "The name of a variable for text ends in $.",
              "$1$$2"),
          Slip.of(
              "<start>((?:LET +)?[A-Z]\\w*\\$ *= *)([A-Z][A-Z ]+|\\d+)$",
              "Text needs quotes.",
              "$1\"$2\""),
          Slip.of(
              "(IF +[A-Z]\\w*\\$ *(?:=|<>) *)([A-Z]+|\\d+)(?= +THEN)",
              "Text needs quotes.",
              "$1\"$2\""),
          Slip.of(
              "(IF +[A-Z]\\w*)( *(?:=|<>) *<string>)",
              "Only a variable whose name ends in $ can hold text.",
              "$1$$2"),
          Slip.of(
              "([A-Z]\\w*\\$ *(?:=|<>) *)(<string> *(?:OR|AND) *)(<string>)(?! *[=<>])",
              "Each side of OR and AND needs its own comparison.",
              "$1$2$1$3"));

  /** Habits that no small repair mends. The advice is a topic of the phrasebook. */
  static final List<Slip> HABITS =
      List.of(
          Slip.of("^HELP\\b(?! *=).*", "help"),
          Slip.of(
              "^FOR +(\\w+ +IN\\b|EACH\\b).*|^FOR *\\(.*;.*|^END +FOR\\b|^FOR (?!.*TO)",
              "counting"),
          Slip.of("^DEF +(?!FN|SEG|USR)\\w+ *\\(.*", "routine"),
          Slip.of("^(END +IF|ELSE$)", "block-if"),
          Slip.of("^IF\\b(?!.*THEN).*:$", "if-colon"),
          Slip.of("^(ELSE *:$|IF\\b(?!.*THEN).*:$)", "ENDIF"),
          Slip.of("^REPEAT +\\d+\\b", "counting"),
          Slip.of("<start>WAIT +[\\d.]+(?: +SEC\\w*)?<end>", "SLEEP"),
          Slip.of("^(END +WHILE|WHILE\\b.*:$)", "WHILE"),
          Slip.of("^(CONSOLE\\.LOG|SYSTEM\\.OUT)", "PRINT"),
          Slip.of("^(=|<name> *[-+*/,] *[\\w$]+ *=)", "left-side"),
          Slip.of("^PRINT.*<string>[A-Z][\\w ]*\"", "quote"),
          Slip.of("[-+*/=]$", "no-value"),
          Slip.of("[A-Z][À-ÖØ-öø-ɏ]|[À-ÖØ-öø-ɏ][A-Z]", "accent"),
          Slip.of("^ON +ERROR\\b.*", "ERROR"),
          Slip.of("= *[\\[{].*", "list"),
          Slip.of("[ (=]F<string>\\)?$", "filling"),
          Slip.of("\\bELSE\\b", "inline-else"),
          Slip.of("^IF (?!.*THEN)", "no-then"),
          Slip.of("\\bRND *\\(", "bare-rnd"),
          Slip.of("^<name> *=[^(]*[,;] *<name> *=| AND +PRINT\\b", "one-a-line"),
          Slip.of("[{}]", "braces"),
          Slip.of("\\$\\[.*", "indexing"),
          Slip.of("\\bEND *= *<string>", "open-line"),
          Slip.of("\\bIF\\b.* IN\\b", "membership"),
          Slip.of("^DIM .* AS \\w+|^(INT|FLOAT|DOUBLE|STRING|CHAR) +\\w+;?$", "declaration"),
          Slip.of("\\bGO(TO|SUB) +[A-Z]{3,}<end>", "label"),
          Slip.of("[\\w)] ?// ?[\\w(]", "quotient"),
          Slip.of("[\\w)] % ?[\\w(]|[\\w)]%\\d", "remainder"),
          Slip.of("[\\w)] ?(\\*\\*|\\^) ?[\\w(]|²", "power"),
          Slip.of("<start>PRINT *\\([^()]*,[^()]*\\)<end>", "print-call"));

  /** The same, for errors of type. */
  static final List<Slip> MISMATCHED_HABITS =
      List.of(
          Slip.of(
              "PRINT.*(<string> *\\+ *(\\d|[A-Z]\\w*+(?![$(]))|\\b(\\d+|[A-Z]\\w*) *\\+ *<string>)",
              "joining"),
          Slip.of("\\b(COLOR|CLS) *\\(? *<string>", "colour-name"),
          Slip.of("^TEXT *\\( *<string>", "drawn-text"),
          Slip.of(
              "[$\"]\\.[A-Z]{3,}\\(|\\.(APPEND|UPPER|LOWER|SQRT|RANDINT|LOG|PRINTLN)\\(", "method"),
          Slip.of("(<string>|\\$) *\\* *\\w|\\w *\\* *<string>", "repeating"));

  private Slips() {}
}
