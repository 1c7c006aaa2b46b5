// What a player and a machine say to each other. docs/play.md explains each message.

/** A button for fingers and gamepads, and the key that it presses. */
export interface PadButton {
  label: string;
  key: string;
}

export type FromMachine =
  | { type: "picture"; number: number; scale: number }
  | { type: "sound"; number: number; rate: number; start: number }
  | { type: "pad"; arrows: boolean; buttons: PadButton[]; extras: PadButton[] }
  | { type: "state"; paused: boolean; speed: number; asking: boolean }
  | { type: "suspend" | "resume" | "ping" | "end" };

export type ToMachine =
  | { type: "ready" | "stop" | "pong" }
  | { type: "seen"; number: number }
  | { type: "down" | "up"; key: string }
  | { type: "mouse"; x: number; y: number; buttons: number }
  | { type: "pause"; paused: boolean }
  | { type: "speed"; speed: number };

/** The way to one played cell: the content of its widget's custom messages, in both directions. */
export interface Channel {
  send(message: ToMachine): void;

  /** A picture's buffer holds a PNG, and a sound's holds samples. */
  listen(listener: (message: FromMachine, buffer?: ArrayBufferView) => void): void;
}
