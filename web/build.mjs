// Bundles each entry point under src/main/ts into one file. install/bundle.py runs this.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** A page is handed on by itself, so the scripts that hold the engine carry its licences. */
const LICENCES = ["Apache-2.0", "ThreeTen", "JZlib", "Unicode"].map(
  (name) => `../kernel/src/main/resources/META-INF/licenses/${name}.txt`,
);
const notices = ["../LICENSE", "../NOTICE", ...LICENCES].map((file) => readFileSync(file, "utf8"));
const footer = { js: `/*!\n${notices.join("\n\n")}*/` };

/** Each bundle's name, its entry point, and "esm" for a module or "iife" for a plain script. */
const BUNDLES = [
  { name: "widget", entry: "widget/main.ts", format: "esm" },
  { name: "engine", entry: "engine/standalone.ts", format: "iife", footer },
  { name: "page", entry: "page/main.ts", format: "iife", footer },
  { name: "game", entry: "game/main.ts", format: "iife", footer },
];

const OPTIONS = {
  bundle: true,
  minify: true,
  target: "es2022",
  loader: { ".css": "text", ".html": "text" },
  logLevel: "warning",
};

/** `import text from "./worker?script"` bundles that file by itself, and gives the result. */
const scripts = {
  name: "scripts",
  setup(bundler) {
    bundler.onResolve({ filter: /\?script$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace("?script", ".ts")),
      namespace: "script",
    }));
    bundler.onLoad({ filter: /./, namespace: "script" }, async ({ path }) => {
      const { outputFiles } = await build({
        ...OPTIONS,
        entryPoints: [path],
        write: false,
        alias: { "teavm-runtime": "./target/teavm/runtime.js" },
        external: ["node:*"],
      });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

for (const { name, entry, ...options } of BUNDLES) {
  await build({
    ...OPTIONS,
    entryPoints: [`src/main/ts/${entry}`],
    outfile: `target/bundle/tenprint/web/${name}.js`,
    ...options,
    plugins: [scripts],
  });
}
