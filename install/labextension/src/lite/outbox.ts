import { KernelMessage } from "@jupyterlab/services";

export type Request = KernelMessage.IMessage;

/** The parts of a message that only comms have. */
interface Extras {
  metadata?: object;
  buffers?: ArrayBuffer[];
}

/** Sends the kernel's messages. */
export class Outbox {
  /** The request whose cell is running. */
  #running?: Request;
  /** The request that was answered last. Its client is the likeliest to be still connected. */
  #latest?: Request;
  #closed = false;

  constructor(
    private readonly kernelId: string,
    private readonly deliver: (message: KernelMessage.IMessage) => void,
  ) {}

  /** Runs a handler between "busy" and "idle", and replies with what it gives. */
  async answer(request: Request, handler: () => object | Promise<object>): Promise<void> {
    const type = request.header.msg_type;
    this.#latest = request;
    if (type === "execute_request") {
      this.#running = request;
    }
    this.publish(request, "status", { execution_state: "busy" });
    this.send("shell", request, type.replace("_request", "_reply"), await handler());
    this.publish(request, "status", { execution_state: "idle" });
    this.#correctStatus(request);
  }

  publish(parent: Request, type: string, content: object, extras?: Extras): void {
    this.send("iopub", parent, type, content, extras);
  }

  send(
    channel: KernelMessage.Channel,
    parent: Request,
    type: string,
    content: object,
    extras?: Extras & { parentHeader?: object },
  ): void {
    const { session } = parent.header;
    const options = { channel, session, msgType: type, parentHeader: parent.header, content };
    const message: Request = KernelMessage.createMessage({ ...options, ...extras } as never);
    // JupyterLite finds the client by the header's session. But to the client that is the kernel's
    // own, and when it changes, the messages that are still being handled are dropped as stale.
    const header = { ...message.header, session: this.kernelId };
    Object.assign(message.header, { toJSON: () => header });
    if (!this.#closed) {
      this.deliver(message);
    }
  }

  close(): void {
    this.#closed = true;
  }

  /**
   * Clients show the latest status, so while a cell runs that must be "busy". And if the cell's
   * notebook has been closed and opened again, JupyterLite drops the cell's own "idle".
   */
  #correctStatus(answered: Request): void {
    if (answered === this.#running) {
      this.#running = undefined;
    }
    if (this.#latest && (this.#running || this.#latest !== answered)) {
      const status = { execution_state: this.#running ? "busy" : "idle" };
      this.send("iopub", this.#latest, "status", status, { parentHeader: {} });
    }
  }
}
