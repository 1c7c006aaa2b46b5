import type { Keys } from "./keys";

/** A soft keyboard reports Backspace only if it has something to delete. */
const FILLER = " ".repeat(64);

/** A phone shows its keyboard only for a text field. This one is unseen, and its edits are keys. */
export class SoftKeyboard {
  readonly #field: HTMLInputElement;
  readonly #keys: Keys;
  #text = FILLER;

  constructor(field: HTMLInputElement, keys: Keys, signal: AbortSignal) {
    this.#field = field;
    this.#keys = keys;
    field.addEventListener("input", this.#typeEdit.bind(this), { signal });
  }

  get isOpen(): boolean {
    return document.activeElement === this.#field;
  }

  /**
   * A phone allows this only in answer to a tap. A program that asks in capitals wants its answer
   * in capitals, so the keyboard then starts with them.
   */
  open(prompt: string): void {
    const capitals = /[A-Z]/.test(prompt) && !/[a-z]/.test(prompt);
    this.#field.setAttribute("autocapitalize", capitals ? "characters" : "none");
    // The user may have put the keyboard away and left the field focused.
    this.#field.blur();
    this.#refill();
    this.#field.focus({ preventScroll: true });
  }

  /** An input method may rewrite the end of a word, which is then rubbed out and typed again. */
  #typeEdit(event: Event): void {
    const [before, after] = [Array.from(this.#text), Array.from(this.#field.value)];
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    for (let i = same; i < before.length; i++) this.#keys.tap("BACKSPACE");
    this.#keys.type(after.slice(same).join(""));
    this.#text = this.#field.value;
    if (!(event instanceof InputEvent && event.isComposing)) this.#refill();
  }

  #refill(): void {
    this.#field.value = this.#text = FILLER;
  }
}
