/** The requests that run no cell. Jupyter counts a cursor in code points, and the engine in UTF-16. */

import { Text } from "@jupyterlab/coreutils";

import type { Engine, KernelInfo } from "./engine";

export interface Query {
  code: string;
  cursor_pos: number;
}

export async function complete(engine: Engine, { code, cursor_pos }: Query): Promise<object> {
  const reply = await engine.complete(code, Text.charIndexToJsIndex(cursor_pos, code));
  return {
    ...reply,
    cursor_start: Text.jsIndexToCharIndex(reply.cursor_start, code),
    cursor_end: Text.jsIndexToCharIndex(reply.cursor_end, code),
  };
}

export function inspect(engine: Engine, { code, cursor_pos }: Query): Promise<object> {
  return engine.inspect(code, Text.charIndexToJsIndex(cursor_pos, code));
}

export async function isComplete(engine: Engine, { code }: Query): Promise<object> {
  return (await engine.isComplete(code))
    ? { status: "complete" }
    : { status: "incomplete", indent: "" };
}

/** A client sends no cell until it has this, so a kernel whose engine did not start answers too. */
export async function kernelInfo(engine: Promise<Engine>): Promise<object> {
  const info = await engine.then(
    ({ info }) => withOwnLexer(info),
    (failure: unknown) => ({ banner: (failure as Error).message, language_info: { name: "basic" } }),
  );
  return { status: "ok", protocol_version: "5.3", help_links: [], ...info };
}

/** Names the lexer as the package's other kernels do, so that opening a notebook changes nothing. */
function withOwnLexer(info: KernelInfo): KernelInfo {
  const language = info.language_info;
  return { ...info, language_info: { ...language, pygments_lexer: language.codemirror_mode.name } };
}
