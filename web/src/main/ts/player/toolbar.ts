import type { Game } from "./game";
import { find, setText } from "./markup";

/** What the toolbar needs of its view. */
export interface Actions {
  /** Absent if the host cannot run the program again. */
  playAgain?: () => void;
  toggleFullScreen(): void;
  toggleText(): void;
  toggleKeyboard(): void;
  focusScreen(): void;
}

/** Pause, Stop, Play again, the speed, mute, full screen, the text and the soft keyboard. */
export class Toolbar {
  readonly #element: HTMLElement;
  readonly #game: Game;
  readonly #actions: Actions;
  readonly #speed: HTMLSelectElement;
  #restarting = false;

  constructor(element: HTMLElement, game: Game, actions: Actions, signal: AbortSignal) {
    this.#element = element;
    this.#game = game;
    this.#actions = actions;
    this.#speed = find(element, "select", HTMLSelectElement);
    this.#button("again").hidden = !actions.playAgain;
    this.#button("full").hidden = !document.fullscreenEnabled;
    this.#connect();
    game.on("change", this.#update.bind(this), signal);
    game.on("end", this.#restartIfAsked.bind(this), signal);
    document.addEventListener("fullscreenchange", this.#update.bind(this), { signal });
    this.#update();
  }

  #connect(): void {
    const [game, actions] = [this.#game, this.#actions];
    this.#onClick("pause", () => {
      game.send({ type: "pause", paused: !game.status.paused });
      if (game.status.paused) actions.focusScreen();
    });
    this.#onClick("stop", () => {
      game.send({ type: "stop" });
    });
    this.#onClick("again", () => {
      this.#restarting = true;
      if (game.ended) this.#restartIfAsked();
      else game.send({ type: "stop" });
    });
    this.#onClick("mute", () => {
      game.setMuted(!game.loudspeaker.muted);
    });
    this.#onClick("full", actions.toggleFullScreen.bind(actions));
    this.#onClick("text", actions.toggleText.bind(actions));
    this.#onClick("keyboard", actions.toggleKeyboard.bind(actions));
    this.#connectSpeed();
  }

  /** After a choice with the mouse the keys go back to the game. Arrow keys may still be choosing. */
  #connectSpeed(): void {
    let byPointer = false;
    this.#speed.addEventListener("pointerdown", () => (byPointer = true));
    this.#speed.addEventListener("keydown", () => (byPointer = false));
    this.#speed.addEventListener("change", () => {
      this.#game.send({ type: "speed", percent: Number(this.#speed.value) });
      if (byPointer) this.#actions.focusScreen();
    });
  }

  /** The host is called after the end's other listeners, since it may close the view. */
  #restartIfAsked(): void {
    if (this.#restarting && this.#actions.playAgain) queueMicrotask(this.#actions.playAgain);
    this.#restarting = false;
  }

  #update(): void {
    const { status, ended, suspended, loudspeaker } = this.#game;
    for (const name of ["pause", "stop", "text"]) this.#button(name).disabled = ended || suspended;
    this.#speed.disabled = ended || suspended;
    this.#button("again").disabled = suspended && !ended;
    setText(this.#button("pause"), status.paused && !ended ? "Resume" : "Pause");
    this.#speed.value = String(status.percent);
    this.#button("mute").setAttribute("aria-pressed", String(loudspeaker.muted));
    const isFull = document.fullscreenElement?.contains(this.#element) ?? false;
    this.#button("full").setAttribute("aria-pressed", String(isFull));
  }

  #onClick(name: string, action: () => void): void {
    this.#button(name).addEventListener("click", action);
  }

  #button(name: string): HTMLButtonElement {
    return find(this.#element, `button[name=${name}]`, HTMLButtonElement);
  }
}
