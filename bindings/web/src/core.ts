// Calls the commands of core/commands.cpp.
import start, { type Compiled } from "compiled:glue";
import wasmBinary from "compiled:wasm";

import { InputError, InternalError, Undecided } from "./errors.js";
import type { Limits } from "./types.js";

export interface Request extends Limits {
  command: "solve" | "check" | "layout" | "draw" | "structure";
  name: string;
  format?: string;
  embedding?: string | undefined;
  clusterBy?: string | undefined;
  proof?: string;
  effort?: number | undefined;
  seed?: number | undefined;
  to?: "svg";
  undirected?: boolean;
}

interface Envelope {
  error?: "InputError" | "Undecided" | "InternalError";
  message: string;
  warnings: string[];
}

let starting: Promise<Compiled> | undefined;

function textAt(core: Compiled, pointer: number): string {
  return new TextDecoder().decode(core.HEAPU8.subarray(pointer, core.HEAPU8.indexOf(0, pointer)));
}

function exchange(core: Compiled, request: Request, input: string): string {
  const head = new TextEncoder().encode(JSON.stringify(request) + "\0");
  const body = new TextEncoder().encode(input);
  const pointer = core._malloc(head.length + body.length);
  if (pointer === 0) throw new Undecided("out of memory");
  core.HEAPU8.set(head, pointer);
  core.HEAPU8.set(body, pointer + head.length);
  core.progress = (activity) => request.onProgress?.(textAt(core, activity));
  const reply = textAt(core, core._cplanar_call(pointer, pointer + head.length, body.length));
  core._free(pointer);
  return reply;
}

export async function call<Reply>(request: Request, input: string): Promise<Reply> {
  let core: Compiled;
  // An earlier call may give this one up while we wait for it.
  for (;;) {
    const awaited = (starting ??= start({ wasmBinary }));
    core = await awaited;
    if (awaited === starting) break;
  }
  let text: string;
  try {
    text = exchange(core, request, input);
  } catch (error) {
    starting = undefined; // it was stopped half-way
    throw error instanceof WebAssembly.RuntimeError ? new InternalError(error.message) : error;
  }
  const { error, warnings, ...reply } = JSON.parse(text) as Envelope;
  if (error) throw new { InputError, Undecided, InternalError }[error](reply.message);
  for (const warning of warnings) request.onWarning?.(warning);
  return reply as Reply;
}
