import type { Game } from "./game";

/** Makes the mouse, or a finger on the screen, the machine's mouse. */
export function connectMouse(canvas: HTMLCanvasElement, game: Game, signal: AbortSignal): void {
  const report = ({ offsetX, offsetY, buttons }: PointerEvent) => {
    if (!game.picture || (buttons !== 0 && !game.isRunning)) return;
    game.send({
      type: "mouse",
      x: pixel(offsetX / canvas.clientWidth, game.picture.width),
      y: pixel(offsetY / canvas.clientHeight, game.picture.height),
      // The browser counts left, right, middle; the machine left, middle, right.
      buttons: (buttons & 1) | ((buttons & 2) << 1) | ((buttons & 4) >> 1),
    });
  };
  const grab = ({ pointerId }: PointerEvent) => {
    canvas.setPointerCapture(pointerId);
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, report, { signal });
  }
  canvas.addEventListener("pointerdown", grab, { signal });
}

function pixel(fraction: number, size: number): number {
  return Math.max(0, Math.min(size - 1, Math.floor(fraction * size)));
}
