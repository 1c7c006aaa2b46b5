import type { Game } from "./game";

const SCROLLING_KEYS = /^(Arrow.*|Page.*|Home|End|Shift|Control|Meta)$/;

/** Shows the program's text over the screen, so that what has scrolled away can be read. */
export class Scrollback {
  readonly #element: HTMLElement;
  readonly #game: Game;
  readonly #onChange: () => void;

  constructor(element: HTMLElement, game: Game, onChange: () => void, signal: AbortSignal) {
    this.#element = element;
    this.#game = game;
    this.#onChange = onChange;
    game.on("text", this.#fill.bind(this), signal);
    game.on("end", this.close.bind(this), signal);
    element.addEventListener("keydown", this.#press.bind(this), { signal });
    // The mouse scrolls and selects here, and is not the machine's.
    for (const type of ["mousedown", "click", "contextmenu"]) {
      element.addEventListener(type, stopPropagation, { signal });
    }
  }

  get isOpen(): boolean {
    return !this.#element.hidden;
  }

  open(): void {
    this.#game.send({ type: "text" });
    this.#element.hidden = false;
    this.#onChange();
  }

  close(): void {
    if (!this.isOpen) return;
    this.#element.hidden = true;
    this.#onChange();
  }

  #fill(): void {
    this.#element.textContent = this.#game.text || "The program has printed nothing.";
    this.#element.scrollTop = this.#element.scrollHeight;
  }

  /** Any key that does not scroll or copy goes back to the game, and all but Esc are typed there. */
  #press(event: KeyboardEvent): void {
    if (event.shiftKey && event.key === "Tab") return;
    const staysHere = SCROLLING_KEYS.test(event.key) || event.ctrlKey || event.metaKey;
    if (staysHere || event.key === "Escape") event.stopPropagation();
    if (!staysHere) this.close();
  }
}

function stopPropagation(event: Event): void {
  event.stopPropagation();
}
