// DOT for an input of another format, so that dot can draw it too.

/** By number, with labels for names. Clusters come in preorder from the root. */
export interface Structure {
  vertices: string[];
  clusters: string[];
  home: number[];
  parent: number[];
  tails: number[];
  directed: boolean;
}

function label(text: string): string {
  return `label="${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\0", "")}"`;
}

export function structureAsDot({ vertices, clusters, home, parent, tails, directed }: Structure): string {
  const members = clusters.map(() => "");
  for (const [v, text] of vertices.entries()) {
    members[home[v]] += `${v} [${text ? label(text) : "shape=point"}]\n`;
  }
  let dot = `${directed ? "digraph" : "graph"} {\nnode [shape=box]\n${members[0]}`;
  const open = [0];
  for (let c = 1; c < clusters.length; ++c) {
    for (; open.at(-1) !== parent[c]; open.pop()) dot += "}\n";
    dot += `subgraph cluster_${c} {\n${label(clusters[c])}\n${members[c]}`;
    open.push(c);
  }
  dot += "}\n".repeat(open.length - 1);
  for (let d = 0; d < tails.length; d += 2) dot += `${tails[d]} ${directed ? "->" : "--"} ${tails[d + 1]}\n`;
  return `${dot}}`;
}
