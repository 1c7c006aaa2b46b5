/**
 * The files that BASIC and the magics see. A path is relative to the top folder, which is "", and
 * its parts are joined by "/". The engine checks that a file or its folder exists before it reads,
 * writes or removes it. A rejection becomes a BASIC error that quotes its message.
 */
export interface Files {
  /** What is at a path, or undefined if nothing is. */
  stat(path: string): Promise<Entry | undefined>;
  list(folder: string): Promise<Entry[]>;
  read(path: string): Promise<Uint8Array>;
  /** Creates or replaces a file. */
  write(path: string, content: Uint8Array): Promise<void>;
  makeFolder(path: string): Promise<void>;
  /** Removes a file, or a folder that is empty. */
  remove(path: string): Promise<void>;
}

export interface Entry {
  /** The last part of its path. */
  name: string;
  isFolder: boolean;
  /** A file's length in bytes. */
  size: number;
}

/** Files that last as long as the page. */
export class MemoryFiles implements Files {
  /** Each file's content, by its path. */
  readonly contents = new Map<string, Uint8Array>();
  private readonly folders = new Set([""]);

  /** The folders that the paths name are made too. */
  constructor(contents: Iterable<[string, Uint8Array]> = []) {
    for (const [path, content] of contents) {
      this.contents.set(path, content);
      for (let folder = parentOf(path); folder !== ""; folder = parentOf(folder)) {
        this.folders.add(folder);
      }
    }
  }

  stat(path: string): Promise<Entry | undefined> {
    const exists = this.contents.has(path) || this.folders.has(path);
    return Promise.resolve(exists ? this.entry(path) : undefined);
  }

  list(folder: string): Promise<Entry[]> {
    const paths = [...this.folders, ...this.contents.keys()];
    const inside = paths.filter((path) => path !== "" && parentOf(path) === folder);
    return Promise.resolve(inside.map((path) => this.entry(path)));
  }

  read(path: string): Promise<Uint8Array> {
    const content = this.contents.get(path);
    return content ? Promise.resolve(content) : Promise.reject(new Error("there is no such file"));
  }

  write(path: string, content: Uint8Array): Promise<void> {
    this.contents.set(path, content);
    return Promise.resolve();
  }

  makeFolder(path: string): Promise<void> {
    this.folders.add(path);
    return Promise.resolve();
  }

  remove(path: string): Promise<void> {
    this.contents.delete(path);
    this.folders.delete(path);
    return Promise.resolve();
  }

  private entry(path: string): Entry {
    return {
      name: path.slice(path.lastIndexOf("/") + 1),
      isFolder: this.folders.has(path),
      size: this.contents.get(path)?.length ?? 0,
    };
  }
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
