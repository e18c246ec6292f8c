"""From the many ways to state clusters to one tree."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ._errors import InputError
from ._names import quoted


class Tree(NamedTuple):
    """Clusters are numbered in preorder. The root is 0, its key None and its parent -1."""

    keys: list[Hashable]
    parent: list[int]
    home: list[int]  # by vertex


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _is_missing(value: object) -> bool:
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas.NA
        return True


def _find(number_of: Callable[[Any], int], node: Any, cluster: Hashable) -> int:
    try:
        return number_of(node)
    except (KeyError, TypeError):
        message = f"unknown vertex {quoted(node)} in the cluster {quoted(cluster)}"
    twin = int(node) if isinstance(node, str) and node.isdecimal() else str(node)
    if _is_node(number_of, twin):
        message += f"; the graph has {twin!r}, which is not {node!r}"
    raise InputError(message)


def _is_node(number_of: Callable[[Any], int], value: object) -> bool:
    try:
        number_of(value)
    except (KeyError, TypeError):
        return False
    return True


def by_value(values: Iterable[Any]) -> Tree:
    """A cluster for each value, given by vertex. None and NaN are no cluster."""
    numbers: dict[Hashable, int] = {}
    home = []
    for value in values:
        if isinstance(value, (set, list)):
            value = frozenset(value) if isinstance(value, set) else tuple(value)
        try:
            hash(value)
        except TypeError:
            raise InputError(f"{quoted(value)} is not hashable, so it names no cluster") from None
        home.append(0 if _is_missing(value) else numbers.setdefault(value, len(numbers) + 1))
    return Tree([None, *numbers], [-1] + [0] * len(numbers), home)


class _Statement:
    """Clusters as they were stated: each with its own vertices, and perhaps with a parent."""

    def __init__(self, nodes: Sequence[Hashable], number_of: Callable[[Any], int]) -> None:
        self.nodes = nodes
        self.number_of = number_of
        self.keys: list[Hashable] = [None]
        self.parent = [-1]
        self.members: list[list[int]] = [[]]

    def add(self, key: Hashable, parent: int, nodes: Iterable[Any]) -> int:
        self.keys.append(key)
        self.parent.append(parent)
        self.members.append([_find(self.number_of, node, key) for node in nodes])
        return len(self.keys) - 1

    def add_mapping(self, clusters: Mapping[Any, Any]) -> None:
        named_parents = {}
        seen = set()
        pending = [(0, clusters)]
        for parent, mapping in pending:
            if id(mapping) in seen and mapping:
                raise InputError(f"the cluster {quoted(self.keys[parent])} repeats a mapping")
            seen.add(id(mapping))
            for key, value in mapping.items():
                if not _is_collection(value):
                    raise InputError(
                        f"the cluster {quoted(key)} must be a collection of nodes or a mapping, "
                        f"not {quoted(value)}"
                    )
                above = None
                if isinstance(value, Mapping) and value.keys() <= {"parent", "vertices"}:
                    above, value = value.get("parent"), value.get("vertices", ())
                items = [value] if isinstance(value, Mapping) else list(value)
                c = self.add(key, parent, (item for item in items if not isinstance(item, dict)))
                pending += [(c, item) for item in items if isinstance(item, dict)]
                if above is not None:
                    named_parents[c] = above
        self.resolve(named_parents)

    def resolve(self, named_parents: dict[int, Any]) -> None:
        numbers = {key: c for c, key in enumerate(self.keys) if c > 0}
        for c, name in named_parents.items():
            if not isinstance(name, Hashable) or name not in numbers:
                raise InputError(
                    f"unknown cluster {quoted(name)} as the parent of {quoted(self.keys[c])}"
                )
            self.parent[c] = numbers[name]
        # Inner clusters of different parents may have one name.
        counts = Counter(self.keys[1:])
        for c in range(1, len(self.keys)):
            if counts[self.keys[c]] > 1 and self.parent[c] > 0:
                self.keys[c] = (self.keys[self.parent[c]], self.keys[c])

    def nest_by_inclusion(self) -> None:
        """Largest first, each goes into the one that has all its vertices so far."""
        sizes = [len(self.nodes) + 1, *(len(set(members)) for members in self.members[1:])]
        home = [0] * len(self.nodes)
        for c in sorted(range(1, len(sizes)), key=lambda c: -sizes[c]):
            members = self.members[c]
            homes = {home[v] for v in members}
            if len(homes) > 1:
                v = min(members, key=lambda v: sizes[home[v]])
                raise self.overlap(v, home[v], c)
            self.parent[c] = homes.pop() if homes else 0
            for v in members:
                home[v] = c

    def overlap(self, v: int, one: int, other: int) -> InputError:
        return InputError(
            f"overlapping clusters: the vertex {quoted(self.nodes[v])} is in "
            f"{quoted(self.keys[one])} and in {quoted(self.keys[other])}, "
            "and neither is inside the other"
        )

    def tree(self) -> Tree:
        if not any(self.parent[1:]):
            self.nest_by_inclusion()
        children: list[list[int]] = [[] for _ in self.keys]
        for c in range(len(self.keys) - 1, 0, -1):
            children[self.parent[c]].append(c)
        order = []
        home = [0] * len(self.nodes)
        is_open = [False] * len(self.keys)
        stack = [0]
        while stack:
            c = stack.pop()
            is_open[abs(c)] = c >= 0
            if c < 0:
                continue
            order.append(c)
            for v in self.members[c]:
                if not is_open[home[v]]:
                    raise self.overlap(v, home[v], c)
                home[v] = c
            stack += [-c, *children[c]] if c > 0 else children[c]
        number = {c: i for i, c in enumerate(order)}
        for c in range(len(self.keys)):
            if c not in number:
                raise InputError(f"a cycle of parents lies above {quoted(self.keys[c])}")
        return Tree(
            [self.keys[c] for c in order],
            [number.get(self.parent[c], -1) for c in order],
            [number[c] for c in home],
        )


def _names_clusters_by_node(clusters: Mapping[Any, Any], number_of: Callable[[Any], int]) -> bool:
    def is_name(value: Any) -> bool:
        if isinstance(value, tuple) and not all(_is_node(number_of, item) for item in value):
            return all(_is_node(number_of, key) for key in clusters)
        return not _is_collection(value)

    values = clusters.values()
    return all(not _is_collection(value) or isinstance(value, tuple) for value in values) and any(
        map(is_name, values)
    )


def tree_of(clusters: Any, nodes: Sequence[Hashable], number_of: Callable[[Any], int]) -> Tree:
    """`number_of` gives a node's vertex, or raises KeyError."""
    if hasattr(clusters, "to_dict") and hasattr(clusters, "index"):  # a pandas.Series
        clusters = clusters.to_dict()
    if not _is_collection(clusters):
        raise InputError(
            f"`clusters` must be a mapping or a list of sets, not {quoted(clusters)}; "
            "`cluster_by` takes an attribute"
        )
    statement = _Statement(nodes, number_of)
    if isinstance(clusters, Mapping):
        if _names_clusters_by_node(clusters, number_of):
            values = [None] * len(nodes)
            for node, value in clusters.items():
                values[_find(number_of, node, value)] = value
            return by_value(values)
        statement.add_mapping(clusters)
        return statement.tree()
    groups = list(clusters)
    if groups and len(groups) == len(nodes) and not any(map(_is_collection, groups)):
        return by_value(groups)
    for i, group in enumerate(groups):
        if not _is_collection(group):
            raise InputError(
                "`clusters` must list sets of nodes, or a cluster for each node, "
                f"but has {quoted(group)}"
            )
        statement.add(i, 0, group)
    return statement.tree()
