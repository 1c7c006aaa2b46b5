import type {
  Cell,
  CellReport,
  CompleteReply,
  Engine,
  EngineOptions,
  ExecuteReply,
  InspectReply,
  Json,
  KernelError,
  KernelInfo,
  Output,
} from "./api";
import { Connection, reasonOf } from "./connection";
import { missingFeatures } from "./features";
import type { Request } from "./messages";

/** A cell that ignores an interrupt for this many milliseconds loses its worker. */
const PATIENCE = 10_000;

/** Starts a machine in a worker. The message of a rejection is meant for the user. */
export async function startEngine(options: EngineOptions): Promise<Engine> {
  const missing = missingFeatures();
  if (missing !== undefined) {
    throw new Error(missing);
  }
  const connection = new Connection(options);
  try {
    return new WorkerEngine(options, connection, await start(connection, options));
  } catch (failure) {
    connection.close(reasonOf(failure));
    throw new Error(`BASIC could not start: ${reasonOf(failure)}.`, { cause: failure });
  }
}

async function start(connection: Connection, options: EngineOptions): Promise<KernelInfo> {
  const { machine, folder } = options;
  const reply = await connection.request({ type: "start", machine, folder });
  if (reply.status !== "ok") {
    throw new Error(String(reply.evalue));
  }
  return reply as unknown as KernelInfo;
}

/** A request that is waiting, or being answered. */
interface Job {
  request: Request;
  onOutput?: (output: Output) => void;
  resolve: (reply: Json) => void;
  sent?: boolean;
  interrupted?: boolean;
}

/** Queues the requests, and puts a fresh worker in the place of one that has crashed. */
class WorkerEngine implements Engine {
  private readonly jobs: Job[] = [];
  private watchdog?: number;
  private disposed = false;

  constructor(
    private readonly options: EngineOptions,
    private connection: Connection,
    readonly info: KernelInfo,
  ) {}

  async execute(cell: Cell, onOutput: (output: Output) => void): Promise<ExecuteReply> {
    const reply = (await this.ask({ ...cell, type: "execute" }, onOutput)) as ExecuteReply;
    if (reply.status === "error") {
      const { ename, evalue, traceback } = reply;
      onOutput({ type: "error", content: { ename, evalue, traceback } });
    }
    return reply;
  }

  skip(cell: Cell): void {
    void this.ask({ ...cell, type: "skip" });
  }

  answer(text: string): void {
    this.connection.send({ kind: "answer", text });
  }

  interrupt(): void {
    const job = this.jobs.find(({ request }) => request.type === "execute");
    if (job) {
      job.interrupted = true;
      this.passInterrupt(job);
    }
  }

  sendComm(commId: string, data: Json): void {
    this.connection.send({ kind: "comm", commId, data });
  }

  async complete(code: string, cursor: number): Promise<CompleteReply> {
    const none = { matches: [], cursor_start: cursor, cursor_end: cursor, metadata: {} };
    return { ...none, ...(await this.ask({ type: "complete", code, cursor })), status: "ok" };
  }

  async inspect(code: string, cursor: number): Promise<InspectReply> {
    const none = { found: false, data: {}, metadata: {} };
    return { ...none, ...(await this.ask({ type: "inspect", code, cursor })), status: "ok" };
  }

  async isComplete(code: string): Promise<boolean> {
    return (await this.ask({ type: "is_complete", code })).status !== "incomplete";
  }

  noteCells(report: CellReport): void {
    void this.ask({ ...report, type: "note_cells" });
  }

  dispose(): void {
    this.disposed = true;
    this.connection.close("it was shut down");
  }

  private ask(request: Request, onOutput?: (output: Output) => void): Promise<Json> {
    return new Promise((resolve) => {
      if (this.jobs.push({ request, onOutput, resolve }) === 1) {
        void this.work();
      }
    });
  }

  private async work(): Promise<void> {
    for (let job = this.jobs[0]; job; job = this.jobs[0]) {
      const reply = this.connection.request(job.request, job.onOutput);
      job.sent = true;
      this.passInterrupt(job);
      job.resolve(await reply.catch((failure: unknown) => this.recover(failure)));
      clearTimeout(this.watchdog);
      this.watchdog = undefined;
      this.jobs.shift();
    }
  }

  private passInterrupt(job: Job): void {
    if (job.sent && job.interrupted) {
      const { connection } = this;
      connection.send({ kind: "interrupt" });
      this.watchdog ??= setTimeout(() => {
        connection.close("it did not answer the interrupt");
      }, PATIENCE);
    }
  }

  /** Gives the reply to a request whose worker has gone. */
  private async recover(failure: unknown): Promise<Json> {
    let evalue = `The machine has stopped (${reasonOf(failure)}).`;
    if (!this.disposed) {
      this.connection = new Connection(this.options);
      // If this one fails too, the next request will say so.
      await start(this.connection, this.options).catch(() => undefined);
      evalue += " A new one has started, with no program or variables. Your files are kept.";
    }
    const ename = "Machine stopped";
    const error: KernelError = { ename, evalue, traceback: [`${ename}: ${evalue}`] };
    return { status: "error", ...error };
  }
}
