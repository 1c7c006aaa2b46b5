import type { Pad } from "./channel";
import type { Game } from "./game";
import { arrowsFor, type Keys } from "./keys";

const DEAD_ZONE = 0.5;

// The buttons' numbers in the browser's standard layout.
const FACE = [0, 1, 2, 3];
const START_SELECT_AND_SHOULDER = [9, 8, 5];
const DIRECTIONS = { UP: 12, DOWN: 13, LEFT: 14, RIGHT: 15 };

/** Reads the gamepads once a frame, from when one is plugged in, while `isActive` holds. */
export function connectGamepads(
  game: Game,
  keys: Keys,
  isActive: () => boolean,
  signal: AbortSignal,
): void {
  let polling = false;
  const poll = () => {
    const found = gamepads();
    polling = found.length > 0 && !signal.aborted && !game.ended;
    const active = polling && isActive();
    keys.hold("gamepad", active ? found.flatMap((each) => keysOf(each, game.pad)) : []);
    if (polling) requestAnimationFrame(poll);
  };
  const start = () => {
    if (!polling) poll();
  };
  window.addEventListener("gamepadconnected", start, { signal });
  start();
}

/** A page that is not secure, or a frame without permission, has none. */
function gamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((each) => each !== null);
  } catch {
    return [];
  }
}

/** A machine with fewer than four buttons has each on several of the gamepad's. */
function keysOf({ axes, buttons }: Gamepad, pad: Pad): string[] {
  const isDown = (index: number) => buttons[index]?.pressed ?? false;
  const face = FACE.filter(isDown).map((index) => pad.buttons[index % pad.buttons.length]);
  const extras = START_SELECT_AND_SHOULDER.map((index, i) =>
    isDown(index) ? pad.extras[i] : undefined,
  );
  const cross = Object.entries(DIRECTIONS).flatMap(([key, index]) => (isDown(index) ? key : []));
  const stick = arrowsFor(axes[0] ?? 0, axes[1] ?? 0, DEAD_ZONE);
  return [...[...face, ...extras].flatMap((button) => button?.key ?? []), ...cross, ...stick];
}
