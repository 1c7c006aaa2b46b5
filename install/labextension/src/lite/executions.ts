import type { KernelMessage } from "@jupyterlab/services";

import type { Cell, CellReport, Engine, ExecuteReply, Output } from "./engine";
import type { Outbox } from "./outbox";

/** A cell can fail before the rest of a Run All has arrived. A gap this long ends the batch. */
const BATCH_GAP_MILLISECONDS = 50;

/** One execute request, from its arrival to its reply. */
interface Execution {
  request: KernelMessage.IExecuteRequestMsg;
  aborted?: boolean;
  interrupted?: boolean;
}

/** The queue of execute requests. The oldest is the one that runs. */
export class Executions {
  /** Each cell that has run, as a row of a `history_reply`. */
  readonly history: [session: number, count: number, code: string][] = [];
  /** The target of each comm that the running cell has open, by the comm's id. */
  readonly comms = new Map<string, string>();
  readonly #pending: Execution[] = [];

  constructor(
    private readonly engine: Promise<Engine>,
    private readonly outbox: Outbox,
  ) {}

  add(request: KernelMessage.IExecuteRequestMsg): void {
    this.#pending.push({ request });
  }

  /** Runs the oldest request, and gives its reply. */
  async runNext(): Promise<object> {
    const [execution] = this.#pending as [Execution];
    const reply = await (execution.aborted ? this.#skip(execution) : this.#run(execution));
    this.#pending.shift();
    return reply;
  }

  async noteCells(report: CellReport): Promise<void> {
    (await this.engine.catch(ignore))?.noteCells(report);
  }

  /** The mark is for a cell that still waits for the engine to start. */
  interrupt(): void {
    const [running] = this.#pending;
    if (running) {
      running.interrupted = true;
      this.engine.then((engine) => {
        engine.interrupt();
      }, ignore);
    }
  }

  /** The engine still sees an aborted request, as the client will not resend its deleted cells. */
  async #skip({ request }: Execution): Promise<object> {
    await this.engine.then((engine) => {
      engine.skip({ ...cellOf(request), code: "" });
    }, ignore);
    return { status: "aborted", execution_count: null };
  }

  async #run(execution: Execution): Promise<object> {
    const { code, silent, store_history = true, stop_on_error = true } = execution.request.content;
    const count = store_history && !silent ? this.history.length + 1 : 0;
    if (count > 0) {
      this.history.push([1, count, code]);
    }
    if (!silent) {
      const input = { code, execution_count: this.history.length };
      this.outbox.publish(execution.request, "execute_input", input);
    }
    const reply = await this.engine.then(
      (engine) => this.#execute(engine, execution, count),
      (failure: unknown) => this.#refuse(execution, failure as Error),
    );
    if (reply.status === "error" && stop_on_error && !silent) {
      await this.#abortBatch();
    }
    return { ...reply, execution_count: this.history.length, user_expressions: {}, payload: [] };
  }

  #execute(engine: Engine, execution: Execution, count: number): Promise<ExecuteReply> {
    const reply = engine.execute({ ...cellOf(execution.request), count }, (output) => {
      this.#forward(execution, output);
    });
    if (execution.interrupted) {
      engine.interrupt();
    }
    return reply;
  }

  #refuse(execution: Execution, { message }: Error): ExecuteReply {
    const content = { ename: "No machine", evalue: message, traceback: [message] };
    this.#forward(execution, { type: "error", content });
    return { status: "error", ...content };
  }

  #forward({ request }: Execution, { type, content, ...extras }: Output): void {
    if ("target_name" in content) {
      this.comms.set(content.comm_id, content.target_name);
    } else if (type === "comm_close") {
      this.comms.delete(content.comm_id);
    }
    if (type === "input_request") {
      this.outbox.send("stdin", request, type, content);
    } else if (!request.content.silent) {
      this.outbox.publish(request, type, content, extras);
    }
  }

  async #abortBatch(): Promise<void> {
    for (let seen = 0; seen < this.#pending.length; ) {
      seen = this.#pending.length;
      await new Promise((resolve) => setTimeout(resolve, BATCH_GAP_MILLISECONDS));
    }
    for (const execution of this.#pending) {
      execution.aborted = true;
    }
  }
}

function cellOf({ content, metadata }: KernelMessage.IExecuteRequestMsg): Cell {
  const { cellId, deletedCells } = metadata as Partial<Cell>;
  return { code: content.code, cellId, deletedCells, allowStdin: content.allow_stdin ?? false };
}

/** An engine that did not start is reported by the cells that try to run. */
export function ignore(): undefined {
  return undefined;
}
