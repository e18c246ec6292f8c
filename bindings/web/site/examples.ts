import shop from "../../../docs/images/shop.gv";

const teams = `// Each team wants a room of its own, and no two corridors may cross.
graph {
  subgraph cluster_design { label = "Design"; d1; d2 }
  subgraph cluster_build { label = "Build"; b1; b2 }
  subgraph cluster_test { label = "Test"; t1; t2 }
  d1 -- b1 -- t1 -- d2 -- b2 -- t2 -- d1
}
`;

const nested = `{
  "edges": [
    ["quay", "market"], ["market", "mill"], ["mill", "farm"],
    ["farm", "quay"], ["market", "fort"], ["fort", "farm"],
    ["mill", "mine"], ["mine", "fort"], ["quay", "beacon"]
  ],
  "clusters": {
    "west": ["market"],
    "harbour": {"parent": "west", "vertices": ["quay", "beacon"]},
    "hills": ["mill", "fort"]
  }
}
`;

const utilities = ["house", "flat", "barn"]
  .flatMap((home) => ["gas", "water", "power"].map((supply) => `${home},${supply}\n`))
  .join("");

export const examples = new Map([
  ["A shop's services (DOT)", shop],
  ["Three teams in a ring (DOT)", teams],
  ["Nested regions (JSON)", nested],
  ["Three utilities (edge list)", `source,target\n${utilities}`],
]);
