import { element } from "../embedded/dom";
import type { Grammar } from "./data";

/** A longer text is not highlighted, as that would slow the typing. */
const MAX_HIGHLIGHTED = 50_000;

/** A text area with transparent letters, over a highlighted copy that also gives it its size. */
export class Editor {
  readonly field = element("textarea");
  readonly element: HTMLElement;
  readonly #copy = element("pre");
  readonly #rules: [string, RegExp][];

  constructor(text: string, grammar: Grammar, label: string) {
    this.#rules = grammar.map(([className, pattern]) => [className, new RegExp(pattern, "imy")]);
    this.#copy.ariaHidden = "true";
    this.element = element("div", "tenprint-editor highlight", this.#copy, this.field);
    Object.assign(this.field, { ariaLabel: label, spellcheck: false, autocapitalize: "off" });
    this.field.setAttribute("autocorrect", "off");
    this.field.autocomplete = "off";
    this.field.addEventListener("input", this.#paint.bind(this));
    this.text = text;
  }

  get text(): string {
    return this.field.value;
  }

  set text(text: string) {
    this.field.value = text;
    this.#paint();
  }

  /** Replaces a stretch as if the reader had typed it, so that Ctrl+Z takes it back. */
  type(text: string, start = 0, end = this.text.length): void {
    this.element.closest("details")?.setAttribute("open", "");
    this.field.focus();
    this.field.setSelectionRange(start, end);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing newer keeps the undo history.
    document.execCommand(text ? "insertText" : "delete", false, text);
  }

  /** The last line end gives an empty last row its height. */
  #paint(): void {
    const { text } = this;
    this.#copy.replaceChildren(text.length > MAX_HIGHLIGHTED ? text : this.#highlight(text), "\n");
  }

  #highlight(text: string): Node {
    const tokens = document.createDocumentFragment();
    for (let start = 0; start < text.length;) {
      const [className, end] = this.#tokenAt(text, start);
      const token = text.slice(start, end);
      tokens.append(className ? element("span", className, token) : token);
      start = end;
    }
    tokens.normalize();
    return tokens;
  }

  #tokenAt(text: string, start: number): [className: string, end: number] {
    for (const [className, pattern] of this.#rules) {
      pattern.lastIndex = start;
      if (pattern.test(text)) return [className, pattern.lastIndex];
    }
    return ["", text.length];
  }
}
