"""The functions, one for each command of the command line."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, Optional, get_args

from . import _core
from ._errors import InputError
from ._graph import ClusteredGraph, Path, encoded, is_path, read_file, warn_of
from ._names import quoted
from ._results import (
    Answer,
    Certificate,
    Check,
    Crossing,
    Drawing,
    Layout,
    Obstruction,
    Planarization,
    Repair,
)

Deletion = Literal["edges", "vertices", "nodes"]
Embedding = Optional[Literal["given", "any"]]
Engine = Literal["auto", "dp", "sat", "sync"]
Progress = Optional[Callable[[str], object]]
# Two spellings of each, in the order of the C++ enumeration.
Direction = Literal["right", "down", "left", "up", "LR", "TB", "RL", "BT"]


def _choice(option: str, word: str, words: Sequence[str]) -> int:
    if word not in words:
        raise InputError(
            f"`{option}` takes {', '.join(words[:-1])} or {words[-1]}, not {quoted(word)}"
        )
    return words.index(word)


def _watch(time_limit: float | None, memory_limit: int | None, progress: Progress) -> _core.Watch:
    for option, limit in (("time_limit", time_limit), ("memory_limit", memory_limit)):
        if limit is not None and not limit > 0:
            raise InputError(f"`{option}` must be positive or None, not {limit}")
    if progress is not None and not callable(progress):
        raise TypeError("`progress` must be callable")
    seconds = 0 if time_limit is None or math.isinf(time_limit) else time_limit
    return _core.Watch(seconds, math.ceil(min(memory_limit or 0, 2**62)), progress)


def _search(effort: float, seed: int, threads: int | None) -> tuple[float, int, int]:
    if not effort >= 0:
        raise InputError(f"`effort` must be 0 or more, not {effort}")
    if threads is not None and not 1 <= threads <= 1024:
        raise InputError(f"`threads` must be from 1 to 1024, not {threads}")
    return min(effort, 1e9), operator.index(seed) % 2**64, threads or 0


def _clustered(
    graph: Any, clusters: Any, cluster_by: Hashable, watch: _core.Watch
) -> ClusteredGraph:
    if is_path(graph):
        return read_file(graph, clusters, cluster_by, _core.ReadOptions(), watch)
    if not isinstance(graph, ClusteredGraph):
        return ClusteredGraph(graph, clusters, cluster_by=cluster_by)
    if clusters is None and cluster_by is None:
        return graph
    return graph._with_clusters(clusters, cluster_by)


def _scope(embedding: Embedding) -> Embedding:
    if embedding is not None:
        _choice("embedding", embedding, ("given", "any"))
    return embedding


def read(
    path: Path,
    clusters: Any = None,
    *,
    cluster_by: str | None = None,
    format: str = "",
    drawing: bool = False,
    ignore_invisible: bool = False,
    match_labels: bool = False,
    header: bool | None = None,
    encoding: str = "",
) -> ClusteredGraph:
    """Reads a file of any format that the command line does. Its nodes are the names in it.

    `clusters` replaces the file's, and may be a path too. `drawing` takes the embedding from the
    coordinates. The other options are those of the command line; `format` is its `--from`.
    """
    options = _core.ReadOptions()
    options.format, options.encoding, options.has_header = format, encoding, header
    options.from_drawing, options.ignore_invisible = drawing, ignore_invisible
    options.match_labels = match_labels
    return read_file(path, clusters, cluster_by, options, _watch(None, None, None))


def solve(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    embedding: Embedding = None,
    engine: Engine = "auto",
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Answer:
    """Decides whether the graph can be drawn with no crossing and each cluster as one disc.

    Args:
        graph: A networkx or igraph graph, a list of edges, a path or a `ClusteredGraph`.
        clusters: A mapping from names to nodes, in which a mapping holds inner clusters; a mapping
            from nodes to names; or a list of sets. A subset lies inside its superset.
        cluster_by: In place of that, the attribute of the nodes whose values are the clusters.
        embedding: "given" keeps that of a `networkx.PlanarEmbedding` or a file, which is the
            default if there is one. "any" is free to change it.
        engine: The algorithm. The default decides every instance in polynomial time.
        time_limit: In seconds.
        memory_limit: In bytes, of the large arrays.
        progress: Called with a short text, at most 20 times a second, on the calling thread.

    Raises:
        InputError: The input is bad.
        Undecided: A limit was reached. That is never returned as an answer.
    """
    _choice("engine", engine, get_args(Engine))
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    proof, c_planar, is_given = _core.solve(clustered._core, _scope(embedding), engine, watch)
    scope = "given-embedding" if is_given else "any-embedding"
    return Answer(c_planar, scope, Certificate(clustered, proof))


def check(
    graph: Any,
    certificate: Certificate | Answer | Repair | Planarization | Path,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    embedding: Embedding = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Check:
    """Has the independent checker judge a proof about the graph, matching nodes by their names.

    The proof is a result of `solve`, `repair` or `planarize`, its `certificate`, or a path. The
    other arguments state the question, as for `solve`.
    """
    watch = _watch(time_limit, memory_limit, progress)
    core = _clustered(graph, clusters, cluster_by, watch)._core
    if isinstance(certificate, (Answer, Repair, Planarization)):
        certificate = certificate.certificate
    if isinstance(certificate, Certificate):
        path, text = b"certificate.json", certificate.to_json()
    else:
        path, text = encoded(certificate), None
    return Check(*_core.check(core, path, text, _scope(embedding), watch))


def explain(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    embedding: Embedding = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Obstruction | None:
    """Finds a minimal subgraph that is not c-planar. None if the graph is c-planar.

    The search ends at the time limit, or else after 30 s, with the smallest so far. The arguments
    are those of `solve`.
    """
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    found = _core.explain(clustered._core, _scope(embedding), time_limit or 30, watch)
    if found is None:
        return None
    part, proof, minimal, limit = found
    return Obstruction(clustered, part, proof, minimal, limit or None)


def repair(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    delete: Deletion = "edges",
    embedding: Embedding = None,
    effort: float | None = None,
    seed: int = 1,
    threads: int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Repair:
    """Finds the fewest edges or nodes whose deletion makes the graph c-planar, and a lower bound.

    `effort` is about so many seconds of counted work: 10, or all of the time limit. Without a
    limit, the same `seed` gives the same result on any number of `threads`. At a limit, the best so
    far is the result. The other arguments are those of `solve`.
    """
    by_nodes = _choice("delete", delete, get_args(Deletion)) > 0
    if effort is None:
        effort = 10 if time_limit is None else math.inf
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    rest, proof, numbers, bound, limit = _core.repair(
        clustered._core, _scope(embedding), by_nodes, *_search(effort, seed, threads), watch
    )
    items = clustered.nodes if by_nodes else clustered.edges
    deleted = [items[i] for i in numbers]
    return Repair(clustered, rest, deleted, bound, limit or None, Certificate(clustered, proof))


def planarize(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    effort: float = 10,
    seed: int = 1,
    threads: int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Planarization:
    """Finds a drawing with few crossings between edges, in any embedding, and a lower bound.

    The work is in proportion to `effort`. The other arguments are those of `repair`.
    """
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    core, proof, crossed, bound, limit = _core.planarize(
        clustered._core, *_search(effort, seed, threads), watch
    )
    nodes, edges = list(clustered.nodes), clustered.edges
    pairs = [(edges[e], edges[f]) for e, f in crossed]
    nodes += map(Crossing, core.names()[len(nodes) :], pairs)
    planarized = ClusteredGraph._of(core, nodes, clustered._keys)
    return Planarization(
        len(pairs), bound, limit or None, pairs, planarized, Certificate(clustered, proof)
    )


def draw(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    embedding: Embedding = None,
    saturating_edges: bool = False,
    crossings: bool = False,
    effort: float = 10,
    seed: int = 1,
    threads: int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Drawing:
    """Draws the graph with each cluster as one region, or after a "no" an obstruction.

    `saturating_edges` shows the certificate's edges too. `crossings` draws all of any graph, as
    `planarize` finds it. The other arguments are those of `solve` and `planarize`.
    """
    if crossings and (saturating_edges or _scope(embedding) == "given"):
        raise InputError("`crossings` goes neither with `saturating_edges` nor a given embedding")
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    core = clustered._for_pictures()
    if crossings:
        return Drawing(_core.draw_with_crossings(core, *_search(effort, seed, threads), watch))
    keeps_coordinates = clustered._is_drawn and embedding != "any"
    svg, messages = _core.draw(core, _scope(embedding), saturating_edges, keeps_coordinates, watch)
    warn_of(messages)
    return Drawing(svg)


def layout(
    graph: Any,
    clusters: Any = None,
    *,
    cluster_by: Hashable = None,
    direction: Direction | None = None,
    effort: float = 10,
    seed: int = 1,
    threads: int | None = None,
    time_limit: float | None = None,
    memory_limit: int | None = None,
    progress: Progress = None,
) -> Layout:
    """Lays out a diagram with boxes, orthogonal edges and no needless crossing.

    Nodes and edges show their attribute `label`, and a DOT file keeps its style. `direction` is
    where most arrows point. The other arguments are those of `planarize`.
    """
    way = None if direction is None else _choice("direction", direction, get_args(Direction)) % 4
    watch = _watch(time_limit, memory_limit, progress)
    clustered = _clustered(graph, clusters, cluster_by, watch)
    diagram = _core.layout(
        clustered._for_pictures(), clustered._file, way, *_search(effort, seed, threads), watch
    )
    _, _, width, height = diagram.frames()[0]
    crossings, bound, bends, limit = diagram.figures()
    return Layout(clustered, diagram, width, height, crossings, bound, bends, limit or None)
