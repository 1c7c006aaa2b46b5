import { button, element } from "../embedded/dom";
import type { Engine, Json } from "../engine";
import { Assistant } from "./assist";
import type { Grammar, Role } from "./data";
import { Editor } from "./editor";
import type { Outputs } from "./outputs";

/** What a cell needs of its page. */
export interface CellHost {
  grammar: Grammar;
  run(cell: Cell): void;
  focusAfter(cell: Cell): void;
  edited(): void;
  idleEngine(): Engine | undefined;
}

const SETTLING_MILLISECONDS = 500;

type State = "idle" | "queued" | "running";

/** A code cell of the exported page, made editable and runnable. */
export class Cell {
  readonly editor: Editor;
  /** The text that the page came with. */
  readonly original: string;
  /** The text that last ran on this machine, if any did. */
  lastRun?: string;
  readonly #prompt: Element | null;
  readonly #savedPrompt: string;
  readonly #savedOutputs: Element[];
  readonly #outputs = element("div", "jp-Cell-outputWrapper");
  readonly #run: HTMLElement;
  readonly #restore: HTMLElement;
  #result?: { count: number; outputs: Outputs };

  constructor(
    readonly id: string,
    source: string,
    readonly role: Role,
    readonly element: HTMLElement,
    host: CellHost,
  ) {
    this.editor = new Editor(source, host.grammar, "BASIC code");
    this.original = this.editor.text;
    this.#prompt = element.querySelector(".jp-InputPrompt");
    this.#savedPrompt = this.#prompt?.textContent ?? "";
    this.#savedOutputs = [...element.querySelectorAll(".jp-Cell-outputWrapper > *")];
    this.#run = button("Run", host.run.bind(host, this), "tenprint-run");
    this.#run.title = "Shift+Enter";
    this.#restore = button("Restore", () => {
      this.editor.type(this.original);
    });
    this.#restore.title = "Put back the text that this cell came with";
    this.#lay(host);
    this.#listen(host);
    this.setText(source);
  }

  get text(): string {
    return this.editor.text;
  }

  get isEdited(): boolean {
    return this.text !== this.original;
  }

  setText(text: string): void {
    this.editor.text = text;
    this.#restore.hidden = !this.isEdited;
  }

  /** A folded cell has no editor to take the focus. */
  focus(): void {
    const isFolded = this.editor.element.closest("details:not([open])");
    (isFolded ? this.#run : this.editor.field).focus({ preventScroll: true });
  }

  setState(state: State): void {
    this.element.dataset.state = state;
    this.element.classList.toggle("tenprint-has-run", this.#result !== undefined);
    const count = state === "idle" ? this.#result?.count : "*";
    if (this.#prompt) {
      this.#prompt.textContent = count ? `In\u00a0[${String(count)}]:` : this.#savedPrompt;
    }
  }

  /** The old outputs' height is kept for a moment, so that a quick run does not jolt the page. */
  begin(count: number, outputs: Outputs): void {
    this.lastRun = this.text;
    this.#result = { count, outputs };
    this.#outputs.style.minHeight = `${String(this.#outputs.offsetHeight)}px`;
    setTimeout(() => (this.#outputs.style.minHeight = ""), SETTLING_MILLISECONDS);
    this.#outputs.replaceChildren(outputs.element);
    this.element.classList.remove("jp-mod-noOutputs");
    this.setState("running");
  }

  end(): void {
    this.#outputs.style.minHeight = "";
    this.setState("idle");
  }

  showSavedOutputs(): void {
    this.lastRun = this.#result = undefined;
    this.#outputs.replaceChildren(...this.#savedOutputs);
    this.end();
  }

  /** The fields of this cell in a notebook's file that the reader's work has changed. */
  toJson(): Json {
    const { count = null, outputs } = this.#result ?? {};
    return { source: this.text, execution_count: count, outputs: outputs?.records ?? [] };
  }

  #lay(host: CellHost): void {
    const actions = element("div", "tenprint-actions", this.#run, this.#restore);
    const assistant = new Assistant(this.editor, host.idleEngine.bind(host));
    this.element.querySelector(".cm-editor")?.replaceWith(this.editor.element);
    const box = this.element.querySelector(".jp-InputArea-editor");
    box?.append(element("div", "tenprint-code", ...box.children, actions), assistant.element);
    this.element.querySelector(".jp-Cell-inputWrapper")?.removeAttribute("tabindex");
    const saved = this.element.querySelector(".jp-Cell-outputWrapper");
    if (saved) saved.replaceWith(this.#outputs);
    else this.element.append(this.#outputs);
    this.showSavedOutputs();
  }

  #listen(host: CellHost): void {
    this.editor.field.addEventListener("input", () => {
      this.#restore.hidden = !this.isEdited;
      host.edited();
    });
    const runByKey = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.element.scrollIntoView({ block: "nearest" });
      host.run(this);
      if (event.shiftKey) host.focusAfter(this);
    };
    this.editor.field.addEventListener("keydown", runByKey);
    this.#run.addEventListener("keydown", runByKey);
  }
}
