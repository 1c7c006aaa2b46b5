// The one-file game: a title card, and then the player. The kernel's GamePage writes its page.

import { coloured } from "../embedded/ansi";
import { type PageData, PageFiles, readData, startMachine } from "../embedded/data";
import { button, element, messageOf } from "../embedded/dom";
import { Games } from "../embedded/games";
import { type Engine, missingFeatures } from "../engine";
import { View } from "../player";
import style from "./game.css";

interface GameData extends PageData {
  /** The machine's name for people. */
  computer: string;
  /** A cell that loads the program on a fresh machine, and plays it. */
  cell: string;
}

const data = readData() as GameData;
const player = element("div");
const error = element("div", "tenprint-error");
let view: View | undefined;

/** The engine queues this behind a run that is still ending. */
async function play(engine: Engine): Promise<void> {
  const games = new Games(engine);
  const reply = await engine.execute({ code: data.cell }, (output) => {
    games.receive(output);
    // Prompts are on the machine's screen, unless the player has been slow to answer.
    if (output.type === "input_request") engine.answer(prompt(output.content.prompt) ?? "");
    const game = output.type === "comm_open" && games.get(output.content.comm_id);
    if (game) {
      view?.close();
      error.replaceChildren();
      view = new View(game, player, { fill: true, playAgain: () => void play(engine) });
      game.loudspeaker.wake();
    }
  });
  games.close();
  if (reply.status === "error" && reply.ename !== "Interrupted") {
    error.append(coloured(reply.traceback.join("\n")));
  }
}

/** A browser lets a page make sound only after a click or a tap, so the game waits for one. */
function showTitleCard(): void {
  const card = element("main", "tenprint-card", element("h1", "", document.title));
  card.append(element("p", "", data.computer));
  error.role = "alert";
  document.body.append(card, error);
  const missing = missingFeatures();
  if (missing) {
    error.append(missing);
    return;
  }
  const engine = startMachine(data.machine, new PageFiles(data.files));
  engine.catch((failure: unknown) => {
    error.append(messageOf(failure));
  });
  const start = () => {
    void engine.then((started) => {
      card.replaceWith(element("main", "tenprint-game", player));
      return play(started);
    });
  };
  // The whole card takes the click. The button is for the eye, and for the keyboard.
  const playButton = button("Play", () => undefined);
  card.addEventListener("click", start, { once: true });
  card.append(playButton);
  playButton.focus();
}

document.head.append(element("style", "", style));
showTitleCard();
