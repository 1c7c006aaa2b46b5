import { messageOf } from "../embedded/dom";
import type { Engine, ExecuteReply } from "../engine";
import type { Cell } from "./cell";
import { Outputs } from "./outputs";

/** What the runner tells its page. */
export interface Progress {
  working(status: string): void;
  /** Nothing is left to run. The status is empty, unless it says why the run stopped early. */
  finished(status: string): void;
}

interface Job {
  cell: Cell;
  /** Whether it runs only for the sake of a cell below. */
  isPreparation: boolean;
}

/** Runs cells in turn on one machine. Reset makes a new runner. */
export class Runner {
  readonly #cells: Cell[];
  readonly #starting: Promise<Engine>;
  readonly #progress: Progress;
  readonly #isAttended: boolean;
  #engine?: Engine;
  #queue: Job[] = [];
  #running?: Cell;
  #isWorking = false;
  #isDisposed = false;
  #count = 0;

  constructor(cells: Cell[], engine: Promise<Engine>, progress: Progress, isAttended: boolean) {
    this.#cells = cells;
    this.#starting = engine;
    this.#progress = progress;
    this.#isAttended = isAttended;
    engine.then(
      (started) => (this.#engine = started),
      (failure: unknown) => {
        progress.finished(messageOf(failure));
      },
    );
  }

  get idleEngine(): Engine | undefined {
    return this.#isWorking ? undefined : this.#engine;
  }

  /** First runs the cells above that have not run, or have been edited since they did. */
  run(cell: Cell): void {
    for (const above of this.#cells.slice(0, this.#cells.indexOf(cell))) {
      if (!above.role.optional && above.lastRun !== above.text) this.#enqueue(above, true);
    }
    this.#enqueue(cell, false);
    // Run on a cell that is still running, such as a game, starts it afresh.
    if (cell === this.#running) this.#engine?.interrupt();
    void this.#work();
  }

  runAll(): void {
    this.stop();
    for (const cell of this.#cells) {
      if (!cell.role.optional) this.#enqueue(cell, false);
    }
    void this.#work();
  }

  /** Interrupts the running cell, and drops those that wait. */
  stop(): void {
    this.#dropQueue();
    this.#engine?.interrupt();
  }

  dispose(): void {
    this.#dropQueue();
    this.#isDisposed = true;
    this.#starting.then(
      (engine) => {
        engine.dispose();
      },
      () => undefined,
    );
  }

  #enqueue(cell: Cell, isPreparation: boolean): void {
    if (this.#queue.some((job) => job.cell === cell)) return;
    this.#queue.push({ cell, isPreparation });
    if (cell !== this.#running) cell.setState("queued");
  }

  #dropQueue(): void {
    for (const { cell } of this.#queue.splice(0)) {
      if (cell !== this.#running) cell.setState("idle");
    }
  }

  #playAgain(cell: Cell): void {
    this.#queue.unshift({ cell, isPreparation: false });
    void this.#work();
  }

  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    this.#progress.working("Starting the machine…");
    const status = await this.#starting.then(this.#runQueue.bind(this), messageOf);
    this.#dropQueue();
    this.#isWorking = false;
    if (!this.#isDisposed) this.#progress.finished(status);
  }

  /** Gives the reason why it stopped early, if it did. */
  async #runQueue(engine: Engine): Promise<string> {
    for (let job = this.#queue.shift(); job; job = this.#queue.shift()) {
      const reply = await this.#execute(engine, job);
      if (reply.status === "error" && this.#queue.length > 0 && this.#stopsAt(job, reply.ename)) {
        job.cell.element.scrollIntoView({ block: "center" });
        return "This cell failed, so the cells below it did not run.";
      }
    }
    return "";
  }

  /** An interrupt that has left the queue as it was came from a game's own Stop button. */
  #stopsAt({ cell }: Job, errorName: string): boolean {
    if (errorName === "Machine stopped") return true;
    return errorName !== "Interrupted" && !cell.role.mayFail;
  }

  async #execute(engine: Engine, { cell, isPreparation }: Job): Promise<ExecuteReply> {
    const outputs = new Outputs(engine, this.#playAgain.bind(this, cell));
    const answersItself = isPreparation && cell.role.selfRunning && !cell.isEdited;
    const allowStdin = this.#isAttended && !answersItself;
    const count = ++this.#count;
    this.#progress.working(isPreparation ? "Running the cells above first…" : "Running…");
    this.#running = cell;
    cell.begin(count, outputs);
    const cells = this.#cells.map(({ id, text }) => ({ id, code: text }));
    engine.noteCells({ notebook: "page", cells });
    const request = { code: cell.text, cellId: cell.id, allowStdin, count };
    const reply = await engine.execute(request, outputs.receive.bind(outputs));
    outputs.close();
    this.#running = undefined;
    if (!this.#isDisposed) this.#settle(cell, reply);
    return reply;
  }

  /** A machine that has crashed is replaced by one on which no cell has run. */
  #settle(cell: Cell, reply: ExecuteReply): void {
    cell.end();
    if (reply.status === "error" && reply.ename === "Machine stopped") {
      for (const each of this.#cells) each.lastRun = undefined;
    }
  }
}
