import type { Game } from "./game";

/** A whole multiple of the picture is used if it fills this much of the room. */
const MIN_FILL = 0.8;
const MIN_FILL_ON_PHONE = 0.95;
const PHONE_WIDTH = 600;

/** Draws the game's pictures on a canvas, as large as its stage allows and without blur. */
export class Screen {
  readonly #stage: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #game: Game;
  #size = "";
  #aspect = Infinity;

  constructor(stage: HTMLElement, canvas: HTMLCanvasElement, game: Game, signal: AbortSignal) {
    this.#stage = stage;
    this.#canvas = canvas;
    this.#game = game;
    const observer = new ResizeObserver(() => {
      this.#size = "";
      this.#draw();
    });
    observer.observe(stage);
    signal.addEventListener("abort", observer.disconnect.bind(observer));
    game.on("picture", this.#draw.bind(this), signal);
  }

  #draw(): void {
    const picture = this.#game.picture;
    const context = this.#canvas.getContext("2d", { alpha: false });
    if (!picture || !context) return;
    const size = [picture.width, picture.height].join();
    if (size !== this.#size) {
      this.#size = size;
      this.#fit(picture);
    }
    context.imageSmoothingEnabled = false;
    context.drawImage(picture, 0, 0, this.#canvas.width, this.#canvas.height);
  }

  /**
   * Each of the machine's pixels gets the same whole number of the display's, if that wastes little
   * room. Otherwise the picture is enlarged to the next multiple and smoothly shrunk, which softens
   * no more than the pixels' edges.
   */
  #fit({ width, height }: ImageBitmap): void {
    // The stage never gets shorter, so a program that changes its mode does not shake the page.
    this.#aspect = Math.min(this.#aspect, width / height);
    this.#stage.parentElement?.style.setProperty("--tenprint-aspect", String(this.#aspect));
    const { clientWidth, clientHeight } = this.#stage;
    const most = Math.min(clientWidth / width, clientHeight / height) * devicePixelRatio;
    const whole = Math.floor(most);
    const isWhole = whole >= most * (clientWidth < PHONE_WIDTH ? MIN_FILL_ON_PHONE : MIN_FILL);
    const multiple = isWhole ? 1 : Math.ceil(most);
    const zoom = (isWhole ? whole : most) / devicePixelRatio;
    this.#canvas.width = width * multiple;
    this.#canvas.height = height * multiple;
    this.#canvas.style.width = `${String(width * zoom)}px`;
    this.#canvas.style.height = `${String(height * zoom)}px`;
    this.#canvas.style.imageRendering = isWhole ? "pixelated" : "auto";
  }
}
