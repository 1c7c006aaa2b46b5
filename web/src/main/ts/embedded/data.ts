// What a one-file page carries in its own script elements: the engine, and some data in JSON.

import { type Engine, MemoryFiles, startEngine, unpack } from "../engine";

/** What both kinds of page have in their data. */
export interface PageData {
  machine: string;
  /** Each file in base64, by its path as a cell would write it. */
  files: Record<string, string>;
}

export function readData(): unknown {
  return JSON.parse(textOf("tenprint-data"));
}

let wasm: Promise<BufferSource> | undefined;

export async function startMachine(machine: string, files: PageFiles): Promise<Engine> {
  wasm ??= unpack(textOf("tenprint-engine"));
  return startEngine({ wasm: await wasm, machine, files, folder: files.folder });
}

/** The files that the page came with, as its programs have changed them. */
export class PageFiles extends MemoryFiles {
  /** The programs' folder. It lies so deep that each `../` in a path has somewhere to lead. */
  readonly folder: string;
  readonly #originals: Map<string, Uint8Array>;

  constructor(files: PageData["files"]) {
    const climbs = Object.keys(files).map((path) => path.split("../").length);
    const parts = Array<string>(Math.max(1, ...climbs)).fill("page");
    const originals = new Map(
      Object.entries(files).map(([path, base64]) => [resolve(parts, path), decode(base64)]),
    );
    super(originals);
    this.#originals = originals;
    this.folder = parts.join("/");
    parts.forEach((_, last) => void this.makeFolder(parts.slice(0, last + 1).join("/")));
  }

  /** The files that programs and magics have written, by their paths from the programs' folder. */
  written(): [string, Uint8Array][] {
    return [...this.contents]
      .filter(([path, content]) => content !== this.#originals.get(path))
      .map(([path, content]) => [path.replace(`${this.folder}/`, ""), content]);
  }
}

function resolve(folder: string[], path: string): string {
  const parts = path.startsWith("/") ? [] : [...folder];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "") parts.push(part);
  }
  return parts.join("/");
}

function decode(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

function textOf(id: string): string {
  return document.getElementById(id)?.textContent ?? "";
}
