import { button, element } from "../embedded/dom";
import { Games } from "../embedded/games";
import type { Bundle, Engine, Json, Output } from "../engine";
import { type Game, View } from "../player";
import { outputBox, PrintedText, renderBundle, renderError, renderPrompt } from "./render";

const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";

/** An output that the kernel may replace. */
interface Display {
  row: HTMLElement;
  record: Json;
  view?: View;
}

/** What one run of a cell shows. */
export class Outputs {
  readonly element = element("div", "jp-OutputArea jp-Cell-outputArea");
  /** The same outputs, as a notebook's file has them. */
  readonly records: Json[] = [];
  readonly #engine: Engine;
  readonly #games: Games;
  readonly #playAgain: () => void;
  readonly #displays = new Map<string, Display>();
  #printed?: { box: PrintedText; record: { text: string } };
  #question?: { row: HTMLElement; prompt: string };

  constructor(engine: Engine, playAgain: () => void) {
    this.#engine = engine;
    this.#games = new Games(engine);
    this.#playAgain = playAgain;
  }

  receive(output: Output): void {
    switch (output.type) {
      case "stream":
        this.#print(output.content.text);
        return;
      case "display_data":
      case "update_display_data":
        this.#display(output.content, output.content.transient?.display_id);
        return;
      case "error":
        this.#settleQuestion("");
        this.#add(renderError(output.content), { output_type: "error", ...output.content });
        return;
      case "input_request":
        this.#ask(output.content.prompt);
        return;
      default:
        this.#games.receive(output);
    }
  }

  /** Call this when the cell has ended. */
  close(): void {
    this.#settleQuestion("");
    this.#games.close();
    for (const { row, view } of this.#displays.values()) {
      view?.close();
      if (view)
        row.querySelector(".jp-RenderedImage")?.append(button("Play again", this.#playAgain));
    }
  }

  #print(text: string): void {
    if (!this.#printed) {
      const [box, record] = [
        new PrintedText(),
        { output_type: "stream", name: "stdout", text: "" },
      ];
      this.#add(box.element, record);
      this.#printed = { box, record };
    }
    this.#printed.box.add(text);
    this.#printed.record.text += text;
  }

  #display(bundle: Bundle, id?: string): void {
    const display = this.#displays.get(id ?? "") ?? this.#add(outputBox(""), {});
    if (id) this.#displays.set(id, display);
    const { [WIDGET_VIEW]: widget, ...data } = bundle.data;
    Object.assign(display.record, { output_type: "display_data", data, metadata: bundle.metadata });
    const game = widget ? this.#games.get((widget as { model_id: string }).model_id) : undefined;
    if (!game) {
      display.view?.close();
      display.row.lastChild?.replaceWith(renderBundle(bundle));
    } else if (!display.row.querySelector(".tenprint-player")) {
      this.#showGame(game, display);
    }
  }

  #showGame(game: Game, display: Display): void {
    const player = element("div");
    display.row.lastChild?.replaceWith(outputBox("tenprint-widget", player));
    display.view = new View(game, player, { playAgain: this.#playAgain });
  }

  #ask(prompt: string): void {
    const form = renderPrompt(prompt, (text) => {
      this.#settleQuestion(text);
      this.#engine.answer(text);
    });
    this.#question = { row: this.#addRow(form), prompt };
    form.querySelector("input")?.focus();
  }

  /** As in Jupyter, the prompt and its answer stay as text. */
  #settleQuestion(answer: string): void {
    if (!this.#question) return;
    this.#question.row.remove();
    this.#print(`${this.#question.prompt}${answer}\n`);
    this.#question = undefined;
  }

  #add(box: HTMLElement, record: Json): Display {
    this.#printed = undefined;
    this.records.push(record);
    return { row: this.#addRow(box), record };
  }

  #addRow(box: HTMLElement): HTMLElement {
    const margin = element("div", "jp-OutputPrompt jp-OutputArea-prompt");
    return this.element.appendChild(element("div", "jp-OutputArea-child", margin, box));
  }
}
