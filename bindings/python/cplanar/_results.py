"""What the functions return. Parts that cost time or need networkx are made on demand."""

from __future__ import annotations

import os
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from . import _core
from ._errors import InputError
from ._graph import ClusteredGraph, Path, encoded
from ._sources import Edge, planar_embedding

Point = tuple[float, float]


def _extension(path: Path) -> str:
    return os.path.splitext(path)[1].lower()


@dataclass(frozen=True, repr=False)
class Certificate:
    """The proof of a result, which the checker has accepted."""

    graph: ClusteredGraph
    """What it is about. `cplanar-check` needs that too: `graph.save(path)`."""
    _core: _core.Proof

    def save(self, path: Path) -> None:
        """Writes JSON if the path ends in .json, and else YAML."""
        _core.write_file(encoded(path), self._core.text("proof" + _extension(path)))

    def to_json(self) -> str:
        """The text that `save` writes."""
        return self._core.text("proof.json")

    def __repr__(self) -> str:
        return f"<Certificate about {self.graph}>"


@dataclass(frozen=True)
class Answer:
    """A checked verdict. It is true exactly if the graph is c-planar."""

    c_planar: bool
    scope: str
    """The question: "given-embedding" or "any-embedding"."""
    certificate: Certificate = field(repr=False)

    def __bool__(self) -> bool:
        return self.c_planar

    @property
    def reason(self) -> str | None:
        """For a "no", its kind, such as "not-planar" or "hole"."""
        return self.certificate._core.reason() or None

    @cached_property
    def message(self) -> str:
        """Why, in a few lines."""
        return self.certificate._core.message().rstrip("\n")

    @cached_property
    def rotation(self) -> dict[Hashable, list[Hashable]] | None:
        """For a "yes", each node's neighbours, clockwise. Parallel edges count once, loops not."""
        if not self.c_planar:
            return None
        return self.certificate.graph._orders(self.certificate._core.rotation())

    @cached_property
    def embedding(self) -> Any:
        """The rotation as a `networkx.PlanarEmbedding`, or None for a "no"."""
        return None if self.rotation is None else planar_embedding(self.rotation)

    @cached_property
    def saturating_edges(self) -> list[tuple[Hashable, Hashable, Hashable]]:
        """For a "yes", edges `(u, v, cluster)` that connect each cluster. None is the root."""
        graph = self.certificate.graph
        nodes = graph._source.nodes
        edges = self.certificate._core.saturating_edges() if self.c_planar else []
        return [(nodes[u], nodes[v], graph._keys[c]) for u, v, c in edges]


@dataclass(frozen=True)
class Check:
    """The checker's word on a proof. It is true exactly if the proof is valid."""

    valid: bool
    message: str
    """The claim that is proved, or the first rule that is broken."""

    def __bool__(self) -> bool:
        return self.valid


@dataclass(frozen=True)
class _HasSubgraph:
    _whole: ClusteredGraph = field(repr=False)
    _part: _core.Part = field(repr=False)

    @cached_property
    def clustered(self) -> ClusteredGraph:
        """The subgraph with its clusters and embedding, to pass to any function here."""
        return self._whole._part(self._part)

    @cached_property
    def graph(self) -> Any:
        """The subgraph in the input's kind: its networkx class, igraph, or a list of edges.

        It is a copy, with the attributes. For a file it is `clustered`.
        """
        if self._whole._has_looks:
            return self.clustered
        return self._whole._source.subgraph(self._part.vertices, self._part.edges)

    @property
    def clusters(self) -> dict[Hashable, set[Hashable]]:
        """The nodes of each cluster of the subgraph."""
        return self.clustered.clusters


@dataclass(frozen=True)
class Obstruction(_HasSubgraph):
    """A subgraph that is not c-planar."""

    _proof: _core.Proof = field(repr=False)
    minimal: bool
    """Whether deleting any one edge or dissolving any one cluster is known to make it c-planar."""
    limit: str | None
    """Why it may not be minimal."""

    @property
    def nodes(self) -> list[Hashable]:
        return list(self.clustered.nodes)

    @property
    def edges(self) -> list[Edge]:
        return list(self.clustered.edges)

    @property
    def message(self) -> str:
        """Why it is not c-planar, in a few lines."""
        return self._proof.message().rstrip("\n")

    @property
    def certificate(self) -> Certificate:
        """About the subgraph."""
        return Certificate(self.clustered, self._proof)


@dataclass(frozen=True)
class Repair(_HasSubgraph):
    """What to delete. `graph` is what is left."""

    deleted: list[Any]
    """Edges, as `remove_edges_from` takes them, or nodes."""
    lower_bound: int
    limit: str | None
    """Why it is not known to be optimal."""
    certificate: Certificate = field(repr=False)

    @property
    def count(self) -> int:
        return len(self.deleted)

    @property
    def optimal(self) -> bool:
        return self.count == self.lower_bound


@dataclass(frozen=True, eq=False)
class Crossing:
    """The node where two edges cross. It equals no other."""

    name: str
    edges: tuple[Edge, Edge]


@dataclass(frozen=True)
class Planarization:
    """A drawing with few crossings, as far as its topology goes."""

    crossings: int
    lower_bound: int
    limit: str | None
    """What cut the search short."""
    pairs: list[tuple[Edge, Edge]] = field(repr=False)
    """The two edges of each crossing."""
    clustered: ClusteredGraph = field(repr=False)
    """With a `Crossing` for each of those, and with its `embedding`."""
    certificate: Certificate = field(repr=False)

    @property
    def optimal(self) -> bool:
        return self.crossings == self.lower_bound


@dataclass(frozen=True, repr=False)
class Drawing:
    """A picture, which Jupyter shows."""

    svg: str

    def save(self, path: Path) -> None:
        """Writes the SVG."""
        if _extension(path) in (".png", ".pdf", ".eps", ".jpg"):
            raise InputError(
                f"{os.fspath(path)}: draw writes SVG; convert that with a tool such as rsvg-convert"
            )
        _core.write_file(encoded(path), self.svg)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Drawing: {len(self.svg)} characters of SVG>"


class Box(NamedTuple):
    """By its lower left corner, as `matplotlib.patches.Rectangle` takes it."""

    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Layout:
    """A diagram of boxes and orthogonal edges, which Jupyter shows.

    Lengths are in points, and the y axis points up, as in matplotlib.
    """

    _graph: ClusteredGraph = field(repr=False)
    _core: _core.Diagram = field(repr=False)
    width: float
    height: float
    crossings: int
    lower_bound: int
    bends: int
    limit: str | None
    """What cut the search short."""

    def _turned_up(self, box: tuple[float, float, float, float]) -> Box:
        x, y, width, height = box
        return Box(x, self.height - y - height, width, height)

    @cached_property
    def boxes(self) -> dict[Hashable, Box]:
        """By node."""
        return dict(zip(self._graph.nodes, map(self._turned_up, self._core.boxes())))

    @cached_property
    def pos(self) -> dict[Hashable, Point]:
        """The centres of the boxes, for `networkx.draw`. Its straight edges may cross."""
        return {node: (x + w / 2, y + h / 2) for node, (x, y, w, h) in self.boxes.items()}

    @cached_property
    def frames(self) -> dict[Hashable, Box]:
        """By cluster."""
        return dict(zip(self._graph._keys[1:], map(self._turned_up, self._core.frames()[1:])))

    @cached_property
    def routes(self) -> list[tuple[Edge, list[Point]]]:
        """Each edge, with its points from its first end through its bends to its second."""
        return [
            (edge, [(x, self.height - y) for x, y in points])
            for edge, points in zip(self._graph.edges, self._core.routes())
        ]

    @cached_property
    def svg(self) -> str:
        return self._core.text("svg")

    def save(self, path: Path) -> None:
        """Writes .svg, .gv for `neato -n2`, or .json for ELK."""
        formats = {".svg": "svg", ".gv": "dot", ".dot": "dot", ".json": "elk"}
        if _extension(path) not in formats:
            raise InputError(f"{os.fspath(path)}: layout writes .svg, .gv and .json")
        _core.write_file(encoded(path), self._core.text(formats[_extension(path)]))

    def _repr_svg_(self) -> str:
        return self.svg
