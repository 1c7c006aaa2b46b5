import type { Game } from "./game";

/**
 * The machine's keys that are down. Real keys, fingers and gamepads each hold keys under a name of
 * their own, and a key goes up when the last of them lets go.
 */
export class Keys {
  readonly #game: Game;
  readonly #held = new Map<string, readonly string[]>();

  constructor(game: Game) {
    this.#game = game;
  }

  /** Presses a key, or repeats it. It keeps its first name, whatever Shift does meanwhile. */
  press(holder: string, key: string): void {
    const [held] = this.#held.get(holder) ?? [];
    if (held === undefined) this.hold(holder, [key]);
    else if (this.#game.isRunning) this.#game.send({ type: "down", key: held });
  }

  /** Makes these the keys that the holder has down. A paused game takes no new press. */
  hold(holder: string, keys: readonly string[]): void {
    const before = this.#down();
    if (keys.length > 0 && this.#game.isRunning) this.#held.set(holder, keys);
    else this.#held.delete(holder);
    const after = this.#down();
    for (const key of before) if (!after.has(key)) this.#game.send({ type: "up", key });
    for (const key of after) if (!before.has(key)) this.#game.send({ type: "down", key });
  }

  release(holder: string): void {
    this.hold(holder, []);
  }

  releaseAll(): void {
    for (const holder of [...this.#held.keys()]) this.release(holder);
  }

  tap(key: string): void {
    this.hold("tap", [key]);
    this.release("tap");
  }

  type(text: string): void {
    for (const character of text.replace(/\r\n?/g, "\n")) {
      this.tap(character === "\n" ? "ENTER" : character);
    }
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
