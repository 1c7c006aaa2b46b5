import type { Contents } from "@jupyterlab/services";

import type { Entry, Files } from "./engine";

/** What the file browser shows: the site's own files, and over them those that the browser keeps. */
export class SiteFiles implements Files {
  constructor(private readonly contents: Contents.IManager) {}

  stat(path: string): Promise<Entry | undefined> {
    return this.contents.get(escaped(path), { content: false }).then(entry, () => undefined);
  }

  async list(folder: string): Promise<Entry[]> {
    const model = await this.contents.get(escaped(folder), { content: true });
    return (model.content as Contents.IModel[]).map(entry);
  }

  /** `get` would decode any file whose name suggests text, and so spoil a tokenized listing. */
  async read(path: string): Promise<Uint8Array> {
    const url = await this.contents.getDownloadUrl(escaped(path));
    try {
      const response = await fetch(url, { cache: "no-cache" });
      if (!response.ok) {
        throw new Error("the site lists it, but does not have it");
      }
      return new Uint8Array(await response.arrayBuffer());
    } finally {
      URL.revokeObjectURL(url);
    }
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    await this.contents.save(escaped(path), { type: "file", format: "base64", content });
  }

  async makeFolder(path: string): Promise<void> {
    await this.contents.save(escaped(path), { type: "directory", format: "json" });
  }

  async remove(path: string): Promise<void> {
    await this.contents.delete(escaped(path));
    if (await this.stat(path)) {
      throw new Error("the copy that came with the site cannot be removed");
    }
  }
}

/** JupyterLite reads a path as a part of a URL. */
function escaped(path: string): string {
  return path.replaceAll("%", "%25");
}

function entry({ name, type, size }: Contents.IModel): Entry {
  return { name, isFolder: type === "directory", size: size ?? 0 };
}
