// The data of a live export. The Python package's `page` module writes it.

import type { PageData } from "../embedded/data";
import type { Json } from "../engine";

export interface LiveData extends PageData {
  /** The notebook's file name, less its extension. */
  name: string;
  /** The notebook without its outputs, and without whatever the export leaves out. */
  notebook: { cells: (Json & { id: string; source: string })[] };
  /** How each code cell is run, by its id. */
  roles: Record<string, Role>;
  grammar: Grammar;
}

export interface Role {
  /** It runs only by its own button, as an exercise's answer does. */
  optional: boolean;
  /** An error in it does not stop the cells below. */
  mayFail: boolean;
  /** It has `%unattended` lines, which can stand in for the reader. */
  selfRunning: boolean;
}

/** The rules for highlighting: a Pygments class, and a pattern. The first that fits wins. */
export type Grammar = [className: string, pattern: string][];
