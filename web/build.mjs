// Bundles each entry point under src/main/ts into one file. install/bundle.py runs this.

import { build } from "esbuild";

/** Each bundle's name, its entry point, and "esm" for a module or "iife" for a plain script. */
const BUNDLES = [
];

for (const { name, entry, format } of BUNDLES) {
  await build({
    entryPoints: [`src/main/ts/${entry}`],
    outfile: `target/bundle/tenprint/web/${name}.js`,
    format,
    bundle: true,
    minify: true,
    target: "es2022",
    loader: { ".css": "text", ".html": "text" },
    logLevel: "warning",
  });
}
