// From what Graphviz has read to ELK JSON, by the rules of docs/formats.md.
import type { ElkExtendedEdge, ElkLabel, ElkNode } from "../src/types.js";
import { type GraphvizGraph, type GraphvizObject, isInvisible } from "./graphviz.js";

export interface Converted {
  whole: ElkNode;
  visible: ElkNode;
  warnings: string[];
}

/** In preorder, so that a cluster holds those from itself up to `end`. */
interface Cluster {
  source: GraphvizObject;
  node: ElkNode;
  parent: number;
  end: number;
}

function isTrue(flag = ""): boolean {
  return /^(true|yes)$|^0*[1-9]/i.test(flag);
}

// On one line. The JSON does not say which labels are HTML, so their tags must tell.
function labelsOf(label = "", name = "", shape = ""): ElkLabel[] {
  const entities = new Map([["lt", "<"], ["gt", ">"], ["amp", "&"], ["quot", '"'], ["nbsp", " "]]);
  let text = label;
  if (/<\/(table|font|[bius])>|<br\b[^>]*\/>/i.test(label)) text = text.replace(/<[^>]*>/g, " ");
  else if (shape.endsWith("record")) text = text.replace(/\\.|<[^>]*>|[{|}]/g, (found) => (found[0] === "\\" ? found : " "));
  text = text
    .replace(/\\(.)/g, (_, code: string) => ("NG".includes(code) ? name : "nlr".includes(code) ? " " : code))
    .replace(/&(\w+);/g, (whole, entity: string) => entities.get(entity) ?? whole)
    .replace(/\s+/g, " ")
    .trim();
  return text ? [{ text }] : [];
}

function clustersOf(graph: GraphvizGraph): Cluster[] {
  const objects = graph.objects ?? [];
  const subgraphs = objects.slice(0, graph._subgraph_cnt);
  const inner = new Set(subgraphs.flatMap((subgraph) => subgraph.subgraphs ?? []));
  const taken = new Set(objects.slice(graph._subgraph_cnt).map((node) => node.name));
  const clusters: Cluster[] = [];
  const stack = subgraphs
    .filter((subgraph) => !inner.has(subgraph._gvid))
    .map((source) => ({ source, parent: -1 }))
    .reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { source } = next;
    let { parent } = next;
    if (/^cluster/i.test(source.name) || isTrue(source.cluster)) {
      let id = source.name.startsWith("%") ? "cluster" : source.name;
      while (taken.has(id)) id += `_${clusters.length + 1}`;
      taken.add(id);
      const node = { id, labels: labelsOf(source.label, source.name), children: [] };
      parent = clusters.push({ source, node, parent, end: clusters.length + 1 }) - 1;
    }
    for (const i of [...(source.subgraphs ?? [])].reverse()) stack.push({ source: objects[i], parent });
  }
  for (const { parent, end } of [...clusters].reverse()) {
    if (parent >= 0) clusters[parent].end = Math.max(clusters[parent].end, end);
  }
  return clusters;
}

export function dotAsElk(graph: GraphvizGraph): Converted {
  const objects = graph.objects ?? [];
  const clusters = clustersOf(graph);
  const warnings = new Set<string>();
  const holds = (outer: number, inner: number): boolean =>
    outer < 0 || (outer <= inner && inner < clusters[outer].end);
  const named = new Map([...clusters.entries()].reverse().map(([c, { source }]) => [source.name, c]));

  const home = objects.map(() => -1);
  for (const [c, { source }] of clusters.entries()) {
    for (const v of source.nodes ?? []) {
      if (holds(home[v], c)) home[v] = c;
      else {
        const first = clusters[home[v]].node.id;
        warnings.add(`'${objects[v].name}' stays in ${first}, though another cluster mentions it too`);
      }
    }
  }

  const children: ElkNode[] = [];
  const listOf = (c: number): ElkNode[] => clusters[c]?.node.children ?? children;
  for (const { _gvid, name, label, shape } of objects.slice(graph._subgraph_cnt)) {
    listOf(home[_gvid]).push({ id: name, labels: labelsOf(label, name, shape) });
    if (named.has(name)) warnings.add(`'${name}' is taken for a node, as in dot, not for the cluster`);
  }
  for (const { node, parent } of [...clusters].reverse()) {
    if (node.children?.length) listOf(parent).unshift(node);
  }

  const endOf = (v: number, other: number, clip = ""): string[] => {
    const c = isTrue(graph.compound) ? named.get(clip) : undefined;
    const isClipped = c !== undefined && holds(c, home[v]) && !holds(c, home[other]);
    if (clip && !isClipped) warnings.add(`lhead or ltail '${clip}' has no effect on an edge`);
    return [isClipped ? clusters[c].node.id : objects[v].name];
  };
  const edges: ElkExtendedEdge[] = [];
  const shown: ElkExtendedEdge[] = [];
  for (const edge of [...(graph.edges ?? [])].sort((a, b) => a._gvid - b._gvid)) {
    const made = {
      id: `edge ${edge._gvid}`,
      sources: endOf(edge.tail, edge.head, edge.ltail),
      targets: endOf(edge.head, edge.tail, edge.lhead),
      labels: labelsOf(edge.label),
    };
    edges.push(made);
    if (isInvisible(edge)) warnings.add("invisible edges count for the verdict, but not for the layout");
    else shown.push(made);
  }

  const directions = new Map([["LR", "RIGHT"], ["RL", "LEFT"], ["BT", "UP"]]);
  const layoutOptions = { "elk.direction": directions.get(graph.rankdir ?? "") ?? "DOWN" };
  const whole = { id: "", layoutOptions, children, edges };
  return { whole, visible: { ...whole, edges: shown }, warnings: [...warnings] };
}
