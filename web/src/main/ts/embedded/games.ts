import type { Engine, Output } from "../engine";
import { type Channel, type FromMachine, Game } from "../player";

type Listener = Parameters<Channel["listen"]>[0];

/** Connects the player to each widget that `%play` opens, as anywidget does in a notebook. */
export class Games {
  readonly #engine: Engine;
  readonly #games = new Map<string, Game>();
  readonly #listeners = new Map<string, Listener>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** The game of a widget that is open. */
  get(id: string): Game | undefined {
    return this.#games.get(id);
  }

  /** Takes any of a cell's outputs, and ignores those that are not a widget's messages. */
  receive(output: Output): void {
    if (output.type === "comm_open") {
      this.#games.set(output.content.comm_id, new Game(this.#channel(output.content.comm_id)));
    } else if (output.type === "comm_msg") {
      const { comm_id, data } = output.content;
      const [buffer] = output.buffers;
      this.#listeners.get(comm_id)?.(data.content as FromMachine, buffer && new DataView(buffer));
    }
  }

  /** Call this when the cell has ended. */
  close(): void {
    for (const game of this.#games.values()) game.close();
  }

  #channel(id: string): Channel {
    return {
      send: (content) => {
        this.#engine.sendComm(id, { method: "custom", content });
      },
      listen: (listener) => {
        this.#listeners.set(id, listener);
      },
    };
  }
}
