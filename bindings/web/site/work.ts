// All that the page shows of one input, each part as soon as it is ready.
import { instance as startGraphviz, type Viz } from "@viz-js/viz";

import { call, type Request } from "../src/core.js";
import { InputError, Undecided } from "../src/errors.js";
import type { Answer } from "../src/types.js";
import { countCrossings } from "./crossings.js";
import { dotAsElk } from "./dot-as-elk.js";
import { isDot, outline, withEngine } from "./dot-text.js";
import { type GraphvizGraph, parseGraphviz } from "./graphviz.js";
import type { Message, Pane } from "./messages.js";
import { type Structure, structureAsDot } from "./structure-as-dot.js";

type Tell = (message: Message) => void;

interface Input {
  text: string; // for the verdict
  visible: string; // for the layout
  dot?: string;
  name: string;
  undirected: boolean;
}

let graphviz: Promise<Viz> | undefined;

async function render(dot: string, engine: string, formats: string[]): Promise<Record<string, string>> {
  const viz = await (graphviz ??= startGraphviz());
  let result;
  try {
    result = viz.renderFormats(withEngine(dot, engine), formats, { engine });
  } catch (error) {
    graphviz = undefined;
    throw new Error(`Graphviz failed: ${String(error)}`);
  }
  if (result.status === "success") return result.output;
  const errors = result.errors.filter(({ level }) => level !== "warning");
  throw new InputError(errors.map(({ message }) => message).join("\n") || "Graphviz finds no graph");
}

// Graphviz lays out whatever it reads. This engine takes no time, so the verdict need not wait.
async function parse(dot: string): Promise<GraphvizGraph> {
  const output = await render(dot, "patchwork", ["dot_json"]).catch(() => render(dot, "dot", ["dot_json"]));
  // Graphviz would drop the rest.
  const { surplusLine } = outline(dot);
  if (surplusLine) throw new InputError(`more follows the graph in line ${surplusLine}; give one at a time`);
  return parseGraphviz(output.dot_json);
}

async function read(text: string, tell: Tell): Promise<Input> {
  if (!isDot(text)) {
    const name = /^\s*[{[]/.test(text) ? "input.json" : "input";
    return { text, visible: text, name, undirected: false };
  }
  const graph = await parse(text);
  const { whole, visible, warnings } = dotAsElk(graph);
  for (const warning of warnings.slice(0, 20)) tell({ kind: "warning", text: warning });
  return {
    text: JSON.stringify(whole),
    visible: JSON.stringify(visible),
    dot: text,
    name: "input.json",
    undirected: !graph.directed,
  };
}

async function examine(text: string, tell: Tell): Promise<void> {
  let told = 0;
  const onProgress = (activity: string): void => {
    if (performance.now() < told + 100) return;
    told = performance.now();
    tell({ kind: "progress", activity });
  };
  tell({ kind: "progress", activity: "reading" });
  const input = await read(text, tell);
  const common: Omit<Request, "command"> = { name: input.name, onProgress, undirected: input.undirected };
  const onWarning = (warning: string): void => tell({ kind: "warning", text: warning });
  const answer = await call<Answer>({ ...common, command: "solve", onWarning }, input.text);
  const isGiven = answer.scope === "given-embedding";
  tell({
    kind: "verdict",
    cPlanar: answer.cPlanar,
    text: answer.message + (isGiven ? "\nThis is about the given embedding. The layouts are free." : ""),
    certificate: JSON.stringify(answer.certificate),
    instance: input.dot && input.text,
  });

  type Picture = { svg: string; crossings?: number };
  const show = async (pane: Pane, activity: string, make: () => Promise<Picture>): Promise<void> => {
    tell({ kind: "progress", activity });
    try {
      const { svg, crossings } = await make();
      tell({ kind: "picture", pane, svg, crossings });
    } catch (error) {
      tell({ kind: "no picture", pane, text: (error as Error).message });
    }
  };
  if (!answer.cPlanar) {
    await show("obstruction", "finding an obstruction", () => call({ ...common, command: "draw" }, input.text));
  }
  await show("ours", "laying out", () => call({ ...common, command: "layout", to: "svg" }, input.visible));
  await show("dot", "running dot", async () => {
    const dot = input.dot ?? structureAsDot(await call<Structure>({ ...common, command: "structure" }, text));
    const { json, svg } = await render(dot, "dot", ["json", "svg"]);
    return { svg, crossings: countCrossings(parseGraphviz(json)) };
  });
}

export async function work(text: string, tell: Tell): Promise<void> {
  try {
    await examine(text, tell);
  } catch (error) {
    const { message } = error as Error;
    const line = /^input(?:\.json)?:(\d+)|in line (\d+)/.exec(message)?.slice(1).find(Boolean);
    const cause = message.replace(/^input(\.json)?(:\d+)*: /, "");
    tell({
      kind: "error",
      text: error instanceof Undecided ? `undecided: ${cause}` : cause,
      line: line === undefined ? undefined : Number(line),
    });
  }
  tell({ kind: "done" });
}
