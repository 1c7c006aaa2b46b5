package tenprint.engine.advice.hints;

import java.util.List;

/** The known mistakes, in the order in which they are tried. */
final class KnownMistakes {
  /** Mistakes with a repair, which is offered only if it makes the line parse. */
  static final List<Mistake> REPAIRABLE =
      List.of(
          Mistake.of(
              "(?<=PRINT|INPUT|PRINT |INPUT |[=(,;+>?]|[=,;+>?] )'([^']*)'",
              "Text needs double quotes.",
              "\"$1\""),
          Mistake.of(
              "^(?:#(?![!\\d])|//|/\\*|--|')\\s*(.*?)(?: *\\*/)?$",
              "A remark starts with REM.",
              "REM $1"),
          Mistake.of(
              "(?<=\\S) +(?:#|//|') *([A-Z]{2}.*| [A-Z].*)$",
              "A remark starts with REM.", ":REM $1", " REM $1"),
          Mistake.of("!==?|≠", "\"Not equal\" is written <>.", "<>"),
          Mistake.of(
              "(?<= )(?:IS NOT|NOT ?=)(?= )|(?<=[\\w$)] )(?<!IF |AND |OR )NOT(?= [\\d\"])",
              "\"Not equal\" is written <>.",
              "<>"),
          Mistake.of("(?<=[\\w$] )(?:IS|EQUALS)(?= )", "A test compares with =.", "="),
          Mistake.of("^(PRINT) *[:=] *(?=<string>)", "The text follows PRINT directly.", "$1 "),
          Mistake.of("^[.)] *(?=[A-Z]{2})", "Only a space follows a line number.", " "),
          Mistake.of("===?", "One = is enough to compare.", "="),
          Mistake.of(" ?:= ?", "A plain = gives a variable its value.", "="),
          Mistake.of("=>|≥", "\"At least\" is written >=.", ">="),
          Mistake.of("=<|≤", "\"At most\" is written <=.", "<="),
          Mistake.of(
              "(<name>(?:\\([^()]*\\))?) *([-+*/])= *([\\w.$\"]+|<string>)<end>",
              "An assignment names its variable on both sides.",
              "$1=$1$2$3"),
          Mistake.of(
              "(<name>(?:\\([^()]*\\))?) *([-+*/])= *([^:]+)",
              "An assignment names its variable on both sides.",
              "$1=$1$2($3)"),
          Mistake.of("<start>(<name>) *([-+])\\2;?<end>", "There is no ++ or --.", "$1=$1$21"),
          Mistake.of("<start>([-+])\\1(<name>);?<end>", "There is no ++ or --.", "$2=$2$11"),
          Mistake.of("\\*\\*", "A power is written with ^.", "^"),
          Mistake.of("²", "A square is written out.", "^2"),
          Mistake.of(
              "[×·]|(?<=\\d)(?<!\\b0)x(?=\\d)|(?<=[\\w)] )x(?= [\\w(])(?<!(?:FOR|NEXT|IF|LET|PRINT|TO|AND|OR) x)",
              "The sign for times is *.",
              "*"),
          Mistake.of(
              "^((?:PRINT |<name> *=) *\\d+ ?):(?= ?\\d+$)", "The sign for dividing is /.", "$1/"),
          Mistake.of("(?<=[-=+*/] ?)[$£€](?=\\d)", "A number has no currency sign.", ""),
          Mistake.of("(?<=[\\w\")]) +(?=REM\\b)", "A colon comes before a remark.", ":"),
          Mistake.of("\\bGO ?(TO|SUB) +LINE +(?=\\d)", "A jump takes only the number.", "GO$1 "),
          Mistake.of("^SET +(<name>) +TO +", "A plain = gives a variable its value.", "$1="),
          Mistake.of(
              "^CHANGE +(<name>) +BY +",
              "An assignment names its variable on both sides.",
              "$1=$1+"),
          Mistake.of("<start>(FOR) +(?=\\d+ +TO\\b)", "FOR needs a variable to count in.", "$1 I="),
          Mistake.of(
              "<start>(INPUT) *(<string>) *[;,]?<end>",
              "INPUT needs a variable to hold the answer.",
              "$1 $2;A$",
              "PRINT $2;:$1 A$"),
          Mistake.of(
              "<start>(LINE) *\\(?<point>\\)? *(?:,|TO) *\\(?<point>\\)?",
              "Each point stands in brackets, with a minus sign between the two.",
              "$1 ($2)-($3)"),
          Mistake.of(
              "<start>(CIRCLE|PSET|PAINT) *\\(?<point>((?:, *[\\w.]+)*)\\)?<end>",
              "The point stands in brackets of its own.",
              "$1 ($2)$3"),
          Mistake.of(
              "<start>(PLOT|DRAWTO|LOCATE|POSITION|SOUND|POKE) *\\(([^()]*,[^()]*)\\)<end>",
              "A statement's values stand in no brackets.",
              "$1 $2"),
          Mistake.of("÷", "The sign for dividing is /.", "/"),
          Mistake.of(" *&& *", "Two tests are joined by AND.", " AND "),
          Mistake.of(" *\\|\\| *", "Two tests are joined by OR.", " OR "),
          Mistake.of(
              "(?<=IF |IF \\(|AND |OR )!(?=[A-Z(])", "The opposite of a test is NOT.", "NOT "),
          Mistake.of("(?<=[\"$] ?)&(?= ?[\"A-Z])", "Strings are not joined by &.", "+", ";"),
          Mistake.of(
              "(?<=[\\w$])\\[([^\\[\\]:]+)]", "A subscript stands in round brackets.", "($1)"),
          Mistake.of(
              "(<name>) *= *(?:(?:INT|FLOAT)\\()?INPUT *\\( *(<string>) *\\)\\)?",
              "INPUT is a statement, not a function.",
              "INPUT $2;$1",
              "PRINT $2;:INPUT $1"),
          Mistake.of(
              "(<name>) *= *(?:(?:INT|FLOAT)\\()?INPUT *\\( *\\)\\)?",
              "INPUT is a statement, not a function.",
              "INPUT $1"),
          Mistake.of(
              "INPUT *(<string>) *[,;]? *(<name>)",
              "This is not how INPUT takes its prompt.",
              "INPUT $1;$2",
              "PRINT $1;:INPUT $2"),
          Mistake.of(
              "<start>(PRINT) *\\(([^()]*[,;][^()]*|<string>)\\);?<end>",
              "PRINT needs no brackets.",
              "$1 $2"),
          Mistake.of(
              "<start>(?:INT|FLOAT|DOUBLE|LONG|VAR|CONST|DIM) +(<name> *=[^;]*);?",
              "A variable needs no declaration.",
              "$1"),
          Mistake.of("(?<=[\\w\")$%]);$", "A statement needs no semicolon at its end.", ""),
          Mistake.of(
              "(?<=[\\w\")]) *[;,] *(?=<name> *=|PRINT\\b)",
              "A colon separates two statements.",
              ":"),
          Mistake.of(
              "^(<name> *= *[\\d.]+) +(?=<name> *=)", "A colon separates two statements.", "$1:"),
          Mistake.of(
              " +AND +(?=PRINT|GOTO|GOSUB|END\\b)",
              "AND joins two tests, and a colon joins two statements.",
              ":"),
          Mistake.of(
              "(?<![\\w.,])(\\d{1,3}),(\\d{3})(?:,(\\d{3}))?(?![\\d,])(?![^(]*\\))",
              "A number has no commas in it.", "$1$2$3"),
          Mistake.of(
              "(?<=[-=+*/<>] ?)(\\d+),(\\d+)(?![\\d,])(?![^(]*\\))",
              "A fraction is written with a point.",
              "$1.$2"),
          Mistake.of(
              "(?<=[-=+*/(] ?|PRINT )(\\d+|\\([^()]*\\))(\\(|[A-DF-Z]\\b)",
              "Multiplying needs its *.",
              "$1*$2"),
          Mistake.of(
              "(<name>)( *[<>=]+ *[\\w.]+ +(?:AND|OR) +)(?=[<>=])",
              "Each side of AND and OR needs its own variable.",
              "$1$2$1"),
          Mistake.of(
              "\\b(SQR|SIN|COS|TAN|INT|ABS|LEN|VAL|ASC|LOG|CHR\\$|STR\\$) +([\\w.$]+)",
              "A function takes its value in brackets.",
              "$1($2)"),
          Mistake.of(
              "\\b(RND) *\\( *\\)|\\b(RND)\\b(?! *\\()",
              "RND needs a number in its brackets.",
              "$1$2(1)"),
          Mistake.of(
              "(FOR +<name>) *(?:=|IN|FROM) *(\\w+) *(?:\\.\\.+|,|-|TO|DOWNTO) *(\\w+)(?: +DO)?:?$",
              "FOR takes its limits with = and TO.",
              "$1=$2 TO $3"),
          Mistake.of(
              "<start>(IF\\b(?:(?!THEN).)*?[\\w\")]) *[,:]? +(?=PRINT\\b|GOSUB\\b|GOTO\\b|END\\b|STOP\\b|LET\\b|INPUT\\b)(?<!THEN )",
              "IF needs THEN after its test.",
              "$1 THEN "),
          Mistake.of("\\b([A-Z]+\\d*)_(\\w+)", "A name has only letters and digits.", "$1$2"),
          Mistake.of(
              "<start>(MY|YOUR|THE|FIRST|LAST|HIGH|OLD|NUM|MAX|MIN|USER|PLAYER|BEST) (<name> *=)",
              "A name has no spaces in it.",
              "$1$2"),
          Mistake.of(
              "^(PRINT) +([A-Z]{2,}(?:,? [A-Z]+)+[.!?]*|[A-Z]{2,}[!?]+|[A-Z][A-Z ,]*(?=\"$))\"?$",
              "If that is text, it needs quotes.",
              "$1 \"$2\""),
          Mistake.of(
              "^(PRINT +<string>) *(?=[A-Z]\\w*\\$?$)|^(PRINT +[A-Z]\\w*\\$?) +(?=<string>$)",
              "A semicolon separates the items of a PRINT.",
              "$1$2;"),
          Mistake.of(
              "^([^()]*\\((?:[^()]|\\([^()]*\\))*)$", "A closing bracket is missing.", "$1)"),
          Mistake.of(
              "^((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)$",
              "There is a closing bracket too many.",
              "$1"));

  /** Mistakes of type. They parse on most machines, so their repair cannot be tried. */
  static final List<Mistake> MISMATCHES =
      List.of(
          Mistake.of(
              "<start>((?:LET +)?[A-Z]\\w*)( *= *<string>)<end>",
              "The name of a variable for text ends in $.",
              "$1$$2"),
          Mistake.of(
              "<start>((?:LET +)?[A-Z]\\w*\\$ *= *)([A-Z][A-Z ]+|\\d+)$",
              "Text needs quotes.",
              "$1\"$2\""),
          Mistake.of(
              "(IF +[A-Z]\\w*\\$ *(?:=|<>) *)([A-Z]+|\\d+)(?= +THEN)",
              "Text needs quotes.",
              "$1\"$2\""),
          Mistake.of(
              "(IF +[A-Z]\\w*)( *(?:=|<>) *<string>)",
              "Only a variable whose name ends in $ can hold text.",
              "$1$$2"),
          Mistake.of(
              "([A-Z]\\w*\\$ *(?:=|<>) *)(<string> *(?:OR|AND) *)(<string>)(?! *[=<>])",
              "Each side of OR and AND needs its own comparison.",
              "$1$2$1$3"));

  /** Habits that no small repair mends. The advice is a topic of the phrasebook. */
  static final List<Mistake> HABITS =
      List.of(
          Mistake.of("^HELP\\b(?! *=).*", "help"),
          Mistake.of(
              "^FOR +(\\w+ +IN\\b|EACH\\b).*|^FOR *\\(.*;.*|^END +FOR\\b|^FOR (?!.*TO)",
              "counting"),
          Mistake.of("^DEF +(?!FN|SEG|USR)\\w+ *\\(.*", "routine"),
          Mistake.of("^(END +IF|ELSE$)", "block-if"),
          Mistake.of("^IF\\b(?!.*THEN).*:$", "if-colon"),
          Mistake.of("^(ELSE *:$|IF\\b(?!.*THEN).*:$)", "ENDIF"),
          Mistake.of("^REPEAT +\\d+\\b", "counting"),
          Mistake.of("<start>WAIT +[\\d.]+(?: +SEC\\w*)?<end>", "SLEEP"),
          Mistake.of("^(END +WHILE|WHILE\\b.*:$)", "WHILE"),
          Mistake.of("^(CONSOLE\\.LOG|SYSTEM\\.OUT)", "PRINT"),
          Mistake.of("^(=|<name> *[-+*/,] *[\\w$]+ *=)", "left-side"),
          Mistake.of("^PRINT.*<string>[A-Z][\\w ]*\"", "quote"),
          Mistake.of("[-+*/=]$", "no-value"),
          Mistake.of("[A-Z][À-ÖØ-öø-ɏ]|[À-ÖØ-öø-ɏ][A-Z]", "accent"),
          Mistake.of("^ON +ERROR\\b.*", "ERROR"),
          Mistake.of("= *[\\[{].*", "list"),
          Mistake.of("[ (=]F<string>\\)?$", "filling"),
          Mistake.of("\\bELSE\\b", "inline-else"),
          Mistake.of("^IF (?!.*THEN)", "no-then"),
          Mistake.of("\\bRND *\\(", "bare-rnd"),
          Mistake.of("^<name> *=[^(]*[,;] *<name> *=| AND +PRINT\\b", "one-a-line"),
          Mistake.of("[{}]", "braces"),
          Mistake.of("\\$\\[.*", "indexing"),
          Mistake.of("\\bEND *= *<string>", "open-line"),
          Mistake.of("\\bIF\\b.* IN\\b", "membership"),
          Mistake.of("^DIM .* AS \\w+|^(INT|FLOAT|DOUBLE|STRING|CHAR) +\\w+;?$", "declaration"),
          Mistake.of("\\bGO(TO|SUB) +[A-Z]{3,}<end>", "label"),
          Mistake.of("[\\w)] ?// ?[\\w(]", "quotient"),
          Mistake.of("[\\w)] % ?[\\w(]|[\\w)]%\\d", "remainder"),
          Mistake.of("[\\w)] ?(\\*\\*|\\^) ?[\\w(]|²", "power"),
          Mistake.of("<start>PRINT *\\([^()]*,[^()]*\\)<end>", "print-call"));

  /** The same, for errors of type. */
  static final List<Mistake> MISMATCHED_HABITS =
      List.of(
          Mistake.of(
              "PRINT.*(<string> *\\+ *(\\d|[A-Z]\\w*+(?![$(]))|\\b(\\d+|[A-Z]\\w*) *\\+ *<string>)",
              "joining"),
          Mistake.of("\\b(COLOR|CLS) *\\(? *<string>", "colour-name"),
          Mistake.of("^TEXT *\\( *<string>", "drawn-text"),
          Mistake.of(
              "[$\"]\\.[A-Z]{3,}\\(|\\.(APPEND|UPPER|LOWER|SQRT|RANDINT|LOG|PRINTLN)\\(", "method"),
          Mistake.of("(<string>|\\$) *\\* *\\w|\\w *\\* *<string>", "repeating"));

  private KnownMistakes() {}
}
