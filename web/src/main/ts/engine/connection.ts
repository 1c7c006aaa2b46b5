import type { EngineOptions, Json, Output } from "./api";
import type { Files } from "./files";
import type { FileRequest, FromWorker, Request, ToWorker } from "./messages";
import script from "./worker?script";

/** A page that was opened from a file may start no worker from another, but may from a Blob. */
let scriptUrl: string | undefined;

/** One worker, from its start until it crashes or is closed. It takes one request at a time. */
export class Connection {
  private readonly worker: Worker;
  private readonly files: Files;
  private readonly openComms = new Set<string>();
  private failure?: Error;
  private pending?: {
    resolve: (reply: Json) => void;
    reject: (failure: Error) => void;
    onOutput?: (output: Output) => void;
  };

  constructor({ wasm, files }: EngineOptions) {
    this.files = files;
    scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.worker = new Worker(scriptUrl);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      this.receive(data);
    };
    this.worker.onerror = (event) => {
      this.close(event.message || "its worker was refused");
    };
    this.send({ kind: "load", wasm });
  }

  /** Rejects if the connection closes first. */
  request(request: Request, onOutput?: (output: Output) => void): Promise<Json> {
    if (this.failure) {
      return Promise.reject(this.failure);
    }
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject, onOutput };
      this.send({ ...request, kind: "request" });
    });
  }

  send(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  /** Ends the worker at once. A view that is still open is told that its game is over. */
  close(reason: string): void {
    this.worker.terminate();
    this.failure ??= new Error(reason);
    for (const id of this.openComms) {
      this.pending?.onOutput?.({ type: "comm_close", content: { comm_id: id, data: {} } });
    }
    this.openComms.clear();
    this.pending?.reject(this.failure);
    this.pending = undefined;
  }

  private receive(message: FromWorker): void {
    switch (message.type) {
      case "reply":
        this.pending?.resolve(message.content);
        this.pending = undefined;
        return;
      case "crash":
        this.close(message.reason);
        return;
      case "file":
        void this.serveFile(message);
        return;
      case "comm_open":
        this.openComms.add(message.content.comm_id);
        break;
      case "comm_close":
        this.openComms.delete(message.content.comm_id);
        break;
    }
    this.pending?.onOutput?.(message);
  }

  private async serveFile({ operation, path, buffers }: FileRequest): Promise<void> {
    try {
      if (operation === "read") {
        this.send({ kind: "file", bytes: await this.files.read(path) });
      } else if (operation === "write") {
        await this.files.write(path, new Uint8Array(buffers[0] ?? []));
        this.send({ kind: "file" });
      } else {
        this.send({ kind: "file", result: await this.files[operation](path) });
      }
    } catch (failure) {
      this.send({ kind: "file", failure: reasonOf(failure) });
    }
  }
}

/** A failure's message, as a part of a sentence. */
export function reasonOf(failure: unknown): string {
  return (failure instanceof Error ? failure.message : String(failure)).replace(/\.$/, "");
}
