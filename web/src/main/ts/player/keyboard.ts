import type { Game } from "./game";
import type { Keys } from "./keys";

/** The browser's names for the keys that type no character, where the machine's differ. */
const KEY_NAMES: Partial<Record<string, string>> = {
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  Escape: "ESC",
  PageUp: "PGUP",
  PageDown: "PGDN",
  Control: "CTRL",
};

const MAX_PASTE = 1000;

/** Sends the keys that are pressed within the element to the machine, all but Shift+Tab. */
export function connectKeyboard(
  element: HTMLElement,
  game: Game,
  keys: Keys,
  signal: AbortSignal,
): void {
  const press = (event: KeyboardEvent) => {
    if (game.ended) return;
    // macOS reports no key-up while Command is down, and its shortcuts are the browser's.
    if (event.metaKey) keys.releaseAll();
    if (event.metaKey || (event.shiftKey && event.key === "Tab")) return;
    event.stopPropagation();
    if (isComposing(event) || (game.isAsking && isShortcut(event))) return;
    event.preventDefault();
    keys.press(holder(event), keyName(event));
  };
  const release = (event: KeyboardEvent) => {
    keys.release(holder(event));
  };
  const paste = (event: ClipboardEvent) => {
    if (!element.contains(document.activeElement)) return;
    event.preventDefault();
    event.stopPropagation();
    keys.type(event.clipboardData?.getData("text").slice(0, MAX_PASTE) ?? "");
  };
  element.addEventListener("keydown", press, { signal });
  element.addEventListener("keyup", release, { signal });
  element.addEventListener("focusout", keys.releaseAll.bind(keys), { signal });
  // A paste goes to the page's selection, which a canvas never holds.
  document.addEventListener("paste", paste, { signal, capture: true });
}

function holder({ code, key }: KeyboardEvent): string {
  return code || key;
}

function keyName({ key }: KeyboardEvent): string {
  return /^.$/u.test(key) ? key : (KEY_NAMES[key] ?? key.toUpperCase());
}

/** A soft keyboard or an input method does not say which key it was, and edits a field instead. */
function isComposing({ isComposing, key }: KeyboardEvent): boolean {
  return isComposing || key === "Unidentified" || key === "Process";
}

/** Ctrl+V and the like. Windows reports AltGr as Ctrl with Alt. */
function isShortcut({ ctrlKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey && !altKey;
}
