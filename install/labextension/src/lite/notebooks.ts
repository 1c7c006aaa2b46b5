import type { Contents } from "@jupyterlab/services";

/** What this file reads of a notebook. A saved text is a string, or a list of its lines. */
interface Notebook {
  metadata?: { kernelspec?: { name?: string } };
  cells?: { outputs?: { text?: unknown; data?: Record<string, unknown> }[] }[];
}

/**
 * Joins the lines of saved outputs as a Tenprint notebook is opened. Jupyter's server does that, but
 * JupyterLite does not, and would show and save a comma before each line.
 */
export function joinSavedLines(contents: Contents.IManager): void {
  const get = contents.get.bind(contents);
  contents.get = async (path, options) => {
    const model = await get(path, options);
    const notebook = model.type === "notebook" ? (model.content as Notebook | null) : null;
    if (notebook?.metadata?.kernelspec?.name?.startsWith("tenprint-")) {
      for (const output of notebook.cells?.flatMap((cell) => cell.outputs ?? []) ?? []) {
        joinLists(output.data ?? output);
      }
    }
    return model;
  };
}

function joinLists(fields: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(fields)) {
    if (Array.isArray(value) && name !== "traceback" && !name.endsWith("json")) {
      fields[name] = value.join("");
    }
  }
}
