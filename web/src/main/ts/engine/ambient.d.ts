/** A file bundled by itself, as the text of a script. See `build.mjs`. */
declare module "*?script" {
  const text: string;
  export default text;
}

/** TeaVM's loader, which Maven copies to `target/teavm`. */
declare module "teavm-runtime" {
  export function load(
    wasm: BufferSource,
    options: { installImports(imports: Record<string, unknown>): void },
  ): Promise<{ instance: WebAssembly.Instance }>;
}

/** JavaScript Promise Integration, which TypeScript's library does not have yet. */
declare namespace WebAssembly {
  const Suspending: new (wait: (...values: never[]) => Promise<unknown>) => object;
  function promising(exported: unknown): () => Promise<unknown>;
}
