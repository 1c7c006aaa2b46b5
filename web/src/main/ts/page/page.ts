import { PageFiles, startMachine } from "../embedded/data";
import { button } from "../embedded/dom";
import type { Engine } from "../engine";
import { Cell, type CellHost } from "./cell";
import type { Grammar, LiveData } from "./data";
import { Edits } from "./edits";
import { type Progress, Runner } from "./runner";
import { type Actions, download, Toolbar } from "./toolbar";

const UNSAVED =
  "This browser keeps your edits only until the tab closes. Download the notebook to keep them.";

/** Joins the cells, the toolbar, the reader's edits and the machine. */
export class Page implements Actions, CellHost, Progress {
  readonly grammar: Grammar;
  readonly #data: LiveData;
  readonly #toolbar = new Toolbar(this);
  readonly #cells: Cell[];
  readonly #edits: Edits;
  #files: PageFiles;
  #runner: Runner;

  constructor(data: LiveData) {
    this.#data = data;
    this.grammar = data.grammar;
    this.#cells = data.notebook.cells.flatMap(({ id, source }) => {
      const [role, element] = [data.roles[id], document.getElementById(`cell-id=${id}`)];
      return role && element ? [new Cell(id, source, role, element, this)] : [];
    });
    this.#edits = new Edits(this.#cells, this.#toolbar.notify.bind(this.#toolbar, UNSAVED));
    this.#files = new PageFiles(data.files);
    this.#runner = this.#newRunner();
    document.body.prepend(this.#toolbar.element);
  }

  run(cell: Cell): void {
    this.#runner.run(cell);
  }

  runAll(): void {
    this.#runner.runAll();
  }

  stop(): void {
    this.#runner.stop();
  }

  /** It asks no question, as it can be undone. */
  reset(): void {
    const [edits, files] = [this.#edits.all, this.#files];
    this.#edits.replaceAll([]);
    this.#restart(new PageFiles(this.#data.files));
    if (edits.length === 0 && files.written().length === 0) return;
    const undo = () => {
      this.#toolbar.notify();
      this.#edits.replaceAll(edits);
      this.#restart(files);
    };
    this.#toolbar.notify("The page is as it came, without your changes.", button("Undo", undo));
  }

  download(): void {
    const { notebook, name } = this.#data;
    const live = new Map(this.#cells.map((cell) => [cell.id, cell.toJson()]));
    const cells = notebook.cells.map((cell) => ({ ...cell, ...live.get(cell.id) }));
    download(`${name}.ipynb`, `${JSON.stringify({ ...notebook, cells }, null, 1)}\n`);
  }

  /** The page does not scroll, since the reader is about to look at the outputs. */
  focusAfter(cell: Cell): void {
    this.#cells[this.#cells.indexOf(cell) + 1]?.focus();
  }

  edited(): void {
    this.#toolbar.notify();
    this.#edits.save();
  }

  idleEngine(): Engine | undefined {
    return this.#runner.idleEngine;
  }

  working(status: string): void {
    this.#toolbar.setWorking(status);
  }

  finished(problem: string): void {
    this.#toolbar.setIdle(problem);
    this.#toolbar.showFiles(this.#files.written());
  }

  #restart(files: PageFiles): void {
    this.#runner.dispose();
    for (const cell of this.#cells) cell.showSavedOutputs();
    this.#files = files;
    this.#runner = this.#newRunner();
    this.finished("");
  }

  /** With `?unattended` in its address, the page runs cells as nbconvert does. */
  #newRunner(): Runner {
    const isAttended = !new URLSearchParams(location.search).has("unattended");
    const engine = startMachine(this.#data.machine, this.#files);
    return new Runner(this.#cells, engine, this, isAttended);
  }
}
