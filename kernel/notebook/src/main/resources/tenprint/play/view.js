// The live view of %play, as an anywidget module. docs/play.md lists its messages.

/** Only every so many messages are acknowledged, as the page keeps each one that it sends. */
const ACKNOWLEDGE_EVERY = 6;

/** Sound is scheduled this many seconds ahead, and never more, to absorb jitter. */
const LEAD = 0.08;
const MAX_LEAD = 0.4;

/** The browser's names for the keys that type no character, and the machine's. */
const KEY_NAMES = {
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  Escape: "ESC",
  PageUp: "PGUP",
  PageDown: "PGDN",
  Control: "CTRL",
};

const LAYOUT = `
  <canvas tabindex="0" role="application" aria-label="The machine's screen"
    data-lm-suppress-shortcuts="true" width="640" height="400"></canvas>
  <div class="tenprint-bar">
    <button type="button">Stop</button>
    <span class="tenprint-focused">Keys go to the machine. Shift+Tab, or a click outside, leaves.</span>
    <span class="tenprint-blurred">Click the screen to play.</span>
    <span class="tenprint-waiting">The program is waiting.</span>
  </div>`;

/** Plays clips of samples, each at its own machine time. */
class Loudspeaker {
  #context = new AudioContext({ sampleRate: 44100 });
  #offset = -Infinity;
  #end = 0;

  /** A browser may keep a page silent until the user clicks or types in it. */
  wake() {
    this.#context.resume();
  }

  play({ rate, start }, samples) {
    if (this.#context.state !== "running") return;
    const buffer = this.#context.createBuffer(1, samples.byteLength / 2, rate);
    const channel = buffer.getChannelData(0);
    for (let i = 0; i < channel.length; i++) channel[i] = samples.getInt16(2 * i, true) / 0x8000;
    const time = this.#schedule(start, rate);
    if (time === null) return;
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.connect(this.#context.destination);
    source.start(time);
    this.#end = time + buffer.duration;
  }

  /** Lets the last notes end. */
  close() {
    setTimeout(() => this.#context.close(), 1000 * (this.#end - this.#context.currentTime + LEAD));
  }

  /** When a clip should start, or null if clips have come in a burst and one must go. */
  #schedule(start, rate) {
    const now = this.#context.currentTime;
    const lead = start / rate + this.#offset - now;
    if (lead < 0 || lead > MAX_LEAD) {
      if (this.#end > now + MAX_LEAD) return null;
      this.#offset = (Math.round(Math.max(now + LEAD, this.#end) * rate) - start) / rate;
    }
    return start / rate + this.#offset;
  }
}

/** The link to the kernel. It outlives views, which a notebook drops and remakes as it scrolls. */
class Machine extends EventTarget {
  loudspeaker = new Loudspeaker();
  picture = null;
  suspended = false;
  #model;
  #newest = null;
  #decoding = false;
  #received = 0;
  #acknowledged = 0;

  constructor(model) {
    super();
    this.#model = model;
    model.on("msg:custom", (message, buffers) => this.#receive(message, buffers?.[0]));
    this.send({ type: "ready" });
  }

  send(message) {
    this.#model.send(message);
  }

  #receive(message, buffer) {
    if (message.type === "picture") {
      this.#newest = { png: new Blob([buffer], { type: "image/png" }), scale: message.scale };
      if (!this.#decoding) this.#decode();
    } else if (message.type === "sound") {
      this.loudspeaker.play(message, buffer);
    } else {
      if (message.type !== "ping") this.suspended = message.type === "suspend";
      this.dispatchEvent(new Event(message.type));
    }
    this.#received = message.number ?? this.#received;
    if (this.#received - this.#acknowledged >= ACKNOWLEDGE_EVERY) {
      this.#acknowledged = this.#received;
      this.send({ type: "seen", number: this.#received });
    }
  }

  /** Pictures that come while one is being decoded are dropped, but for the newest. */
  async #decode() {
    this.#decoding = true;
    try {
      while (this.#newest) {
        const { png, scale } = this.#newest;
        this.#newest = null;
        const bitmap = await createImageBitmap(png);
        this.picture?.bitmap.close();
        this.picture = { bitmap, scale };
        this.dispatchEvent(new Event("picture"));
      }
    } finally {
      this.#decoding = false;
    }
  }
}

function draw(canvas, { bitmap, scale }) {
  if (canvas.width !== bitmap.width) canvas.width = bitmap.width;
  if (canvas.height !== bitmap.height) canvas.height = bitmap.height;
  canvas.style.width = `${bitmap.width * scale}px`;
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
}

function keyName({ key }) {
  return [...key].length === 1 ? key : (KEY_NAMES[key] ?? key.toUpperCase());
}

/** A key keeps the name that it went down with, whatever Shift does meanwhile. */
function connectKeys(canvas, machine, signal) {
  const held = new Map();
  const release = (code) => {
    const key = held.get(code);
    if (held.delete(code) && ![...held.values()].includes(key)) machine.send({ type: "up", key });
  };
  const releaseAll = () => [...held.keys()].forEach(release);
  const press = (event) => {
    // macOS reports no key-up while Command is down, and its shortcuts are the browser's.
    if (event.metaKey) return releaseAll();
    event.preventDefault();
    event.stopPropagation();
    if (event.shiftKey && event.key === "Tab") return leave(canvas);
    const code = event.code || event.key;
    if (!held.has(code)) held.set(code, keyName(event));
    machine.send({ type: "down", key: held.get(code) });
    machine.loudspeaker.wake();
  };
  canvas.addEventListener("keydown", press, { signal });
  canvas.addEventListener("keyup", (event) => release(event.code || event.key), { signal });
  canvas.addEventListener("blur", releaseAll, { signal });
  signal.addEventListener("abort", releaseAll);
}

/** Gives the keyboard focus back to the notebook. */
function leave(canvas) {
  canvas.blur();
  canvas.closest(".jp-Cell")?.focus({ preventScroll: true });
}

function connectMouse(canvas, machine, signal) {
  const pixel = (offset, shown, size) =>
    Math.max(0, Math.min(size - 1, Math.floor((offset * size) / shown)));
  const report = ({ offsetX, offsetY, buttons }) =>
    machine.send({
      type: "mouse",
      x: pixel(offsetX, canvas.clientWidth, canvas.width),
      y: pixel(offsetY, canvas.clientHeight, canvas.height),
      // The browser counts left, right, middle; the machine left, middle, right.
      buttons: (buttons & 1) | ((buttons & 2) << 1) | ((buttons & 4) >> 1),
    });
  const grab = (event) => {
    canvas.setPointerCapture(event.pointerId);
    machine.loudspeaker.wake();
  };
  const keepFromNotebook = (event) => {
    event.preventDefault();
    event.stopPropagation();
    canvas.focus({ preventScroll: true });
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"]) {
    canvas.addEventListener(type, report, { signal });
  }
  canvas.addEventListener("pointerdown", grab, { signal });
  canvas.addEventListener("mousedown", keepFromNotebook, { signal });
  canvas.addEventListener("contextmenu", keepFromNotebook, { signal });
}

/** Focuses a canvas as soon as the notebook has put it on the page. */
function focusWhenShown(canvas, signal) {
  const observer = new ResizeObserver(() => {
    if (canvas.clientWidth === 0) return;
    observer.disconnect();
    canvas.focus();
  });
  observer.observe(canvas);
  signal.addEventListener("abort", () => observer.disconnect());
}

function show(machine, el, signal) {
  el.classList.add("tenprint-play");
  el.innerHTML = LAYOUT;
  const canvas = el.querySelector("canvas");
  const stop = el.querySelector("button");
  const redraw = () => machine.picture && draw(canvas, machine.picture);
  const setWaiting = (waiting) => {
    stop.disabled = waiting;
    el.classList.toggle("tenprint-suspended", waiting);
    if (waiting) canvas.blur();
    else canvas.focus({ preventScroll: true });
  };
  machine.addEventListener("picture", redraw, { signal });
  machine.addEventListener("suspend", () => setWaiting(true), { signal });
  machine.addEventListener("resume", () => setWaiting(false), { signal });
  machine.addEventListener("ping", () => machine.send({ type: "pong" }), { signal });
  stop.addEventListener("click", () => {
    machine.send({ type: "stop" });
    leave(canvas);
  });
  connectKeys(canvas, machine, signal);
  connectMouse(canvas, machine, signal);
  if (machine.suspended) setWaiting(true);
  else focusWhenShown(canvas, signal);
  redraw();
}

export default () => {
  let machine;
  return {
    initialize({ model }) {
      machine = new Machine(model);
      return () => machine.loudspeaker.close();
    },
    render({ el }) {
      const view = new AbortController();
      show(machine, el, view.signal);
      return () => view.abort();
    },
  };
};
