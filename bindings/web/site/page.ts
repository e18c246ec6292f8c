// Wires the page. Users' text reaches it only as `textContent`, or inside an image.
import workerSource from "compiled:worker";

import { examples } from "./examples.js";
import { fragmentFor, textIn } from "./link.js";
import type { Message, Pane } from "./messages.js";
import { Viewer } from "./viewer.js";

function part<Kind extends HTMLElement>(selector: string, within: ParentNode = document): Kind {
  const found = within.querySelector<Kind>(selector);
  if (!found) throw new Error(`the page lacks ${selector}`);
  return found;
}

const input = part<HTMLTextAreaElement>("#input");
const chooser = part<HTMLSelectElement>("#examples");
const cancel = part<HTMLButtonElement>("#cancel");
const status = part("#status");
const workerAddress = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
const downloads = new Map<string, string>(); // by the name of the file
let worker: Worker | undefined;
let pause: number | undefined;

function offer(name: string, text?: string): void {
  if (text === undefined) downloads.delete(name);
  else downloads.set(name, text);
  for (const button of document.querySelectorAll<HTMLElement>(`[data-file="${name}"]`)) {
    button.hidden = text === undefined;
  }
}

function download(name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([downloads.get(name) ?? ""], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function makePane(pane: Pane, title: string, file?: string): (note: string, svg?: string) => void {
  const figure = part(`#${pane}`);
  figure.append(part<HTMLTemplateElement>("#pane").content.cloneNode(true));
  part("h2", figure).textContent = title;
  const frame = part(".frame", figure);
  frame.setAttribute("aria-label", `${title}. Arrow keys pan, plus and minus zoom, and 0 fits.`);
  const viewer = new Viewer(frame, title);
  part(".in", figure).addEventListener("click", () => viewer.zoom(1.25));
  part(".out", figure).addEventListener("click", () => viewer.zoom(0.8));
  part(".fit", figure).addEventListener("click", () => viewer.fit());
  if (file) part(".save", figure).dataset.file = file;
  return (note, svg) => {
    part(".note", figure).textContent = note;
    viewer.show(svg);
    if (file) offer(file, svg);
  };
}

const panes = {
  ours: makePane("ours", "cplanar", "layout.svg"),
  dot: makePane("dot", "dot"),
  obstruction: makePane("obstruction", "The obstruction", "obstruction.svg"),
};

function setBusy(isBusy: boolean, text: string): void {
  if (!isBusy && document.activeElement === cancel) part("#run").focus();
  cancel.hidden = !isBusy;
  part("main").setAttribute("aria-busy", String(isBusy));
  status.textContent = text;
}

function stop(text: string): void {
  clearTimeout(pause);
  if (!cancel.hidden) {
    worker?.terminate();
    worker = undefined;
  }
  setBusy(false, text);
}

function clear(): void {
  for (const id of ["#error", "#answer", "#obstruction"]) part(id).hidden = true;
  part("#warnings").replaceChildren();
  for (const show of Object.values(panes)) show("");
  offer("certificate.json");
  offer("graph.json");
}

function selectLine(line: number): void {
  const lines = input.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  input.focus();
  input.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  input.scrollTop = (input.scrollHeight * (line - 3)) / lines.length;
}

function showError(text: string, line?: number): void {
  const button = part("#error button");
  button.hidden = line === undefined;
  button.textContent = line === undefined ? "" : `Line ${line}`;
  button.onclick = () => selectLine(line ?? 1);
  part("#error span").textContent = text;
  part("#error").hidden = false;
}

function hear(message: Message): void {
  switch (message.kind) {
    case "progress":
      return setBusy(true, `${message.activity}…`);
    case "warning":
      part("#warnings").appendChild(document.createElement("li")).textContent = message.text;
      return;
    case "verdict":
      part("#verdict").textContent = message.cPlanar ? "c-planar" : "not c-planar";
      part("#reason").textContent = message.text;
      part("#answer").className = message.cPlanar ? "yes" : "no";
      part("#answer").hidden = false;
      part("#obstruction").hidden = message.cPlanar;
      offer("graph.json", message.instance);
      return offer("certificate.json", message.certificate);
    case "picture": {
      const { crossings } = message;
      const count = `${crossings?.toLocaleString("en")} crossing${crossings === 1 ? "" : "s"}`;
      return panes[message.pane](crossings === undefined ? "" : count, message.svg);
    }
    case "no picture":
      return panes[message.pane](message.text);
    case "error":
      return showError(message.text, message.line);
    case "done":
      return setBusy(false, "");
  }
}

function run(): void {
  stop("");
  clear();
  if (!input.value.trim()) return;
  const mine = (worker ??= new Worker(workerAddress));
  mine.onmessage = (event: MessageEvent<Message>) => worker === mine && hear(event.data);
  mine.onerror = (event) => {
    stop("");
    showError(`The work stopped: ${event.message ?? "the worker could not start"}`);
  };
  mine.postMessage(input.value);
  setBusy(true, "starting…");
}

function forgetOrigin(): void {
  chooser.value = "";
  part("#link").hidden = true;
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
}

function load(text: string): void {
  input.value = text;
  run();
}

// As Windows saves text, too.
async function open(file?: File): Promise<void> {
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const wide = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : undefined;
  forgetOrigin();
  try {
    load(new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes));
  } catch {
    load(new TextDecoder("windows-1252").decode(bytes));
  }
}

async function share(): Promise<void> {
  const field = part<HTMLInputElement>("#link");
  try {
    history.replaceState(null, "", await fragmentFor(input.value));
  } catch (error) {
    return showError((error as Error).message);
  }
  field.value = location.href;
  field.hidden = false;
  field.focus();
  field.select();
  // Where copying is not allowed, the link stands selected.
  await navigator.clipboard?.writeText(field.value).then(
    () => (status.textContent = "The link is copied."),
    () => undefined,
  );
}

async function start(): Promise<void> {
  try {
    const shared = await textIn(location.hash);
    chooser.selectedIndex = shared === undefined ? 1 : 0;
    load(shared ?? examples.get(chooser.value) ?? "");
  } catch {
    load("");
    showError("The link is damaged or too large. Was it cut off?");
  }
}

for (const title of examples.keys()) chooser.add(new Option(title));
chooser.addEventListener("change", () => {
  const title = chooser.value;
  forgetOrigin();
  chooser.value = title;
  if (title) load(examples.get(title) ?? "");
});
input.addEventListener("input", () => {
  forgetOrigin();
  stop("waiting for a pause in typing…");
  pause = window.setTimeout(run, 500);
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !cancel.hidden) stop("Cancelled.");
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
});
document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.file) download(target.dataset.file);
});
for (const kind of ["dragover", "drop"] as const) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (kind === "drop") void open(event.dataTransfer.files[0]);
  });
}
const picker = part<HTMLInputElement>("#file");
picker.addEventListener("change", () => void open(picker.files?.[0]).then(() => (picker.value = "")));
part("#open").addEventListener("click", () => picker.click());
part("#run").addEventListener("click", run);
part("#share").addEventListener("click", () => void share());
cancel.addEventListener("click", () => stop("Cancelled."));
window.addEventListener("hashchange", () => void start());
void start();
