import type { Pad, PadButton } from "./channel";
import { arrowsFor, type Keys } from "./keys";
import { find } from "./markup";

/** As a fraction of the direction pad's radius. */
const DEAD_ZONE = 0.2;

/** The direction pad and the buttons, for fingers. */
export class TouchPad {
  readonly #element: HTMLElement;
  readonly #keys: Keys;

  constructor(element: HTMLElement, keys: Keys) {
    this.#element = element;
    this.#keys = keys;
    const cross = find(element, ".tenprint-cross", HTMLElement);
    this.#follow(cross, (event) => steer(cross, event));
    for (const arrow of cross.querySelectorAll("button")) this.#tapOnClick(arrow, arrow.value);
  }

  lay({ arrows, buttons, extras }: Pad): void {
    const fill = (selector: string, row: PadButton[]) => {
      const group = find(this.#element, selector, HTMLElement);
      group.replaceChildren(...row.map((button) => this.#button(button)));
    };
    this.#element.hidden = !arrows && buttons.length === 0;
    fill(".tenprint-buttons", buttons);
    fill(".tenprint-extras", extras);
  }

  #button({ label, key }: PadButton): HTMLElement {
    const button = document.createElement("button");
    button.type = "button";
    button.textContent = label;
    this.#follow(button, () => [key]);
    this.#tapOnClick(button, key);
    return button;
  }

  /** Holds the keys that `keysAt` gives, for as long as a finger that began on the control is down. */
  #follow(control: HTMLElement, keysAt: (event: PointerEvent) => string[]): void {
    const hold = (event: PointerEvent, keys: string[]) => {
      this.#keys.hold(`finger ${String(event.pointerId)}`, keys);
      control.dataset.held = keys.join(" ");
      control.classList.toggle("tenprint-held", keys.length > 0);
    };
    control.addEventListener("pointerdown", (event) => {
      control.setPointerCapture(event.pointerId);
      hold(event, keysAt(event));
    });
    control.addEventListener("pointermove", (event) => {
      if (control.hasPointerCapture(event.pointerId)) hold(event, keysAt(event));
    });
    for (const type of ["pointerup", "pointercancel"] as const) {
      control.addEventListener(type, (event) => {
        hold(event, []);
      });
    }
  }

  /** A keyboard or a screen reader clicks with no pointer, and such a click has no count. */
  #tapOnClick(button: HTMLElement, key: string): void {
    button.addEventListener("click", ({ detail }) => {
      if (detail === 0) this.#keys.tap(key);
    });
  }
}

/** A thumb may slide from one direction to another without lifting. */
function steer(cross: HTMLElement, { clientX, clientY }: PointerEvent): string[] {
  const { left, top, width, height } = cross.getBoundingClientRect();
  return arrowsFor((2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1, DEAD_ZONE);
}
