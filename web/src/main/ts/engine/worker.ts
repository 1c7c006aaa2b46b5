/**
 * The worker's script. It holds the page's messages until the Java takes them, and suspends the
 * Java while that waits. `Page.java` and `NewStack.java` declare these imports.
 */

import { load } from "teavm-runtime";
import type { FromWorker, ToWorker } from "./messages";

/** The longest delay that `setTimeout` takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

const inbox: ToWorker[] = [];
let taken: ToWorker | undefined;
let enter: () => Promise<unknown>;
let wake: (() => void) | undefined;

/** A message to oneself is the quickest way round the event loop. A timer takes 4 ms. */
const loop = new MessageChannel();
loop.port1.onmessage = () => wake?.();

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    let timer: number | undefined;
    wake = () => {
      clearTimeout(timer);
      wake = undefined;
      resolve();
    };
    if (milliseconds <= 0 || inbox.length > 0) {
      loop.port2.postMessage(null);
    } else if (milliseconds < LONGEST_DELAY) {
      timer = setTimeout(wake, Math.ceil(milliseconds));
    }
  });
}

/** See `NewStack.java`. The caller's stack must be suspended before the next one starts. */
async function reenter(): Promise<void> {
  await Promise.resolve();
  await enter();
}

const page = {
  post(message: object, arrays: Int8Array<ArrayBuffer>[]): void {
    const buffers = arrays.map((array) => array.buffer);
    postMessage({ ...message, buffers }, { transfer: buffers });
  },
  take(): object | null {
    taken = inbox.shift();
    return taken ? { ...taken, bytes: undefined } : null;
  },
  takenBytes: () => new Int8Array((taken?.kind === "file" ? taken.bytes : undefined) ?? []),
};

async function serve(wasm: BufferSource): Promise<void> {
  try {
    const { instance } = await load(wasm, {
      installImports(imports) {
        imports.page = {
          ...page,
          sleep: new WebAssembly.Suspending(sleep),
          reenter: new WebAssembly.Suspending(reenter),
        };
      },
    });
    enter = WebAssembly.promising(instance.exports.enter);
    await WebAssembly.promising(instance.exports.serve)();
  } catch (trap) {
    console.error(trap);
    postMessage({ type: "crash", reason: String(trap) } satisfies FromWorker);
  }
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "load") {
    void serve(data.wasm);
  } else {
    inbox.push(data);
    wake?.();
  }
};
