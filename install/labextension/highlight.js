// A prebuilt JupyterLab extension that highlights each machine's BASIC. It is a module-federation
// container, as webpack would write one, that borrows all it needs from the application.
(() => {
  "use strict";

  // The package's build puts each machine's rules here.
  const grammars = GRAMMARS;

  const TAGS = {
    magic: "meta",
    line: "atom",
    remark: "comment",
    string: "string",
    keyword: "keyword",
    function: "variableName.standard",
    number: "number",
    operator: "operator",
  };

  // A listing opened in the editor is read as the default machine's.
  const FILE_MACHINE = "basic64k";

  let shared;

  // Other extensions may offer copies of a module; only the one in use will do.
  async function borrow(name) {
    const versions = Object.values(shared[name]);
    const version = versions.find((each) => each.loaded) ?? versions[0];
    return (await version.get())();
  }

  function parser(grammar) {
    const rules = grammar.map(([kind, pattern]) => [TAGS[kind], new RegExp(pattern, "iy")]);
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
      },
    };
  }

  async function plugin() {
    const { IEditorLanguageRegistry } = await borrow("@jupyterlab/codemirror");
    const { LanguageSupport, StreamLanguage } = await borrow("@codemirror/language");
    return {
      id: "tenprint:highlight",
      description: "Highlights the BASIC of Tenprint's machines.",
      autoStart: true,
      requires: [IEditorLanguageRegistry],
      activate(app, languages) {
        for (const [machine, grammar] of Object.entries(grammars)) {
          languages.addLanguage({
            name: `tenprint-${machine}`,
            displayName: `BASIC (${machine})`,
            mime: `text/x-tenprint-${machine}`,
            extensions: machine === FILE_MACHINE ? ["bas"] : [],
            load: async () => new LanguageSupport(StreamLanguage.define(parser(grammar))),
          });
        }
      },
    };
  }

  (window._JUPYTERLAB ??= {}).tenprint = {
    init(scope) {
      shared = scope;
    },
    // An application that lacks those modules gets no plugin, and its own highlighting.
    async get() {
      const plugins = await plugin().then((found) => [found], () => []);
      return () => ({ __esModule: true, default: plugins });
    },
  };
})();
