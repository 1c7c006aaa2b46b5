import type { KernelMessage } from "@jupyterlab/services";
import type { IKernel } from "@jupyterlite/services";
import { Signal } from "@lumino/signaling";

import type { CellReport, Engine, Json } from "./engine";
import { Executions, ignore } from "./executions";
import { Outbox, type Request } from "./outbox";
import { complete, inspect, isComplete, kernelInfo, type Query } from "./queries";

/**
 * Speaks Jupyter's protocol for one engine, as `tenprint.jupyter.server` does on the JVM.
 *
 * JupyterLite holds back each message until the one before has been handled, and drops those that
 * wait after any error. A game needs its keys while its cell runs, and a cell may be allowed to
 * fail. So this kernel takes every message at once, and keeps its own queue.
 */
export class LiteKernel implements IKernel {
  readonly id: string;
  readonly name: string;
  readonly location: string;
  readonly ready = Promise.resolve();
  readonly disposed = new Signal<this, void>(this);
  isDisposed = false;

  readonly #outbox: Outbox;
  readonly #executions: Executions;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    options: IKernel.IOptions,
    private readonly engine: Promise<Engine>,
  ) {
    this.id = options.id;
    this.name = options.name;
    this.location = options.location;
    this.#outbox = new Outbox(options.id, options.sendMessage);
    this.#executions = new Executions(engine, this.#outbox);
    engine.catch(console.error);
  }

  handleMessage(message: Request): Promise<void> {
    this.#dispatch(message);
    return Promise.resolve();
  }

  interrupt(): void {
    this.#executions.interrupt();
  }

  dispose(): void {
    if (!this.isDisposed) {
      this.isDisposed = true;
      this.#outbox.close();
      this.#tell((engine) => {
        engine.dispose();
      });
      this.disposed.emit();
    }
  }

  #dispatch(message: Request): void {
    const content = message.content as Json;
    switch (message.header.msg_type as string) {
      case "execute_request":
        this.#executions.add(message as KernelMessage.IExecuteRequestMsg);
        this.#enqueue(() => this.#outbox.answer(message, () => this.#executions.runNext()));
        break;
      case "tenprint_cells":
        this.#enqueue(() => this.#executions.noteCells(content as unknown as CellReport));
        break;
      case "complete_request":
        this.#enqueueQuery(message, complete);
        break;
      case "inspect_request":
        this.#enqueueQuery(message, inspect);
        break;
      case "is_complete_request":
        this.#enqueueQuery(message, isComplete);
        break;
      case "input_reply":
        this.#tell((engine) => {
          engine.answer(content.value as string);
        });
        break;
      case "comm_msg":
        this.#tell((engine) => {
          engine.sendComm(content.comm_id as string, content.data as Json);
        });
        break;
      case "comm_open":
        // Only a running cell opens comms.
        this.#outbox.publish(message, "comm_close", { comm_id: content.comm_id, data: {} });
        break;
      case "comm_close":
        break;
      default:
        void this.#outbox.answer(message, () => this.#replyAtOnce(message));
    }
  }

  #replyAtOnce({ header, content }: Request): object | Promise<object> {
    switch (header.msg_type) {
      case "kernel_info_request":
        return kernelInfo(this.engine);
      case "history_request":
        return { status: "ok", history: this.#executions.history };
      case "comm_info_request":
        return { status: "ok", comms: this.#comms((content as Json).target_name) };
      default:
        return failure("Unknown request", `This kernel has no ${header.msg_type}.`);
    }
  }

  #comms(wanted: unknown): object {
    const open = [...this.#executions.comms].filter(([, target]) => target === (wanted ?? target));
    return Object.fromEntries(open.map(([id, target]) => [id, { target_name: target }]));
  }

  #enqueueQuery(request: Request, handler: (engine: Engine, query: Query) => Promise<object>): void {
    const reply = () =>
      this.engine.then(
        (engine) => handler(engine, request.content as Query),
        (reason: unknown) => failure("No machine", (reason as Error).message),
      );
    this.#enqueue(() => this.#outbox.answer(request, reply));
  }

  #enqueue(task: () => Promise<void>): void {
    this.#queue = this.#queue.then(task).catch(console.error);
  }

  #tell(action: (engine: Engine) => void): void {
    this.engine.then(action, ignore);
  }
}

function failure(ename: string, evalue: string): object {
  return { status: "error", ename, evalue, traceback: [] };
}
