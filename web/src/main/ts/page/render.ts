// Outputs, in the markup that nbconvert gives the saved ones.

import DOMPurify from "dompurify";
import { coloured } from "../embedded/ansi";
import { element } from "../embedded/dom";
import type { Bundle, KernelError } from "../engine";

/** Text gets a scrolling box from this many lines on. */
const MAX_LINES = 200;

/** Text is cut into blocks of about this many characters, so that adding to it stays quick. */
const BLOCK = 8_000;

export function outputBox(kind: string, ...content: (Node | string)[]): HTMLElement {
  return element("div", `${kind} jp-OutputArea-output`, ...content);
}

export function renderBundle({ data }: Bundle): HTMLElement {
  const { "text/html": html, "image/png": png, "text/plain": plain } = data;
  const text = typeof plain === "string" ? plain : "";
  if (typeof html === "string") {
    const clean = DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true, FORBID_TAGS: ["style"] });
    return outputBox("jp-RenderedHTMLCommon jp-RenderedHTML", clean ?? text);
  }
  if (typeof png === "string") {
    const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}`, alt: text });
    return outputBox("jp-RenderedImage", picture);
  }
  return outputBox("jp-RenderedText", coloured(text));
}

export function renderError({ traceback }: KernelError): HTMLElement {
  const box = outputBox("jp-RenderedText", coloured(traceback.join("\n")));
  box.dataset.mimeType = "application/vnd.jupyter.stderr";
  return box;
}

/** What a program prints, as it comes. */
export class PrintedText {
  readonly #blocks = element("div");
  readonly element = outputBox("jp-RenderedText", this.#blocks);
  #block?: Text;
  #lines = 0;

  add(text: string): void {
    if (!this.#block || (this.#block.length > BLOCK && this.#block.data.endsWith("\n"))) {
      this.#block = new Text();
      this.#blocks.append(element("pre", "", this.#block));
    }
    this.#block.appendData(text);
    this.#lines += text.split("\n").length - 1;
    const isFlood = this.#lines > MAX_LINES || this.#block.length > 2 * BLOCK;
    if (isFlood) this.element.classList.add("tenprint-flood");
  }
}

/** A prompt and its field. The answer is given once, by Enter. */
export function renderPrompt(prompt: string, answer: (text: string) => void): HTMLElement {
  const field = Object.assign(element("input"), {
    type: "text",
    ariaLabel: prompt.trim() || "Your answer",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
    enterKeyHint: "send",
  });
  const form = element("form", "tenprint-prompt", element("pre", "", prompt), field);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer(field.value);
  });
  return outputBox("jp-RenderedText", form);
}
