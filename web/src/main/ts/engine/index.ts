/** Tenprint's kernel in a Web Worker. `api.ts` says what it can do. */

export type * from "./api";
export { startEngine } from "./engine";
export { missingFeatures } from "./features";
export { type Entry, type Files, MemoryFiles } from "./files";
export { unpack } from "./packed";
