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

  constructor(view: HTMLElement) {
    this.#view = view;
  }

  /** Presses Ctrl+Enter in the cell. */
  run(): void {
    this.#cell?.focus({ preventScroll: true });
    const press = { key: "Enter", code: "Enter", keyCode: 13, ctrlKey: true };
    // The notebook needs a moment to make the cell the active one.
    requestAnimationFrame(() =>
      this.#cell?.dispatchEvent(
        new KeyboardEvent("keydown", { ...press, bubbles: true, cancelable: true }),
      ),
    );
  }

  /** Leaves the focus where any other cell would have, so Shift+Enter goes on down the notebook. */
  giveFocusBack(): void {
    const before = this.#focusedBefore;
    const inNotebook = this.#view.closest(".jp-Notebook")?.contains(before) ?? false;
    const target = inNotebook && before?.closest(".jp-Cell") ? before : null;
    const focusable = target ?? this.#view.closest(".jp-Cell");
    if (focusable instanceof HTMLElement) focusable.focus({ preventScroll: true });
    guardAgainstStrayKeys();
  }

  /**
   * Puts a button under the still picture that replaces the view. It is no part of the outputs, so
   * it is not saved, and it goes when they are cleared.
   */
  offerPlayAgain(): void {
    const output = this.#view.closest(".jp-OutputArea-child");
    const area = output?.parentElement;
    this.#cell = this.#view.closest(".jp-Cell");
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
    button.addEventListener("click", this.run.bind(this));
    keepControlKeys(button);
    return button;
  }
}
