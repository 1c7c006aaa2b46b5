import type { Game } from "./game";

const REPEAT_DELAY_MILLISECONDS = 400;
const REPEAT_MILLISECONDS = 60;

/**
 * The machine's keys that are down. Real keys, fingers and gamepads each hold keys under a name of
 * their own, and a key goes up when the last of them lets go.
 */
export class Keys {
  readonly #game: Game;
  readonly #held = new Map<string, readonly string[]>();
  #repeater: number | undefined;

  constructor(game: Game) {
    this.#game = game;
  }

  /** Presses a key, or repeats it. It keeps its first name, whatever Shift does meanwhile. */
  press(holder: string, key: string): void {
    const [held] = this.#held.get(holder) ?? [];
    if (held === undefined) this.#set(holder, [key]);
    else if (this.#game.isRunning) this.#game.send({ type: "down", key: held });
  }

  /** Makes these the keys that a finger or a gamepad has down. The latest repeats, as a real one. */
  hold(holder: string, keys: readonly string[]): void {
    const latest = this.#set(holder, keys).at(-1);
    if (latest !== undefined) this.#repeatAfter(REPEAT_DELAY_MILLISECONDS, latest);
  }

  release(holder: string): void {
    this.#set(holder, []);
  }

  releaseAll(): void {
    for (const holder of [...this.#held.keys()]) this.release(holder);
  }

  tap(key: string): void {
    this.#set("tap", [key]);
    this.release("tap");
  }

  type(text: string): void {
    for (const character of text.replace(/\r\n?/g, "\n")) {
      this.tap(character === "\n" ? "ENTER" : character);
    }
  }

  /** Gives the keys that went down. A game that is not running takes no new press. */
  #set(holder: string, keys: readonly string[]): string[] {
    const before = this.#down();
    if (keys.length > 0 && this.#game.isRunning) this.#held.set(holder, keys);
    else this.#held.delete(holder);
    const after = this.#down();
    const pressed = [...after].filter((key) => !before.has(key));
    for (const key of before) if (!after.has(key)) this.#game.send({ type: "up", key });
    for (const key of pressed) this.#game.send({ type: "down", key });
    return pressed;
  }

  #repeatAfter(milliseconds: number, key: string): void {
    clearTimeout(this.#repeater);
    this.#repeater = setTimeout(() => {
      if (!this.#game.isRunning || !this.#down().has(key)) return;
      this.#game.send({ type: "down", key });
      this.#repeatAfter(REPEAT_MILLISECONDS, key);
    }, milliseconds);
  }

  #down(): Set<string> {
    return new Set([...this.#held.values()].flat());
  }
}

/** The arrows for a stick that leans by x and y, each from -1 to 1. */
export function arrowsFor(x: number, y: number, deadZone: number): string[] {
  if (Math.hypot(x, y) < deadZone) return [];
  // A diagonal's sector is narrower than a straight one's, since a thumb is seldom exact.
  const slope = 0.6;
  const arrows = [];
  if (Math.abs(x) > slope * Math.abs(y)) arrows.push(x < 0 ? "LEFT" : "RIGHT");
  if (Math.abs(y) > slope * Math.abs(x)) arrows.push(y < 0 ? "UP" : "DOWN");
  return arrows;
}
