// The package. Each call runs to its end on the calling thread: give long work a worker.
import { call } from "./core.js";
import { InputError } from "./errors.js";
import type {
  Answer,
  Certificate,
  Check,
  ElkNode,
  Graph,
  LaidOut,
  LayoutArguments,
  LayoutOptions,
  Limits,
  Question,
} from "./types.js";

export * from "./errors.js";
export type * from "./types.js";

function textOf(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) {
    throw new InputError(`${what} must be an object or a text, not ${String(value)}`);
  }
  try {
    return JSON.stringify(value);
  } catch (error) {
    throw new InputError(`${what} is not JSON: ${(error as Error).message}`);
  }
}

function inRange(option: string, value: number | undefined, most: number): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 0 && value <= most)) return value;
  throw new InputError(`\`${option}\` takes a number from 0 to ${most}, not ${String(value)}`);
}

function limitsOf({ timeLimit, onProgress, onWarning }: Limits): Limits {
  if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit > 0)) {
    throw new InputError(`\`timeLimit\` takes a positive number, not ${String(timeLimit)}`);
  }
  return { timeLimit: timeLimit === Infinity ? undefined : timeLimit, onProgress, onWarning };
}

function asked(graph: Graph, question: Question): Question & { name: string } {
  const { embedding, clusterBy } = question;
  if (embedding !== undefined && !["given", "any", "drawing"].includes(embedding)) {
    throw new InputError(`\`embedding\` takes given, any or drawing, not ${String(embedding)}`);
  }
  const isJson = typeof graph !== "string" || /^\s*[{[]/.test(graph);
  const name = question.name ?? (isJson ? "graph.json" : "graph");
  return { ...limitsOf(question), embedding, clusterBy, name };
}

/**
 * Decides whether the graph can be drawn with no crossing and each cluster as one disc.
 * Rejects with an InputError, or with Undecided at a limit.
 */
export async function solve(graph: Graph, question: Question = {}): Promise<Answer> {
  return call({ command: "solve", ...asked(graph, question) }, textOf(graph, "the graph"));
}

/** Has the independent checker judge a certificate, or the proof of a repair or of crossings. */
export async function check(
  graph: Graph,
  certificate: Certificate | string,
  question: Question = {},
): Promise<Check> {
  const proof = textOf(certificate, "the certificate");
  return call({ command: "check", proof, ...asked(graph, question) }, textOf(graph, "the graph"));
}

/**
 * Lays out ELK JSON with orthogonal edges and no needless crossing. As with elkjs, it resolves to the
 * graph with `x`, `y`, `width`, `height` and the edges' `sections`. The argument is not changed.
 */
export async function layout<Root extends ElkNode>(
  graph: Root,
  options: LayoutArguments = {},
): Promise<LaidOut<Root>> {
  if (typeof graph !== "object" || graph === null) {
    throw new InputError(`the graph must be an object, not ${String(graph)}`);
  }
  const layoutOptions = { ...options.layoutOptions, ...graph.layoutOptions };
  const { graph: placed } = await call<{ graph: ElkNode }>(
    {
      command: "layout",
      name: "graph.json",
      format: "elk",
      effort: inRange("effort", options.effort, 1e9),
      seed: inRange("seed", options.seed, Number.MAX_SAFE_INTEGER),
      ...limitsOf(options),
    },
    textOf(options.layoutOptions ? { ...graph, layoutOptions } : graph, "the graph"),
  );
  if (graph.layoutOptions) placed.layoutOptions = { ...graph.layoutOptions };
  else delete placed.layoutOptions;
  return placed as LaidOut<Root>;
}

/** Takes the place of elkjs's class. Only `defaultLayoutOptions` has an effect. */
export default class ELK {
  readonly #defaults: LayoutOptions | undefined;

  constructor(settings: { defaultLayoutOptions?: LayoutOptions; [other: string]: unknown } = {}) {
    this.#defaults = settings.defaultLayoutOptions;
  }

  layout<Root extends ElkNode>(graph: Root, options: LayoutArguments = {}): Promise<LaidOut<Root>> {
    return layout(graph, { ...options, layoutOptions: options.layoutOptions ?? this.#defaults });
  }

  /** There is no worker to end. */
  terminateWorker(): void {}
}
