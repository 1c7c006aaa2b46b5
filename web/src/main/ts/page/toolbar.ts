import { button, element } from "../embedded/dom";

export interface Actions {
  runAll(): void;
  stop(): void;
  reset(): void;
  download(): void;
}

/** The bar at the top of the page: its buttons, a status, a notice, and the files to download. */
export class Toolbar {
  readonly element = element("header", "tenprint-bar");
  readonly #stop: HTMLButtonElement;
  readonly #status = element("span", "tenprint-progress");
  readonly #notice = element("div", "tenprint-notice");
  readonly #files = element("div", "tenprint-files");

  constructor(actions: Actions) {
    const runAll = button("Run all", actions.runAll.bind(actions), "tenprint-run");
    const reset = button("Reset", actions.reset.bind(actions));
    const download = button("Download notebook", actions.download.bind(actions));
    reset.title = "Put the page back as it came, with a fresh machine";
    this.#stop = button("Stop", actions.stop.bind(actions), "tenprint-stop");
    this.#stop.title = "Interrupt the running cell";
    this.#status.role = "status";
    this.#notice.role = "alert";
    const buttons = element("div", "", runAll, this.#stop, reset, this.#status, download);
    this.element.append(buttons, this.#files, this.#notice);
    this.setIdle("");
  }

  setWorking(status: string): void {
    this.#status.textContent = status;
    this.#stop.disabled = false;
  }

  setIdle(problem: string): void {
    this.#status.textContent = problem;
    this.#stop.disabled = true;
  }

  /** With no content, this takes the notice away. */
  notify(...content: (Node | string)[]): void {
    this.#notice.replaceChildren(...content);
  }

  showFiles(files: [string, Uint8Array][]): void {
    const links = files.map(([path, content]) =>
      button(path, () => {
        download(path.slice(path.lastIndexOf("/") + 1), content as Uint8Array<ArrayBuffer>);
      }),
    );
    this.#files.replaceChildren(...(links.length > 0 ? ["Download your files:", ...links] : []));
  }
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL.bind(URL, href), 60_000);
}
