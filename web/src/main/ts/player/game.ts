import type { Channel, FromMachine, Pad, Status, ToMachine } from "./channel";
import { Loudspeaker } from "./loudspeaker";

/** Only every so many messages are acknowledged, as a notebook keeps each one that it sends. */
const ACKNOWLEDGE_EVERY = 6;

/** "change" is any change to `status`, to `suspended` or to the sound's switch. */
type GameEvent = "picture" | "pad" | "text" | "change" | "suspend" | "resume" | "ping" | "end";

/**
 * One run of a program, as its channel reports it. A game outlives its views, which a notebook
 * drops and remakes as it scrolls.
 */
export class Game {
  readonly loudspeaker = new Loudspeaker();
  picture: ImageBitmap | null = null;
  pad: Pad = { arrows: false, buttons: [], extras: [] };
  status: Status = { paused: false, percent: 100, prompt: null, line: "" };
  /** What the program has printed, when that was last asked for. */
  text = "";
  /** Whether the machine waits for something outside the player, such as a debugger. */
  suspended = false;
  ended = false;

  readonly #channel: Channel;
  readonly #events = new EventTarget();
  #newest: Blob | null = null;
  #decoding = false;
  #acknowledged = 0;

  constructor(channel: Channel) {
    this.#channel = channel;
    channel.listen((message, buffer) => {
      this.#receive(message, buffer);
    });
    this.send({ type: "ready" });
  }

  /** Whether the program reads keys now. */
  get isRunning(): boolean {
    return !this.ended && !this.suspended && !this.status.paused;
  }

  get isAsking(): boolean {
    return this.isRunning && this.status.prompt !== null;
  }

  on(event: GameEvent, listener: () => void, signal?: AbortSignal): void {
    this.#events.addEventListener(event, listener, { signal });
  }

  once(event: GameEvent, listener: () => void): void {
    this.#events.addEventListener(event, listener, { once: true });
  }

  send(message: ToMachine): void {
    if (!this.ended) this.#channel.send(message);
  }

  setMuted(muted: boolean): void {
    this.loudspeaker.muted = muted;
    this.#emit("change");
  }

  /** Call this when the channel has closed. The last notes still ring out. */
  close(): void {
    this.#end();
    this.loudspeaker.close();
  }

  #receive(message: FromMachine, buffer?: ArrayBufferView): void {
    switch (message.type) {
      case "picture":
        if (buffer) this.#show(buffer);
        this.#acknowledge(message.number);
        return;
      case "sound":
        if (buffer) this.loudspeaker.play(message, buffer, this.status.percent / 100);
        this.#acknowledge(message.number);
        return;
      case "pad":
        this.pad = message;
        this.#emit("pad");
        return;
      case "text":
        this.text = message.text;
        this.#emit("text");
        return;
      case "status":
        this.status = message;
        this.#emit("change");
        return;
      case "suspend":
      case "resume":
        this.suspended = message.type === "suspend";
        this.#emit("change");
        this.#emit(message.type);
        return;
      case "ping":
        this.#emit("ping");
        return;
      case "end":
        this.#end();
    }
  }

  #end(): void {
    if (this.ended) return;
    this.ended = true;
    this.#emit("end");
    this.#emit("change");
  }

  #acknowledge(number: number): void {
    if (number - this.#acknowledged >= ACKNOWLEDGE_EVERY) {
      this.#acknowledged = number;
      this.send({ type: "seen", number });
    }
  }

  #show(png: ArrayBufferView): void {
    this.#newest = new Blob([png as ArrayBufferView<ArrayBuffer>], { type: "image/png" });
    if (!this.#decoding) void this.#decode();
  }

  /** Pictures that come while one is being decoded are dropped, but for the newest. */
  async #decode(): Promise<void> {
    this.#decoding = true;
    try {
      while (this.#newest) {
        const png = this.#newest;
        this.#newest = null;
        const picture = await createImageBitmap(png);
        this.picture?.close();
        this.picture = picture;
        this.#emit("picture");
      }
    } finally {
      this.#decoding = false;
    }
  }

  #emit(event: GameEvent): void {
    this.#events.dispatchEvent(new Event(event));
  }
}
