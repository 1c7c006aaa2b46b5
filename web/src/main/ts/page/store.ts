// Keeps a page's edits for the next visit. A page is known by its address.

/** A reader's text for a cell, with what is needed to find that cell in a later edition. */
export interface Edit {
  id: string;
  index: number;
  original: string;
  text: string;
}

/** The number is the format's version. A later format takes a new key, and reads this one too. */
const KEY = `tenprint-edits-1:${location.pathname}`;

/** Where storage is denied or full, the edits go into the tab's history, which a reload keeps. */
export function loadEdits(): Edit[] {
  const inHistory = (history.state as Record<string, string> | null)?.[KEY];
  try {
    const edits: unknown = JSON.parse(inHistory ?? localStorage.getItem(KEY) ?? "[]");
    return Array.isArray(edits) ? edits.filter(isEdit) : [];
  } catch {
    return [];
  }
}

/** Says whether they will outlast the tab. */
export function saveEdits(edits: Edit[]): boolean {
  const json = JSON.stringify(edits);
  const isStored = succeeds(() => {
    if (edits.length > 0) localStorage.setItem(KEY, json);
    else localStorage.removeItem(KEY);
  });
  succeeds(() => {
    if (!isStored || history.state) history.replaceState(isStored ? null : { [KEY]: json }, "");
  });
  return isStored;
}

/** Calls the listener when another tab with the same page has changed the edits. */
export function watchEdits(listener: () => void): void {
  addEventListener("storage", ({ key }) => {
    if (key === KEY) listener();
  });
}

function succeeds(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

function isEdit(value: Partial<Edit> | null): value is Edit {
  return typeof value?.text === "string" && typeof value.original === "string";
}
