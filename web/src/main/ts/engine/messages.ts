/** What passes between the page and the engine's worker. `Worker.java` reads and writes these. */

import type { Json, Output } from "./api";

export type Request = { type: string } & Json;

export type ToWorker =
  | { kind: "load"; wasm: BufferSource }
  | ({ kind: "request" } & Request)
  | { kind: "interrupt" }
  | { kind: "answer"; text: string }
  | { kind: "comm"; commId: string; data: Json }
  | { kind: "file"; result?: unknown; bytes?: Uint8Array; failure?: string };

export interface FileRequest {
  type: "file";
  operation: "stat" | "list" | "read" | "write" | "makeFolder" | "remove";
  path: string;
  buffers: ArrayBuffer[];
}

export type FromWorker =
  | Output
  | FileRequest
  | { type: "reply"; content: Json }
  /** The WebAssembly could not be loaded, or has trapped. */
  | { type: "crash"; reason: string };
