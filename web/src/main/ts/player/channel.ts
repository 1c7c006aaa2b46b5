// What a player and a machine say to each other. docs/protocol.md explains each message.

/** A button for fingers and gamepads, and the key that it presses. */
export interface PadButton {
  label: string;
  key: string;
}

/** The controls that suit a machine's games. */
export interface Pad {
  arrows: boolean;
  buttons: PadButton[];
  extras: PadButton[];
}

export interface Status {
  paused: boolean;
  /** The speed, where the original's is 100. */
  percent: number;
  /** The question, while the program waits for a line. */
  prompt: string | null;
  line: string;
}

/** Where a buffer of samples belongs: `start` counts samples since power-on. */
export interface Clip {
  rate: number;
  start: number;
}

export type FromMachine =
  | { type: "picture"; number: number }
  | ({ type: "sound"; number: number } & Clip)
  | ({ type: "pad" } & Pad)
  | ({ type: "status" } & Status)
  | { type: "text"; text: string }
  | { type: "suspend" | "resume" | "ping" | "end" };

export type ToMachine =
  | { type: "ready" | "stop" | "pong" | "text" }
  | { type: "seen"; number: number }
  | { type: "down" | "up"; key: string }
  | { type: "mouse"; x: number; y: number; buttons: number }
  | { type: "pause"; paused: boolean }
  | { type: "speed"; percent: number };

/** The way to one played cell: the content of its widget's custom messages, in both directions. */
export interface Channel {
  send(message: ToMachine): void;

  /** A picture's buffer holds a PNG, and a sound's holds samples. */
  listen(listener: (message: FromMachine, buffer?: ArrayBufferView) => void): void;
}
