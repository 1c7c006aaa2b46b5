import { guardAgainstStrayKeys, keepControlKeys } from "./shortcuts";

/**
 * The JupyterLab cell that a view is in. A widget has no access to JupyterLab's objects, so this
 * works through the page. In another client there is no such cell, and it does nothing.
 */
export class Cell {
  readonly canRun = document.querySelector(".jp-Notebook") !== null;
  readonly #view: HTMLElement;
  readonly #focusedBefore = document.activeElement;
  #cell: HTMLElement | null = null;
  #windowed: Promise<unknown> = Promise.resolve();

  constructor(view: HTMLElement) {
    this.#view = view;
  }

  /** The game has ended, and the view is about to be removed. */
  leave(hasFocus: boolean): void {
    this.#cell = this.#view.closest(".jp-Cell");
    // Nothing outside a full screen can take the focus.
    if (document.fullscreenElement === this.#view) {
      this.#windowed = Promise.allSettled([document.exitFullscreen()]);
    }
    this.#offerPlayAgain();
    if (hasFocus) void this.#giveFocusBack();
  }

  /** Presses Ctrl+Enter in the cell, once the notebook has made it the active one. */
  async run(): Promise<void> {
    await this.#windowed;
    this.#cell?.focus({ preventScroll: true });
    await new Promise(requestAnimationFrame);
    if (!this.#cell?.classList.contains("jp-mod-active")) return;
    const key = { key: "Enter", code: "Enter", keyCode: 13, ctrlKey: true };
    this.#cell.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true }));
  }

  /** Leaves the focus where any other cell would have, so Shift+Enter goes on down the notebook. */
  async #giveFocusBack(): Promise<void> {
    guardAgainstStrayKeys();
    await this.#windowed;
    const before = this.#focusedBefore;
    const notebook = this.#cell?.closest(".jp-Notebook");
    const target = notebook?.contains(before) && before?.closest(".jp-Cell") ? before : this.#cell;
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  }

  /**
   * Puts a button under the still picture that replaces the view. It is no part of the outputs, so
   * it is not saved, and it goes when they are cleared.
   */
  #offerPlayAgain(): void {
    const output = this.#view.closest(".jp-OutputArea-child");
    const area = output?.parentElement;
    if (!output || !area || !this.#cell) return;
    const index = [...area.children].indexOf(output);
    const button = this.#button();
    let still: Element | null | undefined;
    // The still comes a moment later, and is emptied each time that it is updated.
    const observer = new MutationObserver(() => {
      still ??= area.children[index]?.querySelector(".jp-RenderedImage");
      if (still && !area.contains(still)) observer.disconnect();
      else if (still && !still.querySelector("button")) still.append(button);
    });
    observer.observe(area, { childList: true, subtree: true });
  }

  #button(): HTMLElement {
    const button = document.createElement("button");
    button.type = "button";
    button.className = "tenprint-again";
    button.textContent = "Play again";
    button.addEventListener("click", () => void this.run());
    keepControlKeys(button);
    return button;
  }
}
