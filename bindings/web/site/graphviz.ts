// The parts of Graphviz's JSON output that the page reads.
export type Point = [number, number];

export interface Stroke {
  op: string;
  points?: Point[];
}

interface Drawn {
  _gvid: number;
  label?: string;
  style?: string;
  _draw_?: Stroke[];
}

/** A subgraph, or after `_subgraph_cnt` of those, a node. */
export interface GraphvizObject extends Drawn {
  name: string;
  cluster?: string;
  shape?: string;
  nodes?: number[];
  subgraphs?: number[];
  pos?: string;
  width?: string;
  height?: string;
}

export interface GraphvizEdge extends Drawn {
  tail: number;
  head: number;
  color?: string;
  ltail?: string;
  lhead?: string;
}

export interface GraphvizGraph {
  directed: boolean;
  rankdir?: string;
  compound?: string;
  _subgraph_cnt: number;
  objects?: GraphvizObject[];
  edges?: GraphvizEdge[];
}

/** Graphviz writes `inf` and `nan` for coordinates that it could not find. */
export function parseGraphviz(json: string): GraphvizGraph {
  const mended = json.replace(/("(?:\\.|[^"\\])*")|-?(?:inf|nan)/g, (_, text?: string) => text ?? "0");
  return JSON.parse(mended) as GraphvizGraph;
}

export function isInvisible(edge: GraphvizEdge): boolean {
  return (
    /(^|[\s,()])invis(ible)?($|[\s,()])/.test(edge.style ?? "") ||
    /^(transparent|invis|none|#.{6}00)$/.test(edge.color ?? "")
  );
}
