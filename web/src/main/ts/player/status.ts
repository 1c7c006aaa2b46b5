import type { Game } from "./game";
import { find, setText } from "./markup";

/** How the user is placed to play. */
export interface Input {
  hasKeys: boolean;
  canType: boolean;
  isTouched: boolean;
}

/**
 * Writes the line under the screen: what to do next, or the answer that is being typed. That is
 * for a small screen, a screen reader, and a machine that does not echo over a picture.
 */
export function showStatus(element: HTMLElement, game: Game, input: Input): void {
  const { prompt, line } = game.status;
  const isTyping = game.isAsking && input.canType;
  const words = isTyping ? (prompt?.trimStart() ?? "") : hint(game, input);
  setText(find(element, ".tenprint-hint", HTMLElement), words);
  setText(find(element, ".tenprint-line", HTMLElement), isTyping ? line : "");
  element.classList.toggle("tenprint-typing", isTyping);
}

function hint({ status, isAsking, suspended, ended }: Game, input: Input): string {
  const click = input.isTouched ? "Tap" : "Click";
  if (ended) return "The program has ended.";
  if (suspended) return "The program is waiting.";
  if (status.paused) return `Paused. ${click} the screen to go on.`;
  if (isAsking) return `${click} the screen to type your answer.`;
  if (input.isTouched) return "";
  return input.hasKeys ? "Keys go to the machine. Shift+Tab leaves." : "Click the screen to play.";
}
