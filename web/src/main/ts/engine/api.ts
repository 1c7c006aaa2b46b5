/** What a page can ask of the engine. Requests and outputs have the shapes of Jupyter's messages. */

import type { Files } from "./files";

export type Json = Record<string, unknown>;

export interface EngineOptions {
  /** The content of `engine.wasm`. */
  wasm: BufferSource;
  /** The machine to start with, such as "gwbasic". */
  machine: string;
  files: Files;
  /** The notebook's folder among the files, such as "course/games". It is the top one by default. */
  folder?: string;
}

/** One notebook's kernel. Its requests are answered in order, each after the one before has ended. */
export interface Engine {
  /** The content of a `kernel_info_reply`. */
  readonly info: KernelInfo;
  /** Runs a cell. A failure is both an `error` output and the reply, so this never rejects. */
  execute(cell: Cell, onOutput: (output: Output) => void): Promise<ExecuteReply>;
  /** Tells of a cell that will not run, because one before it failed. */
  skip(cell: Cell): void;
  /** Answers the running cell's `input_request`. */
  answer(text: string): void;
  /** Stops the running cell, if there is one. Cells that are queued still run. */
  interrupt(): void;
  /** Passes a `comm_msg` to the running cell, such as a key for `%play`. */
  sendComm(commId: string, data: Json): void;
  /** The cursor counts UTF-16 units, as JavaScript does, and so do the reply's positions. */
  complete(code: string, cursor: number): Promise<CompleteReply>;
  inspect(code: string, cursor: number): Promise<InspectReply>;
  isComplete(code: string): Promise<boolean>;
  noteCells(report: CellReport): void;
  /** Ends the worker. Cells that are running or queued fail. */
  dispose(): void;
}

export interface Cell {
  code: string;
  /** The same each time that the cell is run. */
  cellId?: string;
  /** The ids of the cells that were deleted since one last ran. */
  deletedCells?: string[];
  /** Whether somebody can answer prompts and play. It is true by default. */
  allowStdin?: boolean;
  /** The number in the cell's prompt, by which `%list` names it. */
  count?: number;
}

/** The code cells that a notebook has now: the content of a `tenprint_cells` message. */
export interface CellReport {
  notebook: string;
  cells: { id: string; code: string }[];
}

/** A MIME bundle. Pictures are in base64. */
export interface Bundle {
  data: Json;
  metadata: Json;
}

export interface KernelError {
  ename: string;
  evalue: string;
  /** Lines that may hold ANSI colours. */
  traceback: string[];
}

/** A message from a running cell: Jupyter's `msg_type`, and its `content`. */
export type Output =
  | { type: "stream"; content: { name: "stdout"; text: string } }
  | { type: "display_data"; content: Bundle & { transient?: { display_id: string } } }
  | { type: "update_display_data"; content: Bundle & { transient: { display_id: string } } }
  | { type: "error"; content: KernelError }
  | { type: "input_request"; content: { prompt: string; password: false } }
  | {
      type: "comm_open";
      content: { comm_id: string; target_name: string; data: Json };
      metadata: { version: string };
    }
  | { type: "comm_msg"; content: { comm_id: string; data: Json }; buffers: ArrayBuffer[] }
  | { type: "comm_close"; content: { comm_id: string; data: Json } };

export type ExecuteReply = { status: "ok" } | ({ status: "error" } & KernelError);

export interface CompleteReply {
  status: "ok";
  matches: string[];
  cursor_start: number;
  cursor_end: number;
  metadata: Json;
}

export type InspectReply = { status: "ok"; found: boolean } & Bundle;

export interface KernelInfo {
  implementation: string;
  implementation_version: string;
  banner: string;
  language_info: {
    name: string;
    version: string;
    mimetype: string;
    file_extension: string;
    codemirror_mode: { name: string; mime: string };
    pygments_lexer: string;
  };
}
