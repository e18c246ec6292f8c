// What the worker tells the page. The page sends it just the input's text.
export type Pane = "ours" | "dot" | "obstruction";

export type Message =
  | { kind: "progress"; activity: string }
  | { kind: "warning"; text: string }
  | { kind: "verdict"; cPlanar: boolean; text: string; certificate: string; instance?: string }
  | { kind: "picture"; pane: Pane; svg: string; crossings?: number }
  | { kind: "no picture"; pane: Pane; text: string }
  | { kind: "error"; text: string; line?: number }
  | { kind: "done" };
