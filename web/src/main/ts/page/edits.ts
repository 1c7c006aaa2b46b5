import { button, element } from "../embedded/dom";
import type { Cell } from "./cell";
import { type Edit, loadEdits, saveEdits, watchEdits } from "./store";

/**
 * The reader's edits. One whose cell the teacher has changed or removed is not applied, and not
 * dropped either: it is shown in a box, until the reader decides.
 */
export class Edits {
  readonly #cells: Cell[];
  readonly #onUnsaved: () => void;
  readonly #outdated = new Map<Edit, HTMLElement>();

  /** @param onUnsaved is called whenever the browser refuses to store the edits */
  constructor(cells: Cell[], onUnsaved: () => void) {
    this.#cells = cells;
    this.#onUnsaved = onUnsaved;
    this.#show(loadEdits());
    watchEdits(() => {
      this.#show(loadEdits());
    });
    // A link within the page starts a new entry in the history, which may be all the store there is.
    addEventListener("hashchange", this.save.bind(this));
  }

  get all(): Edit[] {
    const current = this.#cells.flatMap(({ id, original, text }, index) =>
      text === original ? [] : [{ id, index, original, text }],
    );
    return [...current, ...this.#outdated.keys()];
  }

  replaceAll(edits: Edit[]): void {
    this.#show(edits);
    this.save();
  }

  save(): void {
    const edits = this.all;
    if (!saveEdits(edits) && edits.length > 0) this.#onUnsaved();
  }

  #show(edits: Edit[]): void {
    for (const box of this.#outdated.values()) box.remove();
    this.#outdated.clear();
    const unclaimed = new Set(this.#cells);
    for (const edit of edits) {
      const cell = this.#cellFor(edit, [...unclaimed]);
      if (cell) {
        unclaimed.delete(cell);
        cell.setText(edit.text);
      } else {
        this.#showOutdated(edit);
      }
    }
    for (const cell of unclaimed) if (cell.isEdited) cell.setText(cell.original);
  }

  /** A cell's id may change from one export to the next, so its text counts first. */
  #cellFor({ id, index, original }: Edit, cells: Cell[]): Cell | undefined {
    const same = cells.filter((cell) => cell.original === original);
    const likeliest =
      same.find((cell) => cell.id === id) ?? same.find((cell) => cell === this.#cells[index]);
    return likeliest ?? (same.length === 1 ? same[0] : undefined);
  }

  #showOutdated(edit: Edit): void {
    const cell = this.#cells.find(({ id }) => id === edit.id);
    const words = cell
      ? "This cell has changed since you edited it. Here is what you wrote."
      : "This page has changed since you edited it. Here is what you wrote in a cell that is gone.";
    const box = element("aside", "tenprint-outdated", element("p", "", words));
    const close = () => {
      box.remove();
      this.#outdated.delete(edit);
      this.save();
    };
    const use = () => {
      cell?.editor.type(edit.text);
      close();
    };
    box.append(element("pre", "", edit.text));
    if (cell) box.append(button("Use mine", use));
    box.append(button("Discard mine", close));
    (cell ?? this.#cells[edit.index] ?? this.#cells.at(-1))?.element.after(box);
    this.#outdated.set(edit, box);
  }
}
