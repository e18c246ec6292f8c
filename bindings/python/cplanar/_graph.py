"""A clustered graph: the compiled instance, and the user's objects that its numbers stand for."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Union

from . import _core
from ._clusters import Tree, by_value, tree_of
from ._errors import InputError, InputWarning
from ._names import distinct_names, quoted, text_of
from ._sources import Edge, EdgeList, Rotation, networkx, planar_embedding, source_of

Path = Union[str, "os.PathLike[str]"]


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def encoded(path: Path) -> bytes:
    name = os.fsencode(path)
    if b"\0" in name:
        raise InputError(f"{quoted(path)}: a path has no null character")
    return b"./-" if name == b"-" else name


def warn_of(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=4)


class ClusteredGraph:
    """A graph with nested clusters, and perhaps with an embedding. It never changes.

    Every function makes one of its first argument, and takes one there too. `read` gives one.
    """

    def __init__(self, graph: Any, clusters: Any = None, *, cluster_by: Hashable = None) -> None:
        """Takes a networkx or igraph graph or a list of edges; `solve` describes the clusters."""
        source = source_of(graph)
        tree = _tree(source, clusters, cluster_by)
        core = _core.Graph.make(
            source.names(), source.tails(), tree.home, tree.parent, _names(tree), source.rotation
        )
        self._set(core, source, tree.keys)

    def _set(self, core: _core.Graph, source: EdgeList, keys: list[Hashable]) -> None:
        self._core = core
        self._source = source
        self._keys = keys
        self._has_looks = False  # else they are still to be taken from the source
        self._file: _core.Source | None = None  # whose style a layout keeps
        self._is_drawn = False  # the embedding is that of the file's coordinates

    @classmethod
    def _of(
        cls,
        core: _core.Graph,
        nodes: list[Hashable],
        keys: list[Hashable],
        edges: list[Edge] | None = None,
    ) -> ClusteredGraph:
        if edges is None:
            ends = [nodes[v] for v in core.tails()]
            edges = list(zip(ends[::2], ends[1::2]))
        graph = cls.__new__(cls)
        graph._set(core, EdgeList(nodes, edges), keys)
        graph._has_looks = True
        return graph

    def _part(self, part: _core.Part) -> ClusteredGraph:
        nodes, edges = self._source.nodes, self._source.edges
        return self._of(
            part.graph,
            [nodes[v] for v in part.vertices],
            [self._keys[c] for c in part.clusters],
            [edges[e] for e in part.edges],
        )

    def _with_clusters(self, clusters: Any, cluster_by: Hashable) -> ClusteredGraph:
        tree = _tree(self._source, clusters, cluster_by)
        place = self._file.name if self._file else "the graph"
        graph = self.__new__(type(self))
        graph._set(
            self._core.with_clusters(tree.home, tree.parent, _names(tree), place),
            self._source,
            tree.keys,
        )
        graph._has_looks, graph._is_drawn = self._has_looks, self._is_drawn
        return graph

    def _for_pictures(self) -> _core.Graph:
        if self._has_looks:
            return self._core
        source = self._source
        labels, edge_labels = (
            ["" if label is None else text_of(label) for label in values("label")]
            for values in (source.node_values, source.edge_values)
        )
        return self._core.with_looks(labels, edge_labels, source.is_directed)

    def _orders(self, rotation: Rotation) -> dict[Hashable, list[Hashable]]:
        """Without loops or added edges, and with the first of parallel edges."""
        first, darts = rotation
        tails, nodes = self._core.tails(), self._source.nodes
        kept: dict[tuple[int, int], int] = {}
        for e, (u, v) in enumerate(zip(tails[::2], tails[1::2])):
            if u != v:
                kept.setdefault((u, v) if u < v else (v, u), e)
        edges = set(kept.values())
        return {
            node: [nodes[tails[d ^ 1]] for d in darts[start:end] if d >> 1 in edges]
            for node, start, end in zip(nodes, first, first[1:])
        }

    @property
    def nodes(self) -> Sequence[Hashable]:
        """The user's own objects, or the names in a file."""
        return tuple(self._source.nodes)

    @property
    def edges(self) -> Sequence[Edge]:
        """Each is `(u, v)`, or `(u, v, key)` for a networkx multigraph."""
        return tuple(self._source.edges)

    @property
    def clusters(self) -> dict[Hashable, set[Hashable]]:
        """All the nodes of each cluster, those of inner clusters too."""
        parent = self._core.parent()
        members: list[set[Hashable]] = [set() for _ in parent]
        for node, c in zip(self._source.nodes, self._core.home()):
            members[c].add(node)
        for c in range(len(parent) - 1, 0, -1):
            members[parent[c]] |= members[c]
        return dict(zip(self._keys[1:], members[1:]))

    @property
    def parents(self) -> dict[Hashable, Hashable]:
        """The cluster that each cluster lies in, or None."""
        return {key: self._keys[c] for key, c in zip(self._keys[1:], self._core.parent()[1:])}

    @property
    def embedding(self) -> Any:
        """The given embedding as a `networkx.PlanarEmbedding`, or None."""
        rotation = self._core.rotation()
        return planar_embedding(self._orders(rotation)) if rotation else None

    def to_networkx(self) -> Any:
        """A graph of the narrowest class that holds it. Nodes have `cluster` and `label` if any."""
        is_directed = self._source.is_directed or self._core.is_directed()
        pairs = [edge[:2] for edge in self._source.edges]
        is_simple = len(set(pairs if is_directed else map(frozenset, pairs))) == len(pairs)
        kind = ("" if is_simple else "Multi") + ("DiGraph" if is_directed else "Graph")
        graph = getattr(networkx(), kind)()
        nodes = self._source.nodes
        graph.add_nodes_from(
            (node, {"cluster": self._keys[c]} if c else {})
            for node, c in zip(nodes, self._core.home())
        )
        graph.add_nodes_from(
            (node, {"label": label}) for node, label in zip(nodes, self._core.labels()) if label
        )
        graph.add_edges_from(pairs)
        return graph

    def save(self, path: Path, format: str = "") -> None:
        """Writes it as `cplanar convert` does, in the format of the path's extension.

        Nodes go by their `str`. Certificates about this graph have the same names.
        """
        warn_of(self._core.write(encoded(path), format))

    def __repr__(self) -> str:
        return (
            f"<ClusteredGraph: {len(self._source.nodes)} nodes, {len(self._source.edges)} edges, "
            f"{len(self._keys) - 1} clusters>"
        )


def _names(tree: Tree) -> list[str]:
    return ["", *distinct_names(tree.keys[1:])] if len(tree.keys) > 1 else [""]


def _tree(source: EdgeList, clusters: Any, cluster_by: Hashable) -> Tree:
    if clusters is not None and cluster_by is not None:
        raise InputError("give `cluster_by` or `clusters`, not both")
    if clusters is not None:
        return tree_of(clusters, source.nodes, source.number_of)
    if cluster_by is None:
        return Tree([None], [-1], [0] * len(source.nodes))
    tree = by_value(source.node_values(cluster_by))
    if len(tree.keys) == 1 and source.nodes:
        raise InputError(f"no vertex has the attribute {quoted(cluster_by)}")
    return tree


def read_file(
    path: Path,
    clusters: Any,
    cluster_by: Hashable,
    options: _core.ReadOptions,
    watch: _core.Watch,
) -> ClusteredGraph:
    if is_path(clusters):
        options.set_clusters_file(encoded(clusters))
        clusters = None
    if clusters is None and cluster_by is not None:
        options.cluster_by, cluster_by = text_of(cluster_by), None
    core, file, messages = _core.read(encoded(path), options, watch)
    warn_of(messages)
    graph = ClusteredGraph._of(core, list(core.names()), [None, *core.cluster_names()[1:]])
    graph._file, graph._is_drawn = file, options.from_drawing
    return graph if clusters is None else graph._with_clusters(clusters, cluster_by)
