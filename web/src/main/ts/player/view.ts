import type { Game } from "./game";
import { connectGamepads } from "./gamepad";
import { connectKeyboard } from "./keyboard";
import { Keys } from "./keys";
import { find } from "./markup";
import { connectMouse } from "./mouse";
import style from "./player.css";
import layout from "./player.html";
import { Screen } from "./screen";
import { Scrollback } from "./scrollback";
import { SoftKeyboard } from "./soft-keyboard";
import { showStatus } from "./status";
import { Toolbar } from "./toolbar";
import { TouchPad } from "./touch";

export interface ViewOptions {
  /** Runs the program afresh. It is called once the game has ended. */
  playAgain?: () => void;
  /** Whether the element has a height of its own to fill. If not, the picture sets the height. */
  fill?: boolean;
}

/**
 * A game on show: the screen and the controls, in an element that the host provides. A new view in
 * the same element replaces the old one, and stays in full screen.
 */
export class View {
  readonly #game: Game;
  readonly #root: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #keys: Keys;
  readonly #softKeyboard: SoftKeyboard;
  readonly #scrollback: Scrollback;
  readonly #closing = new AbortController();
  readonly #signal = this.#closing.signal;

  constructor(game: Game, element: HTMLElement, options: ViewOptions = {}) {
    element.innerHTML = `<style>${style}</style>${layout}`;
    element.classList.add("tenprint-player");
    element.classList.toggle("tenprint-fill", options.fill ?? false);
    element.classList.toggle("tenprint-touch", matchMedia("(pointer: coarse)").matches);
    this.#game = game;
    this.#root = element;
    this.#stage = this.#part("stage");
    this.#canvas = find(element, "canvas", HTMLCanvasElement);
    this.#keys = new Keys(game);
    const field = find(element, "input", HTMLInputElement);
    this.#softKeyboard = new SoftKeyboard(field, this.#keys, this.#signal);
    const text = find(element, "pre", HTMLElement);
    this.#scrollback = new Scrollback(text, game, this.#showText.bind(this), this.#signal);
    new Screen(this.#stage, this.#canvas, game, this.#signal);
    this.#connectToolbar(options);
    this.#connectInputs();
    this.#connectPointers();
    this.#followGame();
  }

  get hasFocus(): boolean {
    return this.#root.contains(document.activeElement);
  }

  /** Lets go of every key. The last picture stays in the element. */
  close(): void {
    this.#keys.releaseAll();
    this.#closing.abort();
  }

  #connectToolbar({ playAgain }: ViewOptions): void {
    const actions = {
      playAgain,
      focusScreen: this.#focusScreen.bind(this),
      toggleFullScreen: () => {
        if (document.fullscreenElement) void document.exitFullscreen();
        else void this.#root.requestFullscreen();
        this.#focusScreen();
      },
      toggleText: () => {
        if (this.#scrollback.isOpen) this.#scrollback.close();
        else this.#scrollback.open();
      },
      toggleKeyboard: () => {
        if (this.#softKeyboard.isOpen) this.#canvas.focus({ preventScroll: true });
        else this.#softKeyboard.open(this.#game.status.prompt ?? "");
      },
    };
    new Toolbar(this.#part("toolbar"), this.#game, actions, this.#signal);
  }

  #connectInputs(): void {
    const [game, keys, signal] = [this.#game, this.#keys, this.#signal];
    connectKeyboard(this.#stage, game, keys, signal);
    connectMouse(this.#canvas, game, signal);
    connectGamepads(game, keys, () => this.hasFocus, signal);
    const touchPad = new TouchPad(this.#part("pad"), keys);
    const lay = () => {
      touchPad.lay(game.pad);
    };
    game.on("pad", lay, signal);
    lay();
    for (const type of ["keydown", "pointerup"]) {
      const wake = game.loudspeaker.wake.bind(game.loudspeaker);
      this.#root.addEventListener(type, wake, { signal, capture: true });
    }
  }

  /** A click anywhere in the player, even on a button, leaves the keys with the machine. */
  #connectPointers(): void {
    const signal = this.#signal;
    const keepFocus = (event: MouseEvent) => {
      event.stopPropagation();
      if (event.target instanceof HTMLSelectElement) return;
      event.preventDefault();
      this.#focusScreen();
    };
    const noticeTouch = ({ pointerType }: PointerEvent) => {
      if (pointerType === "touch") this.#root.classList.add("tenprint-touch");
    };
    const tapScreen = () => {
      const { status, isAsking } = this.#game;
      if (status.paused) this.#game.send({ type: "pause", paused: false });
      else if (isAsking && this.#isTouched) this.#softKeyboard.open(status.prompt ?? "");
    };
    this.#root.addEventListener("mousedown", keepFocus, { signal });
    this.#root.addEventListener("contextmenu", keepFocus, { signal });
    this.#root.addEventListener("pointerdown", noticeTouch, { signal });
    this.#stage.addEventListener("click", tapScreen, { signal });
  }

  #followGame(): void {
    const [game, signal] = [this.#game, this.#signal];
    const describe = this.#describe.bind(this);
    game.on("change", describe, signal);
    this.#root.addEventListener("focusin", describe, { signal });
    this.#root.addEventListener("focusout", describe, { signal });
    describe();
    game.on("ping", game.send.bind(game, { type: "pong" }), signal);
    game.on("suspend", this.#canvas.blur.bind(this.#canvas), signal);
    game.on("resume", this.#focusScreen.bind(this), signal);
    this.#focusWhenShown();
  }

  /** A notebook makes a view before it puts it on the page. */
  #focusWhenShown(): void {
    const observer = new ResizeObserver(() => {
      if (this.#stage.clientWidth === 0) return;
      observer.disconnect();
      if (this.#game.suspended || this.#game.ended) return;
      this.#focusScreen();
      this.#reveal();
    });
    observer.observe(this.#stage);
    this.#signal.addEventListener("abort", observer.disconnect.bind(observer));
    // The touch controls and the first picture may come later, and make the view taller.
    if (!this.#game.picture) this.#game.once("picture", this.#reveal.bind(this));
  }

  #reveal(): void {
    if (this.hasFocus) this.#root.scrollIntoView({ block: "nearest" });
  }

  #focusScreen(): void {
    const top = this.#scrollback.isOpen ? find(this.#stage, "pre", HTMLElement) : this.#canvas;
    if (!this.#softKeyboard.isOpen) top.focus({ preventScroll: true });
  }

  #showText(): void {
    const button = find(this.#root, "[name=text]", HTMLElement);
    button.setAttribute("aria-pressed", String(this.#scrollback.isOpen));
    this.#focusScreen();
  }

  #describe(): void {
    const hasKeys = this.#stage.contains(document.activeElement);
    const canType = this.#isTouched ? this.#softKeyboard.isOpen : hasKeys;
    showStatus(this.#part("status"), this.#game, { hasKeys, canType, isTouched: this.#isTouched });
  }

  get #isTouched(): boolean {
    return this.#root.classList.contains("tenprint-touch");
  }

  #part(name: string): HTMLElement {
    return find(this.#root, `.tenprint-${name}`, HTMLElement);
  }
}
