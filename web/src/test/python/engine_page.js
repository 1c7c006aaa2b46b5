// The test page's side of `engine_page.py`. The page has defined `tenprint` and `packed`.

const wasm = tenprint.unpack(packed);
const fromBase64 = (text) => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
const toBase64 = (bytes) => btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(""));

let engine;
let files;
let outputs = [];
let running;

async function start({ machine, contents, folder }) {
  engine?.dispose();
  files = new tenprint.MemoryFiles(contents.map(([path, text]) => [path, fromBase64(text)]));
  engine = await tenprint.startEngine({ wasm: await wasm, machine, files, folder });
  return engine.info;
}

/** Starts a cell. Its prompts get the answers, as long as those last. */
function begin({ answers, ...cell }) {
  const received = (outputs = []);
  const reply = engine.execute(cell, (output) => {
    received.push({ ...output, buffers: output.buffers?.map((buffer) => buffer.byteLength) });
    if (output.type === "input_request" && answers.length > 0) {
      engine.answer(answers.shift());
    } else if (output.type === "comm_open") {
      watch(output.content.comm_id, { type: "ready" });
    } else if (output.content.data?.content?.number) {
      watch(output.content.comm_id, { type: "seen", number: output.content.data.content.number });
    }
  });
  running = reply.then((reply) => ({ reply, outputs: received }));
}

/** Speaks as the player would. */
function watch(comm, content) {
  engine.sendComm(comm, { method: "custom", content });
}

function run(cell) {
  begin(cell);
  return running;
}

/** Runs each case's cells on a fresh machine with no files. */
async function runCases(cases) {
  const results = [];
  for (const cells of cases) {
    await run({ code: "%reset", answers: [] });
    for (const entry of await files.list("")) {
      await removeAll(entry.name);
    }
    const ran = [];
    for (const cell of cells) {
      ran.push(await run(cell));
    }
    results.push(ran);
  }
  return JSON.stringify(results);
}

async function removeAll(path) {
  for (const entry of await files.list(path)) {
    await removeAll(`${path}/${entry.name}`);
  }
  await files.remove(path);
}
