"""The kinds of graph that users hold. Neither networkx nor igraph is imported to tell them."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any

from ._errors import InputError
from ._names import distinct_names, quoted

Edge = tuple[Any, ...]
Rotation = tuple[list[int], list[int]]


def networkx() -> Any:
    try:
        return import_module("networkx")
    except ImportError as error:
        raise ImportError("this needs networkx: pip install networkx") from error


def planar_embedding(orders: Mapping[Hashable, Sequence[Hashable]]) -> Any:
    embedding = networkx().PlanarEmbedding()
    embedding.add_nodes_from(orders)
    embedding.set_data(orders)
    return embedding


class EdgeList:
    """Nodes and edges, of which the first two items are the ends. The other kinds build on it."""

    is_directed = False
    rotation: Rotation | None = None

    def __init__(self, nodes: list[Hashable], edges: list[Edge]) -> None:
        self.nodes = nodes
        self.edges = edges
        self.numbers = dict(zip(nodes, range(len(nodes))))

    def number_of(self, node: Any) -> int:
        return self.numbers[node]

    def tails(self) -> list[int]:
        numbers = self.numbers
        tails = [0] * (2 * len(self.edges))
        tails[::2] = [numbers[edge[0]] for edge in self.edges]
        tails[1::2] = [numbers[edge[1]] for edge in self.edges]
        return tails

    def names(self) -> list[str]:
        return distinct_names(self.nodes)

    def node_values(self, attribute: Hashable) -> list[Any]:
        return [None] * len(self.nodes)

    def edge_values(self, attribute: Hashable) -> list[Any]:
        return [None] * len(self.edges)

    def subgraph(self, vertices: Sequence[int], edges: Sequence[int]) -> Any:
        """Of the user's kind."""
        return [self.edges[e] for e in edges]


def _listed(graph: Any) -> EdgeList:
    if not isinstance(graph, Iterable) or isinstance(graph, Mapping):
        raise TypeError(
            "a graph is a networkx or igraph graph, a list of edges or a path, "
            f"not {type(graph).__name__}"
        )
    rows = graph.tolist() if hasattr(graph, "tolist") else graph
    edges = []
    nodes: dict[Hashable, None] = {}
    for i, row in enumerate(rows):
        is_pair = isinstance(row, Iterable) and not isinstance(row, (str, bytes, Mapping))
        edge = tuple(row) if is_pair else ()
        if len(edge) not in (2, 3):
            raise InputError(f"edge {i}: an edge is (u, v) or (u, v, data), not {quoted(row)}")
        try:
            nodes[edge[0]] = nodes[edge[1]] = None
        except TypeError:
            raise InputError(f"edge {i}: an end of {quoted(row)} is not hashable") from None
        edges.append(edge)
    return EdgeList(list(nodes), edges)


class _Networkx(EdgeList):
    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.is_directed = graph.is_directed()
        edges = graph.edges(keys=True) if graph.is_multigraph() else graph.edges()
        # A view would first walk the graph to tell its length.
        super().__init__(list(graph), list(iter(edges)))

    def node_values(self, attribute: Hashable) -> list[Any]:
        return [self.graph.nodes[node].get(attribute) for node in self.nodes]

    def edge_values(self, attribute: Hashable) -> list[Any]:
        return [self.graph.edges[edge].get(attribute) for edge in self.edges]

    def subgraph(self, vertices: Sequence[int], edges: Sequence[int]) -> Any:
        part = self.graph.__class__()
        part.graph.update(self.graph.graph)
        part.add_nodes_from((self.nodes[v], self.graph.nodes[self.nodes[v]]) for v in vertices)
        part.add_edges_from((*self.edges[e], self.graph.edges[self.edges[e]]) for e in edges)
        return part


class _Embedding(_Networkx):
    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.orders = {node: self._order(node) for node in graph}
        darts: dict[Edge, int] = {}
        edges: list[Edge] = []
        self.rotation = first, items = [0], list[int]()
        for u, order in self.orders.items():
            for v in order:
                if (u, v) not in darts:
                    if u == v or not graph.has_edge(v, u):
                        raise InputError(
                            f"one-sided rotation: {quoted(u)} lists {quoted(v)}, "
                            f"but {quoted(v)} does not list {quoted(u)}"
                        )
                    darts[u, v], darts[v, u] = 2 * len(edges), 2 * len(edges) + 1
                    edges.append((u, v))
                items.append(darts[u, v])
            first.append(len(items))
        EdgeList.__init__(self, list(graph), edges)

    def _order(self, node: Hashable) -> list[Hashable]:
        neighbours = self.graph[node]
        try:
            # A broken embedding may never come round.
            walk = zip(range(len(neighbours) + 1), self.graph.neighbors_cw_order(node))
            order = [neighbour for _, neighbour in walk]
        except KeyError:
            order = []
        if len(order) != len(neighbours) or set(order) != set(neighbours):
            raise InputError(f"the rotation of {quoted(node)} does not list each neighbour once")
        return order

    def subgraph(self, vertices: Sequence[int], edges: Sequence[int]) -> Any:
        kept = {self.edges[e] for e in edges}
        nodes = [self.nodes[v] for v in vertices]
        return planar_embedding(
            {u: [v for v in self.orders[u] if (u, v) in kept or (v, u) in kept] for u in nodes}
        )


class _Igraph(EdgeList):
    """Nodes are the vertices' indices. Clusters may list their names too, as igraph allows."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.is_directed = graph.is_directed()
        super().__init__(list(range(graph.vcount())), graph.get_edgelist())
        for v, name in enumerate(self.node_values("name")):
            if isinstance(name, str):
                self.numbers.setdefault(name, v)

    def names(self) -> list[str]:
        names = enumerate(self.node_values("name"))
        return distinct_names([v if name is None else name for v, name in names])

    def node_values(self, attribute: Hashable) -> list[Any]:
        has = attribute in self.graph.vs.attributes()
        return list(self.graph.vs[attribute]) if has else super().node_values(attribute)

    def edge_values(self, attribute: Hashable) -> list[Any]:
        has = attribute in self.graph.es.attributes()
        return list(self.graph.es[attribute]) if has else super().edge_values(attribute)

    def subgraph(self, vertices: Sequence[int], edges: Sequence[int]) -> Any:
        return self.graph.subgraph_edges(edges, delete_vertices=False).induced_subgraph(vertices)


def source_of(graph: Any) -> EdgeList:
    module = sys.modules.get("networkx")
    if module is not None and isinstance(graph, module.Graph):
        return _Embedding(graph) if isinstance(graph, module.PlanarEmbedding) else _Networkx(graph)
    module = sys.modules.get("igraph")
    if module is not None and isinstance(graph, module.Graph):
        return _Igraph(graph)
    return _listed(graph)
