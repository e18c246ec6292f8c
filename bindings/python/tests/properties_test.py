"""Random graphs, held against networkx's planarity test."""

import itertools

import cplanar
import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

settings.register_profile("steady", deadline=None, derandomize=True, database=None)
settings.load_profile("steady")

NODES = [0, 1, "1", "1 (int)", (0, 1), frozenset({2}), 2.5, "", "a\nb", "\udc80", b"x"]


@st.composite
def graphs(draw):
    graph = draw(st.sampled_from([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]))()
    nodes = draw(st.permutations(NODES))[: draw(st.integers(1, len(NODES)))]
    graph.add_nodes_from(nodes)
    ends = st.sampled_from(nodes)
    count = draw(st.integers(0, 4 * len(nodes)))
    graph.add_edges_from(draw(st.lists(st.tuples(ends, ends), min_size=count, max_size=count)))
    return graph


@st.composite
def clustered_graphs(draw):
    graph = draw(graphs())
    return graph, {node: draw(st.sampled_from([None, "a", "b", 3])) for node in graph}


def simple(graph):
    return {frozenset(edge[:2]) for edge in graph.edges if edge[0] != edge[1]}


@settings(max_examples=500)
@given(graphs())
def test_without_clusters_it_is_planarity(graph):
    answer = cplanar.solve(graph)
    assert answer.c_planar is nx.is_planar(graph) is bool(answer)
    if not answer:
        assert answer.embedding is None
        assert not nx.is_planar(cplanar.explain(graph).graph)
        return
    answer.embedding.check_structure()
    assert set(answer.embedding) == set(graph)
    assert simple(answer.embedding) == simple(graph)


def test_the_atlas():
    for graph in nx.graph_atlas_g():
        assert cplanar.solve(graph).c_planar == nx.is_planar(graph)


@settings(max_examples=300)
@given(clustered_graphs())
def test_an_answer_has_its_witness(case):
    graph, clusters = case
    answer = cplanar.solve(graph, clusters)
    assert cplanar.check(graph, answer, clusters)
    if answer:
        again = cplanar.solve(answer.embedding, clusters)
        assert (again.c_planar, again.scope) == (True, "given-embedding")
        saturated = nx.Graph([(u, v) for u, v, _ in answer.saturating_edges])
        saturated.update(nx.Graph(graph))
        assert nx.is_planar(saturated)
        for nodes in answer.certificate.graph.clusters.values():
            assert nx.is_connected(saturated.subgraph(nodes))
        return
    obstruction = cplanar.explain(graph, clusters)
    assert type(obstruction.graph) is type(graph)
    assert all(graph.has_edge(*edge) for edge in obstruction.graph.edges)
    assert not cplanar.solve(obstruction.graph, obstruction.clusters)
    for edge in obstruction.edges:
        smaller = obstruction.graph.copy()
        smaller.remove_edge(*edge)
        assert cplanar.solve(smaller, obstruction.clusters)


@settings(max_examples=60)
@given(graphs())
def test_a_repair_of_nodes_is_the_smallest(graph):
    repair = cplanar.repair(graph, delete="nodes", effort=1)
    assert set(repair.graph) == set(graph) - set(repair.deleted)
    assert nx.is_planar(repair.graph)
    for fewer in (
        itertools.combinations(graph, repair.lower_bound - 1) if repair.lower_bound else ()
    ):
        assert not nx.is_planar(graph.subgraph(set(graph) - set(fewer)))


@settings(max_examples=60)
@given(clustered_graphs())
def test_repairs_and_crossings_leave_a_c_planar_graph(case):
    graph, clusters = case
    repair = cplanar.repair(graph, clusters, effort=0.1)
    rest = graph.copy()
    rest.remove_edges_from(repair.deleted)
    assert rest.number_of_edges() == graph.number_of_edges() - repair.count
    assert nx.utils.graphs_equal(rest, repair.graph)
    assert cplanar.solve(rest, clusters)
    drawn = cplanar.planarize(graph, clusters, effort=0.1)
    assert drawn.crossings == len(drawn.pairs) >= repair.lower_bound
    assert len(drawn.clustered.nodes) == len(graph) + drawn.crossings
    drawn.clustered.embedding.check_structure()
    assert cplanar.check(graph, repair, clusters)
    assert cplanar.check(graph, drawn, clusters)
