// The player as an anywidget module, for %play in a notebook.

import { Game, View, type Channel, type FromMachine, type ToMachine } from "../player";
import { Cell } from "./cell";
import { keepControlKeys, SUPPRESS_SHORTCUTS } from "./shortcuts";
import style from "./widget.css";

/** What this module uses of anywidget's model. */
interface Model {
  send(message: ToMachine): void;
  on(event: "msg:custom", listener: (message: FromMachine, buffers?: DataView[]) => void): void;
}

function channelOf(model: Model): Channel {
  return {
    send(message) {
      model.send(message);
    },
    listen(listener) {
      model.on("msg:custom", (message, buffers) => {
        listener(message, buffers?.[0]);
      });
    },
  };
}

function addStyle(): void {
  const id = "tenprint-widget-style";
  if (document.getElementById(id)) return;
  document.head.append(Object.assign(document.createElement("style"), { id, textContent: style }));
}

function show(game: Game, element: HTMLElement): () => void {
  const closing = new AbortController();
  const cell = new Cell(element);
  const playAgain = cell.canRun ? () => void cell.run() : undefined;
  const view = new View(game, element, { playAgain });
  element.classList.add("tenprint-widget");
  element.querySelector(".tenprint-stage")?.setAttribute(SUPPRESS_SHORTCUTS, "true");
  keepControlKeys(element);
  const leave = () => {
    cell.leave(view.hasFocus);
  };
  game.on("end", leave, closing.signal);
  return () => {
    view.close();
    closing.abort();
  };
}

export default function widget() {
  let game: Game;
  return {
    initialize({ model }: { model: Model }) {
      addStyle();
      game = new Game(channelOf(model));
      return game.close.bind(game);
    },
    render({ el }: { el: HTMLElement }) {
      return show(game, el);
    },
  };
}
