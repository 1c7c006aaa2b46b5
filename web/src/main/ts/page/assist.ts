import { button, element } from "../embedded/dom";
import type { Engine } from "../engine";
import type { Editor } from "./editor";
import { renderBundle } from "./render";

const MAX_CHOICES = 40;

/** Tab finishes a word, and Shift+Tab explains it. Away from a word, they move the focus. */
export class Assistant {
  readonly element = element("div", "tenprint-assistant");
  readonly #editor: Editor;
  readonly #idleEngine: () => Engine | undefined;
  /** After Escape, or before any click or key, Tab always leaves the editor. */
  #isEditing = false;

  constructor(editor: Editor, idleEngine: () => Engine | undefined) {
    this.#editor = editor;
    this.#idleEngine = idleEngine;
    editor.field.addEventListener("keydown", this.#onKey.bind(this));
    editor.field.addEventListener("input", this.#follow.bind(this, true));
    editor.field.addEventListener("click", this.#follow.bind(this, true));
    editor.field.addEventListener("blur", () => (this.#isEditing = false));
  }

  #follow(isEditing: boolean): void {
    this.#isEditing = isEditing;
    this.element.replaceChildren();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== "Tab") {
      if (event.key !== "Shift") this.#follow(event.key !== "Escape");
      return;
    }
    const { value, selectionEnd: caret } = this.#editor.field;
    const word = value.slice(Math.max(0, caret - 1), event.shiftKey ? caret + 1 : caret);
    const engine = this.#idleEngine();
    if (engine && this.#isEditing && /\S/.test(word)) {
      event.preventDefault();
      if (event.shiftKey) void this.#explain(engine, value, caret);
      else void this.#complete(engine, value, caret);
    }
  }

  async #explain(engine: Engine, code: string, caret: number): Promise<void> {
    const reply = await engine.inspect(code, caret);
    if (reply.found) this.element.replaceChildren(renderBundle(reply));
  }

  async #complete(engine: Engine, code: string, caret: number): Promise<void> {
    const { matches, cursor_start, cursor_end } = await engine.complete(code, caret);
    const choose = (match: string) => {
      if (this.#editor.text === code) this.#editor.type(match, cursor_start, cursor_end);
    };
    if (matches.length === 1) {
      matches.forEach(choose);
      return;
    }
    const choices = matches.slice(0, MAX_CHOICES);
    this.element.replaceChildren(
      ...choices.map((match) => button(match, choose.bind(null, match))),
    );
    // The next Tab goes to the choices.
    this.#isEditing = false;
  }
}
