"""Graphs and clusters in all the forms that users have them."""

import subprocess
import sys
from pathlib import Path

import cplanar
import igraph
import networkx as nx
import pytest

HEXAGON = [(i, (i + 1) % 6) for i in range(6)]
THIRDS = {"a": [0, 3], "b": [1, 4], "c": [2, 5]}


@pytest.mark.parametrize(
    "clusters",
    [
        THIRDS,
        {"a": (0, 3), "b": range(1, 5, 3), "c": frozenset({2, 5})},
        {"all": THIRDS},
        {"ab": [{"a": [0, 3]}, {"b": [1, 4]}], "c": {"vertices": [2, 5]}},
        {
            "a": {"parent": "ab", "vertices": [0, 3]},
            "b": {"parent": "ab", "vertices": [1, 4]},
            "ab": [],
            "c": [2, 5],
        },
        [{0, 3}, {1, 4}, {2, 5}],
        ({0, 3}, {1, 4}, {2, 5}, {0, 1, 3, 4}, {2, 5}, set()),
        {i: "abc"[i % 3] for i in range(6)},
        {i: ("part", i % 3) for i in range(6)},
        [0, 1, 2, 0, 1, 2],
    ],
)
@pytest.mark.parametrize("kind", [list, nx.Graph, nx.MultiDiGraph, igraph.Graph])
def test_every_form_of_clusters(kind, clusters):
    assert not cplanar.solve(kind(HEXAGON), clusters)
    assert cplanar.solve(kind(HEXAGON[1:]), clusters)


def test_nesting():
    graph = cplanar.ClusteredGraph(HEXAGON, {"x": [0, {"in": [1]}], "y": {"in": [2], "z": [3]}})
    assert graph.parents == {"x": None, ("x", "in"): "x", "y": None, ("y", "in"): "y", "z": "y"}
    assert graph.clusters["x"] == {0, 1}
    by_inclusion = cplanar.ClusteredGraph(HEXAGON, {"in": [1], "out": [0, 1, 2], "mid": [1, 2]})
    assert by_inclusion.parents == {"out": None, "mid": "out", "in": "mid"}


def test_deep_nesting_needs_no_recursion():
    clusters = {"last": [0]}
    for v in range(1, 5000):
        clusters = {v: [v, clusters]}
    assert cplanar.solve(nx.path_graph(5000), clusters)


def test_attributes():
    graph = nx.Graph(HEXAGON)
    nx.set_node_attributes(graph, {0: 1, 3: 1.0, 1: "1", 4: "1", 2: float("nan"), 5: None}, "k")
    assert cplanar.ClusteredGraph(graph, cluster_by="k").clusters == {1: {0, 3}, "1": {1, 4}}
    named = igraph.Graph(HEXAGON, vertex_attrs={"name": list("uvwxyz"), "k": list("abcabc")})
    assert not cplanar.solve(named, cluster_by="k")
    assert not cplanar.solve(named, igraph.VertexClustering.FromAttribute(named, "k"))
    assert cplanar.ClusteredGraph(named, {"a": ["u", 3]}).clusters == {"a": {0, 3}}
    rest = cplanar.repair(named, cluster_by="k", delete="vertices").graph
    assert (rest.vcount(), rest.ecount(), len(set(rest.vs["name"]))) == (5, 4, 5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"clusters": {"a": [0, 9]}}, "unknown vertex '9' in the cluster 'a'"),
        ({"clusters": {"a": ["1"]}}, "the graph has 1, which is not '1'"),
        ({"clusters": {"a": [0, 1], "b": [1, 2]}}, "the vertex '1' is in 'a' and in 'b'"),
        ({"clusters": {"a": [0, 1], "b": [2, 1]}}, "the vertex '1' is in 'a' and in 'b'"),
        ({"clusters": [{0, 1, 2, 3}, {0, 1}, {1, 2}]}, "the vertex '1' is in '1' and in '2'"),
        ({"clusters": [{0, 1, 2, 3}, {0, 1}, [2, 1]]}, "the vertex '1' is in '1' and in '2'"),
        ({"clusters": {"p": {"a": [0]}, "b": [0, 1]}}, "the vertex '0' is in 'a' and in 'b'"),
        ({"clusters": {"a": {"parent": "z"}}}, "unknown cluster 'z' as the parent of 'a'"),
        ({"clusters": {"a": {"parent": "b"}, "b": {"parent": "a"}}}, "a cycle of parents"),
        ({"clusters": {"a": [0], "b": 1}}, "the cluster 'b' must be a collection"),
        ({"clusters": [0, 1]}, "must list sets of nodes"),
        ({"clusters": "club"}, "`cluster_by` takes an attribute"),
        ({"cluster_by": "club"}, "no vertex has the attribute 'club'"),
        ({"clusters": THIRDS, "cluster_by": "club"}, "not both"),
        ({"embedding": "given"}, "gives no embedding"),
        ({"embedding": "free"}, "takes given or any, not 'free'"),
        ({"time_limit": -1}, "must be positive"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(cplanar.InputError, match=message):
        cplanar.solve(nx.Graph(HEXAGON), **arguments)


def test_bad_graphs():
    with pytest.raises(TypeError, match="not int"):
        cplanar.solve(5)
    with pytest.raises(ValueError, match="edge 1: an edge is"):
        cplanar.solve([(1, 2), "ab"])
    lopsided = nx.PlanarEmbedding()
    lopsided.set_data({0: [1]})
    with pytest.raises(cplanar.InputError, match="one-sided rotation"):
        cplanar.solve(lopsided)


def test_an_embedding_is_kept():
    embedding = nx.PlanarEmbedding()
    embedding.set_data({0: [1, 3, 2, 4], 1: [2, 0], 2: [0, 1], 3: [0], 4: [0]})
    answer = cplanar.solve(embedding, [{3, 4}])
    assert (answer.c_planar, answer.reason) == (False, "separator")
    assert cplanar.solve(embedding, [{3, 4}], embedding="any")
    repair = cplanar.repair(embedding, [{3, 4}])
    assert repair.count == 1
    repair.graph.check_structure()
    assert cplanar.solve(repair.graph, [{3, 4}])


def test_saved_proofs_pass_both_checkers(run):
    graph = nx.MultiGraph([(1, "1"), (1, "1"), ("1", "1"), ("\0", ""), (1, (1,))])
    graph.add_edges_from(HEXAGON)
    for result in (f(graph, THIRDS) for f in (cplanar.solve, cplanar.repair, cplanar.planarize)):
        result.certificate.graph.save("graph.json")
        result.certificate.save("proof.json")
        result.certificate.save(Path("proof.yaml"))
        assert run("cplanar-check", "graph.json", "proof.yaml").returncode == 0
        assert run("cplanar-recheck", "graph.json", "proof.json").returncode == 0
        assert cplanar.check(graph, "proof.yaml", THIRDS)
    assert len(cplanar.read("graph.json").nodes) == len(graph)


def test_a_proof_about_another_graph_is_invalid():
    answer = cplanar.solve(HEXAGON)
    assert not cplanar.check(HEXAGON, answer, THIRDS)
    assert "unknown vertex" in cplanar.check([("x", "y")], answer).message


def test_files(run):
    Path("g.gv").write_text("digraph { subgraph cluster_a { a [k=1, label=A]; b } a -> b -> c }")
    graph = cplanar.read("g.gv")
    assert graph.clusters == {"cluster_a": {"a", "b"}}
    assert dict(graph.to_networkx().nodes)["a"] == {"cluster": "cluster_a", "label": "A"}
    assert list(graph.to_networkx().edges) == [("a", "b"), ("b", "c")]
    assert cplanar.read(Path("g.gv"), cluster_by="k").clusters == {"1": {"a"}}
    assert cplanar.read("g.gv", {"z": ["a", "c"]}).clusters == {"z": {"a", "c"}}
    Path("c.yaml").write_text("y: [b]")
    assert cplanar.solve("g.gv", "c.yaml").certificate.graph.clusters == {"y": {"b"}}
    Path("bad.yaml").write_text("edges: [[a, b], [c]]")
    for path in ("bad.yaml", "missing.gv"):
        with pytest.raises(cplanar.InputError) as error:
            cplanar.solve(path)
        assert run("cplanar", "solve", path).stderr == f"cplanar: {error.value}\n"
    Path("hidden.gv").write_text("graph { a -- b [style=invis] }")
    with pytest.warns(cplanar.InputWarning, match="invisible"):
        cplanar.read("hidden.gv")


def test_neither_library_is_needed():
    program = (
        "import sys; sys.modules['networkx'] = sys.modules['igraph'] = None; import cplanar;"
        "print(cplanar.solve([(1, 2)]).rotation, cplanar.layout([(1, 2)]).crossings)"
    )
    assert subprocess.check_output([sys.executable, "-c", program]) == b"{1: [2], 2: [1]} 0\n"
