import { LanguageSupport, StreamLanguage, type StreamParser } from "@codemirror/language";
import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";

import { fetchAsset } from "./assets";

/** A machine's rules, as `grammar.py` makes them from the jar's keywords. */
type Grammar = [kind: string, pattern: string][];

const TAGS: Partial<Record<string, string>> = {
  magic: "meta",
  line: "atom",
  remark: "comment",
  string: "string",
  keyword: "keyword",
  function: "variableName.standard",
  number: "number",
  operator: "operator",
};

/** A listing opened in the editor is read as the default machine's. */
const FILE_MACHINE = "basic64k";

export const highlight: JupyterFrontEndPlugin<void> = {
  id: "tenprint:highlight",
  description: "Highlights the BASIC of Tenprint's machines.",
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  async activate(_app, languages: IEditorLanguageRegistry) {
    for (const [machine, grammar] of Object.entries(await fetchGrammars())) {
      languages.addLanguage({
        name: `tenprint-${machine}`,
        displayName: `BASIC (${machine})`,
        mime: `text/x-tenprint-${machine}`,
        extensions: machine === FILE_MACHINE ? ["bas"] : [],
        load: () => Promise.resolve(new LanguageSupport(StreamLanguage.define(parser(grammar)))),
      });
    }
  },
};

async function fetchGrammars(): Promise<Record<string, Grammar>> {
  const response = await fetchAsset("grammars.json");
  return (await response.json()) as Record<string, Grammar>;
}

function parser(grammar: Grammar): StreamParser<unknown> {
  const rules = grammar.map(([kind, pattern]) => [TAGS[kind], new RegExp(pattern, "iy")] as const);
  return {
    languageData: { commentTokens: { line: "REM" } },
    token(stream) {
      for (const [tag, pattern] of rules) {
        pattern.lastIndex = stream.pos;
        if (pattern.test(stream.string)) {
          stream.pos = pattern.lastIndex;
          return tag ?? null;
        }
      }
      return null;
    },
  };
}
