import { element } from "./dom";

const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

const SEQUENCE = /\x1b\[([\d;]*)m/;

/** An error's text, with its ANSI colours as the classes of JupyterLab's style sheet. */
export function coloured(text: string): HTMLElement {
  const pre = element("pre");
  let style: Record<string, string> = {};
  text.split(SEQUENCE).forEach((part, index) => {
    if (index % 2 === 0) {
      pre.append(element("span", Object.values(style).join(" "), part));
      return;
    }
    for (const code of part.split(";").map(Number)) {
      const colour = COLOURS[code - 30];
      if (code === 0) style = {};
      else if (code === 1) style.weight = "ansi-bold";
      else if (code === 4) style.line = "ansi-underline";
      else if (colour) style.colour = `ansi-${colour}${style.weight ? "-intense" : ""}-fg`;
    }
  });
  return pre;
}
