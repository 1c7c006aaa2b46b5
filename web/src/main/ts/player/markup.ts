/** The part of the player's own markup that a selector names. */
export function find<T extends Element>(root: Element, selector: string, type: new () => T): T {
  const part = root.querySelector(selector);
  if (!(part instanceof type)) throw new Error(`The player has no ${selector}.`);
  return part;
}

/** Changes only what differs, since a screen reader announces each change. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
