"""cplanar and Graphviz, networkx, igraph, PyYAML and nauty read each other's files alike."""

import json
import random
import re
import shutil
import subprocess
import warnings
from collections import Counter
from pathlib import Path

import igraph
import networkx
import pytest
import yaml
from programs import CORPUS, as_read, records, run, write

AWKWARD = [
    *"007 7 1.10 1e3 -1 no null ~ true y NaN node graph subgraph cluster_1 vertex vertex_0".split(),
    *"() [] a:b a?b #c *d &e &amp; &#233; %f a%b <g> {h} a,b - -- a'b é Zürich 東京 😀".split(),
    *['say "hi"', "two words", " padded ", "tab\there", "two\nlines", "nb\xa0sp", "ne\x85l"],
    *["back\\slash", "end\\", '\\"', "\\N", "", "\x01", "\u2028", "\u202eevil", "e\u0301"],
    *["long" * 100, "long" * 100 + "er", "é" * 9000],
]
SEEDS = range(25)


def random_instance(seed, names=AWKWARD, nested=True):
    rng = random.Random(seed)
    vertices = rng.sample(names, rng.randint(1, 14))
    edges = [rng.choices(vertices, k=2) for _ in range(rng.randint(0, 16))]
    edges += [edge[::-1] for edge in edges[:2]]
    clusters = {}
    for name in rng.sample(names, rng.randint(1, 5)):
        parent = rng.choice([None, *clusters]) if nested else None
        clusters[name] = {"vertices": [], **({} if parent is None else {"parent": parent})}
    for v in vertices:
        if rng.random() < 0.7:
            rng.choice(list(clusters.values()))["vertices"].append(v)
    return {"vertices": vertices, "edges": edges, "clusters": clusters}


def homes(instance):
    return {v: name for name, c in instance["clusters"].items() for v in c["vertices"]}


def parents(instance):
    return {name: cluster.get("parent") for name, cluster in instance["clusters"].items()}


def facts(vertices, edges, home):
    return sorted(vertices), Counter(tuple(sorted(edge[:2])) for edge in edges), home


def facts_of(instance):
    return facts(instance["vertices"], instance["edges"], homes(instance))


def converted(instance, name):
    done = run("convert", write("in.json", json.dumps(instance)), "-o", name)
    assert done.returncode == 0, done.stderr
    return name


def exact_name(attributes, identifier):
    """As docs/formats.md has it."""
    pieces = attributes.get("cplanarName")
    if not pieces:
        return identifier
    return re.sub("%([0-9a-f]*);", lambda m: m[1] and chr(int(m[1], 16)), "".join(pieces))


def tool(*words, **more):
    return subprocess.run(words, check=True, capture_output=True, **more).stdout


def nauty(name):
    return shutil.which(f"nauty-{name}") or name


def ordinary(most=250):
    """The names that every format can spell, and that no reader trims."""
    return [n for n in AWKWARD if n and n == n.strip() and len(n) < most and min(n) >= " "]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", ["g.yaml", "g.json", "g.dot", "g.gml", "g.graphml", "g.elk.json"])
def test_cplanar_reads_what_it_wrote(seed, name):
    instance = random_instance(seed)
    again = as_read(converted(instance, name))
    assert (facts_of(again), parents(again)) == (facts_of(instance), parents(instance))


# ---- PyYAML ----


@pytest.mark.parametrize("seed", SEEDS)
def test_pyyaml(seed):
    instance = random_instance(seed)
    instance["positions"] = {instance["vertices"][0]: [1e22, -1e-7]}
    theirs = yaml.safe_load(Path(converted(instance, "g.yaml")).read_bytes())
    text = yaml.safe_dump(instance, allow_unicode=seed % 2, default_flow_style=seed % 3 == 0)
    for other in theirs, as_read(write("h.yaml", text)):
        assert (facts_of(other), parents(other)) == (facts_of(instance), parents(instance))
        assert other["positions"] == instance["positions"]


# ---- Graphviz ----

LIST_IN_GVPR = r"""
BEGIN { graph_t stack[int]; graph_t g, s; node_t n; int top; }
BEG_G {
  stack[0] = $G;
  for (top = 1; top > 0;) {
    g = stack[--top];
    for (s = fstsubg(g); s; s = nxtsubg(s)) {
      stack[top++] = s;
      printf("cluster\037%s\037%s\037%s\036", s.name, s.cplanarName, g.name);
      for (n = fstnode(s); n; n = nxtnode_sg(s, n)) printf("in\037%s\037%s\036", n.name, s.name);
    }
  }
}
N { printf("node\037%s\037%s\036", name, aget($, "cplanarName")); }
E { printf("edge\037%s\037%s\036", tail.name, head.name); }
"""


@pytest.mark.parametrize("seed", SEEDS)
def test_graphviz(seed):
    instance = random_instance(seed)
    path = converted(instance, "g.dot")
    listing = tool("gvpr", "-q", LIST_IN_GVPR, path).decode()
    rows = [row.split("\x1f") for row in listing.split("\x1e")]
    named = [row for row in rows if row[0] in ("node", "cluster")]
    name = {row[1]: exact_name({"cplanarName": row[2]}, row[1]) for row in named}
    theirs = facts(
        [name[row[1]] for row in rows if row[0] == "node"],
        [(name[row[1]], name[row[2]]) for row in rows if row[0] == "edge"],
        {name[row[1]]: name[row[2]] for row in rows if row[0] == "in"},  # the innermost is last
    )
    assert theirs == facts_of(instance)
    assert {name[r[1]]: name.get(r[3]) for r in rows if r[0] == "cluster"} == parents(instance)

    ours = as_read(write("h.dot", tool("nop", path)))
    assert (facts_of(ours), parents(ours)) == (facts_of(instance), parents(instance))


@pytest.mark.parametrize("flag", ["1", "-1", "1x", "2", "0", "0.5", "01", "YES", "on", " 1", "+1"])
def test_dot_draws_the_same_clusters(flag):
    path = write("g.dot", f'graph {{ subgraph s {{ cluster="{flag}"; a }} }}')
    assert len(as_read(path)["clusters"]) == tool("dot", "-Tsvg", path).count(b'"cluster"')


def test_graphviz_reads_a_long_route():
    points = [[i / 3, i % 2 + 1 / 3] for i in range(1, 600)]
    instance = {"edges": [["a", "b"]], "positions": {"a": [0, 0], "b": [201, 0]}}
    instance["bends"] = [{"u": "a", "v": "b", "points": points}]
    rewritten = write("h.dot", tool("nop", converted(instance, "g.dot")))
    assert as_read(rewritten)["bends"] == instance["bends"]


# ---- networkx ----


def as_networkx(instance):
    graph = networkx.MultiGraph()
    graph.add_nodes_from(instance["vertices"])
    graph.add_edges_from(instance["edges"])
    networkx.set_node_attributes(graph, homes(instance), "team")
    return graph


def by_labels(instance):
    label = instance.get("labels", {}).get("vertices", {})
    name = {v: label.get(v, v) for v in instance["vertices"]}
    edges = [(name[u], name[v]) for u, v in instance["edges"]]
    return facts(name.values(), edges, {name[v]: c for v, c in homes(instance).items()})


def partition(home):
    return sorted(sorted(v for v in home if home[v] == c) for c in set(home.values()))


@pytest.mark.parametrize("seed", SEEDS)
def test_networkx_reads_gml(seed):
    instance = random_instance(seed)
    path = converted(instance, "g.gml")
    assert max(map(len, Path(path).read_text().splitlines())) <= 254
    graph = networkx.read_gml(path, label="id")
    name = {v: exact_name(data, str(v)) for v, data in graph.nodes(data=True)}
    edges = [(name[u], name[v]) for u, v in graph.edges()]
    assert facts(name.values(), edges, homes(instance)) == facts_of(instance)
    home = {name[v]: c for v, c in networkx.get_node_attributes(graph, "cluster").items()}
    assert partition(home) == partition(homes(instance))
    labels = set(networkx.read_gml(path))
    assert labels >= set(instance["vertices"]) & set(ordinary()) - {"()", "[]"}


@pytest.mark.parametrize("seed", SEEDS)
def test_networkx_reads_graphml(seed):
    instance = random_instance(seed)
    graph = networkx.read_graphml(converted(instance, "g.graphml"), force_multigraph=True)
    name = {v: exact_name(data, v) for v, data in graph.nodes(data=True)}
    edges = [(name[u], name[v]) for u, v in graph.edges()]
    home = {name[v]: name[c] for v, c in networkx.get_node_attributes(graph, "cluster").items()}
    # To networkx, a cluster is one more node.
    vertices = Counter(name.values()) - Counter(list(instance["clusters"]))
    assert facts(vertices.elements(), edges, home) == facts_of(instance)


def test_networkx_finds_a_lone_vertex_in_a_nested_cluster():
    assert (
        run("convert", CORPUS / "files/write-graphml-nested.yaml", "-o", "g.graphml").returncode
        == 0
    )
    assert set(networkx.read_graphml("g.graphml")) >= {"a", "b", "c", "iso"}


@pytest.mark.parametrize("seed", SEEDS)
def test_networkx_writes(seed):
    instance = random_instance(seed, ordinary(), nested=False)
    options = ("--cluster-by", "team") if homes(instance) else ()
    networkx.write_graphml(as_networkx(instance), "g.graphml")
    assert facts_of(as_read("g.graphml", *options)) == facts_of(instance)
    networkx.write_gml(as_networkx(instance), "g.gml")
    assert by_labels(as_read("g.gml", *options)) == facts_of(instance)


def test_repeated_labels_and_long_routes_in_gml():
    files = CORPUS / "files"
    assert run("convert", files / "write-gml-duplicate-label.dot", "-o", "g.gml").returncode == 0
    assert networkx.read_gml("g.gml").number_of_edges() == 1
    assert as_read("g.gml")["labels"]["vertices"] == {"a": "DB", "b": "DB"}
    assert run("convert", files / "write-gml-long-line.dot", "-o", "g.gml").returncode == 0
    assert max(map(len, Path("g.gml").read_text().splitlines())) <= 254
    assert as_read("g.gml")["bends"] == as_read(files / "write-gml-long-line.dot")["bends"]


# ---- igraph ----


def unescaped(text):
    named = {"&quot;": '"', "&lt;": "<", "&gt;": ">"}
    return re.sub("&#([0-9]+);|&(?:quot|lt|gt);", lambda m: named.get(m[0]) or chr(int(m[1])), text)


def read_by_igraph(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the attributes that it has no use for
        return igraph.Graph.Read(path)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("path", "nested"), [("g.gml", True), ("g.graphml", False)])
def test_igraph_reads(seed, path, nested):
    instance = random_instance(seed, ordinary())
    if not nested:
        instance["clusters"] = {}
    graph = read_by_igraph(converted(instance, path))
    # igraph leaves some entities as they are, and makes a number of GML's id.
    identifiers = [unescaped(i) if path == "g.graphml" else str(int(i)) for i in graph.vs["id"]]
    name = [exact_name(v.attributes(), identifiers[v.index]) for v in graph.vs]
    edges = [(name[e.source], name[e.target]) for e in graph.es]
    assert facts(name, edges, homes(instance)) == facts_of(instance)
    home = {name[v.index]: v["cluster"] for v in graph.vs if v.attributes().get("cluster")}
    assert partition(home) == partition(homes(instance))
    plain = {v: c for v, c in homes(instance).items() if "&" not in c and c not in ("()", "[]")}
    assert {v: unescaped(home[v]) for v in plain} == plain


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("path", ["g.gml", "g.graphml"])
def test_igraph_writes(seed, path):
    instance = random_instance(seed, ordinary(), nested=False)
    vertices, home = instance["vertices"], homes(instance)
    graph = igraph.Graph(len(vertices), [tuple(map(vertices.index, e)) for e in instance["edges"]])
    graph.vs["name"] = vertices
    numbers = {name: float(i) for i, name in enumerate(instance["clusters"])}
    graph.vs["team"] = [numbers[home[v]] if v in home else float("nan") for v in vertices]
    graph.write(path)
    ours = by_labels(as_read(path, *(("--cluster-by", "team") if home else ())))
    assert ours[:2] == facts_of(instance)[:2]
    assert partition(ours[2]) == partition(home)


# ---- nauty ----


def listed_by_nauty(path):
    numbers = iter(map(int, tool(nauty("listg"), "-e", "-q", "-l0", path).split()))
    return [
        (n, Counter(tuple(sorted((next(numbers), next(numbers)))) for _ in range(next(numbers))))
        for n in numbers
    ]


def listed_by_cplanar(path):
    return [
        (len(g["vertices"]), Counter(tuple(sorted(map(int, edge))) for edge in g["edges"]))
        for g in records(run("convert", path, "--to", "jsonl").stdout)
    ]


@pytest.mark.parametrize("n", [1, 2, 4, 8, 16, 62, 63, 64, 200])
@pytest.mark.parametrize(("flag", "path"), [("-g", "g.g6"), ("-s", "g.s6")])
def test_nauty(n, flag, path):
    write(path, tool(nauty("genrang"), flag, "-q", "-S1", f"-P1/{max(n // 2, 2)}", str(n), "20"))
    graphs = listed_by_nauty(path)
    assert len(graphs) == 20
    assert listed_by_cplanar(path) == graphs
    for copy in "h.g6", "h.s6":
        assert run("convert", path, "-o", copy).returncode == 0
        assert listed_by_nauty(copy) == graphs


@pytest.mark.parametrize("seed", SEEDS)
def test_sparse6_with_loops_and_parallel_edges(seed):
    instance = random_instance(seed)
    number = {v: i for i, v in enumerate(instance["vertices"])}
    edges = Counter(tuple(sorted(number[v] for v in edge)) for edge in instance["edges"])
    graph = networkx.read_sparse6(converted(instance, "g.s6"))
    assert Counter(tuple(sorted(edge)) for edge in graph.edges()) == edges
    # To listg, each further mention of an edge turns it off or on again.
    odd = Counter(edge for edge, count in edges.items() if count % 2 == 1)
    assert listed_by_nauty("g.s6") == [(len(number), odd)]
    networkx.write_sparse6(graph, "h.s6")
    assert listed_by_cplanar("h.s6") == [(len(number), edges)]


@pytest.mark.parametrize("n", [9, 255, 256, 257, 512])
def test_nauty_writes_planar_code(n):
    write("g.s6", tool(nauty("genrang"), "-t", "-q", "-S1", str(n), "10"))
    write("g.pc", tool(nauty("planarg"), "-p", "-q", "g.s6"))
    ours = [
        Counter((int(u) - 1, int(v) - 1) for u, vs in g["rotation"].items() for v in vs)
        for g in records(run("convert", "g.pc", "--to", "jsonl").stdout)
    ]
    theirs = [edges + Counter(e[::-1] for e in edges) for _, edges in listed_by_nauty("g.s6")]
    assert ours == theirs
