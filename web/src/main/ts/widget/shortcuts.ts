// Keeps a game's keys and JupyterLab's shortcuts apart.

/** How long a player may go on pressing keys before noticing that the game is over. */
const GUARD_MILLISECONDS = 1000;

/** Lumino ignores the keys that are pressed within an element that has this attribute. */
export const SUPPRESS_SHORTCUTS = "data-lm-suppress-shortcuts";

const CONTROL_KEYS = ["Enter", " ", "ArrowUp", "ArrowDown"];

/** On a button or a menu the notebook's shortcuts work, but for the keys that work the control. */
export function keepControlKeys(element: HTMLElement): void {
  element.addEventListener("keydown", (event) => {
    if (CONTROL_KEYS.includes(event.key) && !isCommand(event)) event.stopPropagation();
  });
}

/**
 * Swallows plain keys for a moment, and any key that is still held. X is a button in a game, but in
 * a notebook it cuts the cell. A click ends the guard, and so does the next game.
 */
export function guardAgainstStrayKeys(): void {
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  const until = performance.now() + GUARD_MILLISECONDS;
  const guard = (event: KeyboardEvent) => {
    const inGame = event.target instanceof Element && event.target.closest(".tenprint-stage");
    if (inGame || isCommand(event) || (event.timeStamp > until && !event.repeat)) {
      over.abort();
    } else if (event.key !== "Tab") {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  window.addEventListener("keydown", guard, options);
  window.addEventListener("pointerdown", over.abort.bind(over, undefined), options);
}

function isCommand({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return key === "Enter" ? shiftKey || ctrlKey || altKey || metaKey : ctrlKey || metaKey;
}
