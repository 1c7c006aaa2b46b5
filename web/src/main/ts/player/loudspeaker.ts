import type { Clip } from "./channel";

/** Sound is scheduled this many seconds ahead, and never more, to absorb jitter. */
const LEAD = 0.08;
const MAX_LEAD = 0.4;

const MUTED = "tenprint-muted";

/** Plays clips of samples, each at its own machine time. */
export class Loudspeaker {
  readonly #context = new AudioContext({ sampleRate: 44100 });
  readonly #volume = new GainNode(this.#context, { gain: wasMuted() ? 0 : 1 });
  #muted = wasMuted();
  #offset = -Infinity;
  #end = 0;

  constructor() {
    this.#volume.connect(this.#context.destination);
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = muted;
    this.#volume.gain.value = muted ? 0 : 1;
    rememberMuted(muted);
  }

  /** A browser may keep a page silent until the user clicks or types in it. */
  wake(): void {
    if (this.#context.state === "suspended") void this.#context.resume();
  }

  /** At another speed than 1 the pitch changes too, as a tape's does. */
  play({ rate, start }: Clip, samples: ArrayBufferView, speed: number): void {
    if (this.#context.state !== "running") return;
    const time = this.#schedule(start, rate * speed);
    if (time === null) return;
    const buffer = this.#decode(samples, rate);
    const source = new AudioBufferSourceNode(this.#context, { buffer, playbackRate: speed });
    source.connect(this.#volume);
    source.start(time);
    this.#end = time + buffer.duration / speed;
  }

  /** Lets the last notes end. */
  close(): void {
    const seconds = this.#end - this.#context.currentTime + LEAD;
    setTimeout(() => {
      if (this.#context.state !== "closed") void this.#context.close();
    }, 1000 * seconds);
  }

  #decode(samples: ArrayBufferView, rate: number): AudioBuffer {
    const data = new DataView(samples.buffer, samples.byteOffset, samples.byteLength);
    const buffer = this.#context.createBuffer(1, data.byteLength / 2, rate);
    const channel = buffer.getChannelData(0);
    for (let i = 0; i < channel.length; i++) channel[i] = data.getInt16(2 * i, true) / 0x8000;
    return buffer;
  }

  /** When a clip should start, or null if clips have come in a burst and one must go. */
  #schedule(start: number, rate: number): number | null {
    const now = this.#context.currentTime;
    const lead = start / rate + this.#offset - now;
    if (lead < 0 || lead > MAX_LEAD) {
      if (this.#end > now + MAX_LEAD) return null;
      this.#offset = (Math.round(Math.max(now + LEAD, this.#end) * rate) - start) / rate;
    }
    return start / rate + this.#offset;
  }
}

/** The switch lasts from game to game in a tab, unless the page is denied storage. */
function wasMuted(): boolean {
  try {
    return sessionStorage.getItem(MUTED) === "true";
  } catch {
    return false;
  }
}

function rememberMuted(muted: boolean): void {
  try {
    sessionStorage.setItem(MUTED, String(muted));
  } catch {
    // The switch then lasts for this game only.
  }
}
