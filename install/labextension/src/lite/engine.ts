/** Fetches the jar's engine from the site, when the first kernel starts. */

import type { Engine, EngineOptions } from "../../../../web/src/main/ts/engine/api";
import { fetchAsset } from "../assets";

export type * from "../../../../web/src/main/ts/engine/api";
export type * from "../../../../web/src/main/ts/engine/files";

/** The global that `engine.js` defines. */
declare const tenprint: { startEngine(options: EngineOptions): Promise<Engine> };

const GZIP_MAGIC = 0x1f8b;

let loading: Promise<[ArrayBuffer, unknown]> | undefined;

/** The message of a rejection is meant for the user. */
export async function startEngine(options: Omit<EngineOptions, "wasm">): Promise<Engine> {
  loading ??= Promise.all([fetchWasm(), runScript()]);
  const [wasm] = await loading.catch((cause: unknown) => {
    loading = undefined;
    const advice = "Check the connection, and restart the kernel.";
    throw new Error(`BASIC could not be fetched from the site. ${advice}`, { cause });
  });
  return tenprint.startEngine({ ...options, wasm });
}

/** Some hosts label a `.gz` file so that the browser has unpacked it already. */
async function fetchWasm(): Promise<ArrayBuffer> {
  const bytes = await (await fetchAsset("lite/engine.wasm.gz")).arrayBuffer();
  if (new DataView(bytes).getUint16(0) !== GZIP_MAGIC) {
    return bytes;
  }
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}

/** A script tag could take an older release's script from the cache. */
async function runScript(): Promise<unknown> {
  const text = await (await fetchAsset("lite/engine.js")).text();
  const url = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  return import(/* webpackIgnore: true */ url);
}
