#!/usr/bin/env python3
"""Check a certificate, a repair proof or a planarization proof, independently of cplanar-check.

This file follows docs/formats.md, docs/certificates.md, docs/repair-proofs.md and
docs/planarization-proofs.md, and shares no code with the rest of cplanar. It reads native JSON
only. Exit status: 0 valid, 1 invalid, 2 unreadable.
"""

from __future__ import annotations

import argparse
import gc
import json
import math
import os
import re
import sys
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NoReturn, TypeVar

VALID, INVALID, UNREADABLE = 0, 1, 2
ROOT = 0  # the unnamed cluster

T = TypeVar("T")
Record = dict[str, Any]
Shape = Callable[[Any], Any]  # checks a JSON value and returns it as plain data
Partition = tuple[int, ...]  # for each member, the index of the first one of its class


class Fault(Exception):
    """What is wrong. It gathers its place, innermost part first, as it unwinds."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.place: list[str] = []


class Limit(Fault):
    """The input is too large to judge, so it must not be called invalid."""


def need(condition: object, cause: str, *details: object) -> None:
    if not condition:
        raise Fault(cause.format(*details))


def limit(what: str, count: int, most: int) -> None:
    if count > most:
        raise Limit(f"past the limit of {most:,} {what}")


@contextmanager
def inside(place: str) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        fault.place.append(place)
        raise


def each(key: str, items: Iterable[Any], action: Callable[[Any], T]) -> list[T]:
    """Map `action` over the list under `key`; a fault gets the item's number."""
    results: list[T] = []
    try:
        for item in items:
            results.append(action(item))
    except Fault as fault:
        fault.place.append(f"{key}[{len(results)}]")
        raise
    return results


def distinct(items: Sequence[object]) -> bool:
    return len(set(items)) == len(items)


class Sets:
    """Union-find over any integers."""

    def __init__(self) -> None:
        self.above: dict[int, int] = {}

    def find(self, x: int) -> int:
        root = x
        while root in self.above:
            root = self.above[root]
        while x != root:
            self.above[x], x = root, self.above[x]
        return root

    def merge(self, x: int, y: int) -> bool:
        """Put the set of `x` below that of `y`, and say whether they were two."""
        x, y = self.find(x), self.find(y)
        if x != y:
            self.above[x] = y
        return x != y


# ---- JSON ----

# An unclosed string or comment runs to the end, so that no text is scanned twice.
TOKEN = re.compile(
    r'"[^"\\]*(?:\\.[^"\\]*)*"?|//[^\r\n]*|/\*.*?(?:\*/|\Z)|[][{},:]|[^][{},:"/ \t\r\n]+', re.S
)
ESCAPE = re.compile(r"\\(?:ud[89ab]..\\ud[c-f]..|(ud[89a-f])|.)", re.I)  # group: half a pair


def syntax_fault(before: str, cause: str) -> Fault:
    lines = re.split(r"\r\n?|\n", before)
    return Fault(f"line {len(lines)}, column {len(lines[-1]) + 1}: {cause}")


def decode(data: bytes | str) -> str:
    raw = data.encode("utf-8", "surrogatepass") if isinstance(data, str) else data
    limit("bytes", len(raw), 2_000_000_000)
    try:
        return raw.decode(json.detect_encoding(raw))
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(error.encoding, "replace")
        raise syntax_fault(before, f"not valid Unicode in {error.encoding}") from None


def parse(source: str) -> Any:
    """Numbers stay as typed, and a mapping is a tuple of pairs, so that repeated keys show."""
    blanks = []  # comments and trailing commas, which `json` does not know
    depth, previous, comma = 0, "[", None
    for match in TOKEN.finditer(source):
        token = match[0]
        if token[0] == "/":
            if token[1] == "*" and not token[2:].endswith("*/"):
                raise syntax_fault(source[: match.start()], "this comment has no end")
            blanks.append(match.span())
            continue
        if token in ("[", "{"):
            depth += 1
            if depth > 64:
                raise syntax_fault(source[: match.start()], "nested past the limit of 64 levels")
        elif token in ("]", "}"):
            depth -= 1
            if comma:
                blanks.append(comma)
        elif token.startswith(("NaN", "Infinity", "-Infinity")):
            raise syntax_fault(source[: match.start()], "not valid JSON: not a number")
        elif "\\" in token and any(ESCAPE.findall(token)):
            raise syntax_fault(source[: match.start()], "not valid Unicode: a lone surrogate")
        comma = match.span() if token == "," and previous not in ("[", "{", ",") else None
        previous = token
    parts, done = [], 0
    for start, end in sorted(blanks):
        parts += [source[done:start], " " * (end - start)]
        done = end
    plain = "".join(parts) + source[done:]
    try:
        return json.loads(plain, parse_int=str, parse_float=str, object_pairs_hook=tuple)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise syntax_fault(source[: error.pos], f"not valid JSON: {cause}") from None


# ---- Shapes: what makes a file well-formed ----


def anything(value: Any) -> Any:
    return value


def text(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    need(isinstance(value, str), "expected a name or a number, not null, a list or a mapping")
    return str(value)


def optional_text(value: Any) -> str | None:
    return None if value is None else text(value)


def whole(value: Any) -> int:
    word = text(value)
    # A double is exact in this range and, unlike `int`, quick on a million digits.
    fits = re.fullmatch(r"[+-]?[0-9]+", word) and -(2**31) <= float(word) < 2**31
    need(fits, "expected a whole number of at most 31 bits, not {!r:.40}", word)
    return int(float(word))


def point(value: Any) -> None:
    for word in pair(value):
        decimal = re.fullmatch(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?", word)
        need(decimal and math.isfinite(float(word)), "{!r:.40} is not a finite number", word)


def pair(value: Any) -> list[str]:
    need(isinstance(value, list) and len(value) == 2, "expected a list of two items")
    return each("", value, text)


def one_of(*words: str) -> Shape:
    def read(value: Any) -> str:
        need(text(value) in words, "expected {}, not {!r:.40}", " or ".join(words), text(value))
        return text(value)

    return read


def list_of(shape: Shape) -> Shape:
    def read(value: Any) -> list[Any]:
        need(value is None or isinstance(value, list), "expected a list")
        return each("", value or [], shape)

    return read


def mapping(value: Any, shape_of: Callable[[str], Shape | None]) -> Record:
    need(value is None or isinstance(value, tuple), "expected a mapping")
    result: Record = {}
    for key, item in value or ():
        shape = shape_of(key)
        if shape is None or key in result:
            raise Fault(f"{'repeated' if shape else 'unknown'} key {key!r}")
        try:
            result[key] = shape(item)
        except Fault as fault:
            fault.place.append(f".{key}")
            raise
    return result


def table_of(shape: Shape) -> Shape:
    return lambda value: mapping(value, lambda _: shape)


def record(required: dict[str, Shape], **optional: Shape) -> Shape:
    shapes = {**required, **optional}

    def read(value: Any) -> Record:
        result = mapping(value, shapes.get)
        for key in required:
            need(key in result, "the key {!r} is missing", key)
        return result

    return read


def dart_with(required: dict[str, Shape], **optional: Shape) -> Shape:
    flag = one_of("true", "false")
    shape = record({"u": text, "v": text, **required}, edge=whole, reversed=flag, **optional)

    def read(value: Any) -> Any:
        dart = shape(value)
        dart["reversed"] = dart.get("reversed") == "true"
        need(dart["u"] == dart["v"] or not dart["reversed"], "only a loop can be reversed")
        return dart

    return read


def mention(value: Any) -> tuple[str, int | None]:
    if not isinstance(value, tuple):
        return text(value), None
    fields = MENTION(value)
    return fields["to"], fields.get("edge")


def cluster_entry(value: Any) -> Any:
    return CLUSTER(value) if isinstance(value, tuple) else {"vertices": NAMES(value)}


def reduction(value: Any) -> Any:
    step = REDUCTION(value)
    need(len(step) == 1, "a reduction is either a hub or a match")
    return step


NAMES, NUMBERS = list_of(text), list_of(whole)
LISTS = list_of(NUMBERS)
DART = dart_with({})
PARTS = list_of(dart_with({}, cluster=optional_text))  # strands or segments
MENTION = record({"to": text}, edge=whole)
ROTATION = table_of(list_of(mention))
CLUSTER = record({}, parent=optional_text, vertices=NAMES)
REDUCTION = record({}, hub=NUMBERS, match=NUMBERS)
INSTANCE = record(
    {},
    format=one_of("cplanar-instance/1"),
    description=anything,
    rotation=ROTATION,
    edges=list_of(pair),
    vertices=NAMES,
    clusters=table_of(cluster_entry),
    outer_face=DART,
    positions=table_of(point),
    bends=list_of(dart_with({"points": list_of(point)})),
    labels=record({}, vertices=table_of(text), clusters=table_of(text)),
    stand_ins=table_of(text),
)


# ---- Instances ----


class Tree:
    """The clusters, numbered in preorder, so that each subtree is a range of numbers."""

    def __init__(self, entries: Record) -> None:
        children: defaultdict[str | None, list[str]] = defaultdict(list)
        for name, entry in entries.items():
            above = entry.get("parent")
            need(above is None or above in entries, "unknown parent {!r} of {!r}", above, name)
            children[above].append(name)
        self.names, self.parent, self.depth = [""], [ROOT], [0]
        self.jump = [ROOT]  # skew-binary pointers reach any ancestor in logarithmic time
        depth, jump = self.depth, self.jump
        stack = [(name, ROOT) for name in children[None]]
        while stack:
            name, up = stack.pop()
            stack += [(child, len(self.names)) for child in children[name]]
            self.names.append(name)
            self.parent.append(up)
            depth.append(depth[up] + 1)
            far = jump[up]
            jump.append(jump[far] if depth[up] + depth[jump[far]] == 2 * depth[far] else up)
        self.numbers = {name: c for c, name in enumerate(self.names) if c != ROOT}
        for name in entries:
            need(name in self.numbers, "the parents of {!r} run in a cycle", name)
        self.size = self.totals(range(len(self.names)))

    def number(self, name: str | None) -> int:
        need(name is None or name in self.numbers, "unknown cluster {!r}", name)
        return ROOT if name is None else self.numbers[name]

    def totals(self, clusters: Iterable[int]) -> list[int]:
        """For each cluster, how many of these are it or below it."""
        counts = [0] * len(self.names)
        for c in clusters:
            counts[c] += 1
        for c in range(len(counts) - 1, ROOT, -1):
            counts[self.parent[c]] += counts[c]
        return counts

    def contains(self, a: int, b: int) -> bool:
        return a <= b < a + self.size[a]

    def lowest(self, clusters: Sequence[int]) -> int:
        """Their lowest common ancestor, which is that of the first and the last in preorder."""
        a, b = min(clusters), max(clusters)
        while not self.contains(a, b):
            a = self.parent[a] if self.contains(self.jump[a], b) else self.jump[a]
        return a

    def distance(self, a: int, b: int) -> int:
        return self.depth[a] + self.depth[b] - 2 * self.depth[self.lowest((a, b))]


class Embedding:
    """A rotation and its faces. Darts `2e` and `2e + 1` are the two directions of edge `e`."""

    def __init__(self, rotation: list[list[int]], tail: list[int]) -> None:
        self.rotation = rotation
        after = [0] * len(tail)
        for darts in rotation:
            for i, d in enumerate(darts):
                after[darts[i - 1] ^ 1] = d
        self.faces: list[list[int]] = []
        self.face_of = [-1] * len(tail)
        for first in range(len(tail)):
            face, d = [], first
            while self.face_of[d] < 0:
                self.face_of[d] = len(self.faces)
                face.append(d)
                d = after[d]
            if face:
                self.faces.append(face)
        self.components = Sets()
        merges = sum(self.components.merge(tail[d], tail[d + 1]) for d in range(0, len(tail), 2))
        self.connected = len(rotation) - merges <= 1
        # No component exceeds 2 in Euler's formula, so the sum speaks for each of them.
        ends = sum(1 for darts in rotation if darts)
        self.planar = ends - len(tail) // 2 + len(self.faces) == 2 * (ends - merges)


class Instance:
    """A clustered graph. `home` is each vertex's lowest cluster."""

    def __init__(self, fields: Record) -> None:
        self.embedded = "rotation" in fields
        listed = "edges" in fields or "vertices" in fields
        need(self.embedded != listed, "give either rotation, or vertices and edges")
        need(self.embedded or "outer_face" not in fields, "outer_face needs a rotation")
        ends = dict.fromkeys(name for edge in fields.get("edges", []) for name in edge)
        self.names: list[str] = list(fields.get("rotation", fields.get("vertices", ends)))
        self.numbers = {name: v for v, name in enumerate(self.names)}
        for v, name in enumerate(self.names):
            need(self.numbers[name] == v, "vertices: {!r} is listed twice", name)
        self.tail: list[int] = []
        self.between: dict[tuple[int, int], list[int]] = {}  # darts, by their edges' numbers
        self.embedding = Embedding([], [])
        if self.embedded:
            with inside("rotation"):
                self.read_rotation(fields["rotation"])
        each("edges", fields.get("edges", []), lambda e: self.add_edge(*map(self.vertex, e)))
        with inside("clusters"):
            self.tree = Tree(fields.get("clusters", {}))
        self.home = [ROOT] * len(self.names)
        for name, entry in fields.get("clusters", {}).items():
            with inside(f"clusters.{name}"):
                self.fill(self.tree.number(name), entry.get("vertices", []))
        self.population = self.tree.totals(self.home)
        with inside("outer_face"):
            self.outer_dart = self.dart(fields["outer_face"]) if "outer_face" in fields else None
        self.check_decorations(fields)
        limit("vertices", len(self.names), 20_000_000)
        limit("edges", len(self.tail) // 2, 60_000_000)
        limit("clusters", len(self.tree.numbers), 20_000_000)
        limit("levels of clusters", max(self.tree.depth), 1_000_000)

    def add_edge(self, u: int, v: int) -> int:
        d = len(self.tail)
        self.tail += [u, v]
        self.between.setdefault((u, v), []).append(d)
        if u != v:
            self.between.setdefault((v, u), []).append(d + 1)
        return d

    def read_rotation(self, lists: Record) -> None:
        written = list(lists.values())
        places: dict[tuple[int, int], list[int]] = {}
        for u, mentions in enumerate(written):
            with inside(f".{self.names[u]}"):
                for i, (name, _) in enumerate(mentions):
                    places.setdefault((u, self.vertex(name)), []).append(i)
        rotation = [[0] * len(mentions) for mentions in written]
        guessed = False
        for (u, v), here in places.items():
            ends = self.names[u], self.names[v]
            there = places.get((v, u), [])
            if u == v:
                here = [i for _, i in sorted((written[u][i][1] or 0, i) for i in here)]
                here, there = here[::2], here[1::2]
            need(len(here) == len(there), "an edge from {!r} to {!r} lacks its other end", *ends)
            if u > v:
                continue
            near = {written[u][i][1]: i for i in here}
            far = {written[v][i][1]: i for i in there}
            if near.keys() == far.keys() == {None}:
                guessed |= len(here) > 1
                there = there if u == v else there[::-1]
            else:
                numbers = range(1, len(here) + 1)
                proper = near.keys() == far.keys() == set(numbers)
                need(proper, "edges from {!r} to {!r} need numbers from 1, at both ends", *ends)
                here, there = [near[k] for k in numbers], [far[k] for k in numbers]
            for i, j in zip(here, there):
                rotation[u][i] = self.add_edge(u, v)
                rotation[v][j] = rotation[u][i] + 1
        self.embedding = Embedding(rotation, self.tail)
        need(self.embedding.planar or not guessed, "not planar, so parallel edges need numbers")

    def fill(self, c: int, names: list[str]) -> None:
        for v in map(self.vertex, names):
            other = self.home[v]
            nested = self.tree.contains(min(c, other), max(c, other))
            details = self.names[v], self.tree.names[other]
            need(nested, "{!r} is also in the unrelated cluster {!r}", *details)
            self.home[v] = max(c, other)

    def check_decorations(self, fields: Record) -> None:
        """These change no verdict, but a wrong name in them makes the file malformed."""
        labels, stand_ins = fields.get("labels", {}), fields.get("stand_ins", {})
        each("positions", fields.get("positions", {}), self.vertex)
        each("labels.vertices", labels.get("vertices", {}), self.vertex)
        each("labels.clusters", labels.get("clusters", {}), self.tree.number)
        each("stand_ins", stand_ins, self.vertex)
        each("stand_ins", stand_ins.values(), self.tree.number)
        bent = each("bends", fields.get("bends", []), self.dart)
        need(distinct([d // 2 for d in bent]), "bends: an edge is listed twice")

    def vertex(self, name: str) -> int:
        need(name in self.numbers, "unknown vertex {!r}", name)
        return self.numbers[name]

    def find_dart(self, u: str, v: str, number: int | None) -> int:
        darts = self.between.get((self.vertex(u), self.vertex(v)), [])
        if number is None:
            need(len(darts) < 2, "several edges join {!r} and {!r}; say which with 'edge'", u, v)
            number = 1
        need(1 <= number <= len(darts), "there is no edge {} from {!r} to {!r}", number, u, v)
        return darts[number - 1]

    def dart(self, fields: Record) -> int:
        d = self.find_dart(fields["u"], fields["v"], fields.get("edge"))
        return d + 1 if fields["reversed"] else d

    def holds(self, c: int, v: int) -> bool:
        return self.tree.contains(c, self.home[v])

    def lowest(self, darts: Iterable[int]) -> int:
        """The lowest cluster that holds the tails of these darts."""
        return self.tree.lowest([self.home[self.tail[d]] for d in darts])

    def outer_cluster(self) -> int | None:
        """The lowest cluster that holds the outer face, if one is stated and counts."""
        if self.outer_dart is None or not self.embedding.connected:
            return None
        return self.lowest(self.embedding.faces[self.embedding.face_of[self.outer_dart]])

    def routes(self, named: set[int]) -> Iterator[list[int]]:
        """The regions that each edge passes in turn, once all other clusters are dissolved."""
        parent = self.tree.parent
        kept, depth = [ROOT], [0]
        for c in range(1, len(parent)):
            kept.append(c if c in named else kept[parent[c]])
            depth.append(depth[parent[c]] + (c in named))
        tops = [kept[self.lowest((d, d + 1))] for d in range(0, len(self.tail), 2)]
        crossings = sum(depth[self.home[v]] - depth[tops[d // 2]] for d, v in enumerate(self.tail))
        limit("crossings of edges with outlines", crossings, 100_000_000)
        for e, top in enumerate(tops):
            up, down = ([kept[self.home[v]]] for v in self.tail[2 * e : 2 * e + 2])
            for half in up, down:
                while half[-1] != top:
                    half.append(kept[parent[half[-1]]])
            yield up + down[-2::-1]


# ---- Saturations and short reasons ----


def read_augmented_rotation(graph: Instance, lists: Record) -> list[list[int]]:
    """Rule 2."""
    each("", lists, graph.vertex)
    rotation = []
    used = [False] * len(graph.tail)
    numbered: dict[int, bool] = {}
    for u in graph.names:
        need(u in lists, "the vertex {!r} is missing", u)
        darts = []
        for v, number in lists[u]:
            d = graph.find_dart(u, v, number)
            if u == v and used[d]:
                d += 1
            need(not used[d], "an edge from {!r} to {!r} is listed too often", u, v)
            alike = numbered.setdefault(d // 2, number is not None) == (number is not None)
            need(alike, "the edge from {!r} to {!r} has its number at one end only", u, v)
            used[d] = True
            darts.append(d)
        rotation.append(darts)
    for d, v in enumerate(graph.tail):
        ends = graph.names[v], graph.names[graph.tail[d ^ 1]]
        need(used[d], "an edge from {!r} to {!r} is missing", *ends)
    return rotation


def check_saturation(graph: Instance, proof: Record, given: bool) -> Embedding:
    """The numbers are the rules'. Adds the saturating edges to `graph`, and returns its drawing."""
    tree, own_darts = graph.tree, len(graph.tail)

    def saturate(edge: Record) -> None:  # 1
        u, v = graph.vertex(edge["u"]), graph.vertex(edge["v"])
        c = tree.number(edge.get("cluster"))
        need(u != v and (u, v) not in graph.between, "the ends are equal or already joined")
        need(graph.holds(c, u) and graph.holds(c, v), "an end is not in the cluster")
        graph.add_edge(u, v)

    each("saturating_edges", proof["saturating_edges"], saturate)
    with inside("rotation"):
        rotation = read_augmented_rotation(graph, proof["rotation"])
        for v, darts in enumerate(graph.embedding.rotation if given else []):  # 3
            old, new = [d // 2 for d in darts], [d // 2 for d in rotation[v] if d < own_darts]
            shifts = [new[i:] + new[:i] for i, e in enumerate(new) if e == old[0]]
            need(not old or old in shifts, "the order at {!r} is not the given one", graph.names[v])
    drawing = Embedding(rotation, graph.tail)
    need(drawing.connected, "the augmented graph is not connected")  # 4
    need(drawing.planar, "the rotation of the augmented graph is not planar")

    # With the edges of inner clusters first, the forest spans what it can of every cluster.
    owner = {d: graph.lowest((d, d + 1)) for d in range(0, len(graph.tail), 2)}
    sets, order = Sets(), sorted(owner, key=lambda d: -owner[d])
    forest = tree.totals(owner[d] for d in order if sets.merge(graph.tail[d], graph.tail[d + 1]))
    edges = tree.totals(owner.values())
    faces = tree.totals(map(graph.lowest, drawing.faces))
    for c, name in enumerate(tree.names):
        vertices = graph.population[c]
        if 0 < vertices < len(graph.names):
            need(vertices - forest[c] == 1, "the cluster {!r} is not connected", name)  # 5
            need(vertices - edges[c] + faces[c] == 1, "the cluster {!r} has a hole", name)  # 6
    outer = graph.outer_cluster()
    if given and outer is not None:  # 7
        everything = graph.population[outer] == len(graph.names)
        need(everything, "the cluster {!r} holds the whole outer face", tree.names[outer])
    return drawing


def check_rotation_not_planar(graph: Instance, proof: Record) -> None:
    need(not graph.embedding.planar, "the instance's rotation is planar")


def check_cycle(graph: Instance, proof: Record) -> None:
    """A hole or a separator."""
    drawing, hole = graph.embedding, proof["reason"] == "hole"
    c = graph.tree.number(proof["cluster"])
    cycle = each("cycle", proof["cycle"], graph.dart)
    tails, edges = [graph.tail[d] for d in cycle], {d // 2 for d in cycle}
    need(cycle and distinct(tails) and len(edges) == len(cycle), "cycle: empty, or not simple")
    for i, v in enumerate(tails):
        need(graph.tail[cycle[i - 1] ^ 1] == v, "cycle[{}]: not at the end of the one before", i)
        need(graph.holds(c, v) == hole, "cycle[{}]: on the wrong side of the outline", i)
    side = Sets()
    for d in range(0, len(graph.tail), 2):
        if d // 2 not in edges:
            side.merge(drawing.face_of[d], drawing.face_of[d + 1])
    for key in "left", "right":
        with inside(key):
            v = graph.vertex(proof[key])
            need(v not in tails, "the vertex is on the cycle")
            need(graph.holds(c, v) != hole, "the vertex is on the wrong side of the outline")
            joined = drawing.components.find(v) == drawing.components.find(tails[0])
            need(joined, "the vertex is not in the cycle's component")
            faces = {side.find(drawing.face_of[d]) for d in drawing.rotation[v]}
            reached = side.find(drawing.face_of[cycle[0]]) in faces
            need(reached == (key == "left"), "the vertex is on the other side of the cycle")


def check_outer_face(graph: Instance, proof: Record) -> None:
    c, v = graph.tree.number(proof["cluster"]), graph.vertex(proof["vertex"])
    outer = graph.outer_cluster()
    if outer is None:
        raise Fault("the instance is not connected, or states no outer face")
    need(graph.tree.contains(c, outer), "cluster: it does not hold the whole outer face")
    need(not graph.holds(c, v), "vertex: it is in the cluster")


# ---- Traces ----


class Parts:
    """Numbers strands or segments: `2i` runs as listed dart `i` does, and `2i + 1` runs back.

    Those that are not listed get negative numbers, which no step may use.
    """

    def __init__(self, graph: Instance, key: str, items: list[Record]) -> None:
        self.key, self.last = key, 0
        self.listed: dict[tuple[int, int], int] = {}

        def add(item: Record) -> None:
            d, c = graph.dart(item), graph.tree.number(item.get("cluster"))
            need((d // 2, c) not in self.listed, "it is listed twice")
            self.listed[d // 2, c] = 2 * len(self.listed) + d % 2

        each(key, items, add)

    def take(self, e: int, c: int) -> int:
        """The number in the direction of dart `2e`."""
        if (e, c) in self.listed:
            return self.listed.pop((e, c))
        self.last -= 2
        return self.last

    def check_all_taken(self) -> None:
        for number in self.listed.values():
            raise Fault(f"{self.key}[{number // 2}]: this edge has none for that cluster")


def partition(labels: Iterable[int]) -> Partition:
    first: dict[int, int] = {}
    return tuple([first.setdefault(label, i) for i, label in enumerate(labels)])


class Bag:
    """A bag's cut and states. `ports` counts each cut net's ports in it, in the listed order."""

    def __init__(self, ports: dict[int, int], states: list[Partition]) -> None:
        self.ports, self.states = ports, states
        self.together: dict[tuple[int, int], int] = {}  # a bit for each state that joins two nets

    def check_dominates(self, product: Partition) -> None:
        candidates = (1 << len(self.states)) - 1
        for i, j in enumerate(product):
            if i != j:
                if (i, j) not in self.together:
                    bits = "".join("01"[state[i] == state[j]] for state in self.states)
                    self.together[i, j] = int(bits or "0", 2)
                candidates &= self.together[i, j]
        if not candidates:
            raise Fault(f"no state dominates the product {list(product)}")


class Trace:
    """Pieces are linked cycles of ports. A net goes by one of its strands."""

    def __init__(self, graph: Instance, strands: list[Record]) -> None:
        parts = Parts(graph, "strands", strands)
        self.cluster: dict[int, int] = {}  # of each strand
        self.leaving: dict[int, bool] = {}  # of each port
        along: list[list[int]] = []  # each dart's ports
        for e, route in enumerate(graph.routes({c for _, c in parts.listed})):
            ports = []
            for a, b in zip(route, route[1:]):
                p = parts.take(e, max(a, b))  # in preorder, the inner cluster is the greater
                self.cluster[p // 2] = max(a, b)
                self.leaving[p], self.leaving[p ^ 1] = a > b, a < b
                ports.append(p)
            along += [ports, [p ^ 1 for p in reversed(ports)]]
        parts.check_all_taken()
        self.piece: dict[int, int] = {}  # of each port that is not removed
        self.position: dict[int, int] = {}  # in the face, whose cyclic order every piece keeps
        self.next: dict[int, int] = {}
        self.previous: dict[int, int] = {}
        for f, face in enumerate(graph.embedding.faces):
            ports = [p for d in face for p in along[d]]
            for i, p in enumerate(ports):
                self.piece[p], self.position[p] = f, i
                self.link(ports[i - 1], p)
        self.pieces = len(graph.embedding.faces)
        self.count = Counter((f, self.cluster[p // 2]) for p, f in self.piece.items())
        self.nets = Sets()
        self.net_ports = dict.fromkeys(self.cluster, 2)
        # Each cluster's nets. Only bags retire them, and never one that has no port.
        self.unretired = Counter(self.cluster.values())
        self.stranded = False
        self.in_leaves: set[int] = set()
        self.bags: list[Bag] = []
        self.has_parent: set[int] = set()

    def link(self, p: int, q: int) -> None:
        self.next[p], self.previous[q] = q, p

    def net(self, p: int) -> int:
        return self.nets.find(p // 2)

    def piece_of(self, ports: list[int]) -> int:
        need(ports and distinct(ports), "there is no port, or one is repeated")
        for p in ports:
            need(p >= 0 and p in self.piece, "port {} does not exist, or has been removed", p)
            need(self.piece[p] == self.piece[ports[0]], "port {} is in another piece", p)
        return self.piece[ports[0]]

    def reduce(self, step: Record) -> None:
        [ports] = step.values()
        piece = self.piece_of(ports)
        c = self.cluster[ports[0] // 2]
        need(all(self.cluster[p // 2] == c for p in ports), "the ports are of several clusters")
        need("hub" in step or len(ports) in (2, 3), "a match has two or three ports")
        if "match" in step and len(ports) == 3:
            p, q, r = ports
            need(self.count[piece, c] == 4, "the cluster does not have four ports in the piece")
            opposed = self.leaving[p] != self.leaving[q] == self.leaving[r]
            need(opposed, "the first port has the direction of another")
            alone = self.net(p) == self.net(r) and self.net_ports[self.net(p)] == 2
            need(alone, "the first and third ports are not the only ones left of one net")
            ports = [p, q]
        else:
            need(self.count[piece, c] == len(ports), "the cluster has more ports in the piece")
        if "match" in step:
            self.split(*ports)
        net = self.net(ports[0])
        for p in ports:
            other = self.net(p)
            if self.nets.merge(other, net):
                self.net_ports[net] += self.net_ports.pop(other)
                self.unretired[c] -= 1
            self.count[self.piece.pop(p), c] -= 1
            self.link(self.previous[p], self.next[p])
        self.net_ports[net] -= len(ports)
        self.stranded |= self.net_ports[net] == 0 and self.unretired[c] > 1

    def split(self, p: int, q: int) -> None:
        """Make a piece of the ports between the two. Only the shorter side is walked and moved."""
        a, b = self.next[p], self.next[q]
        while a != q and b != p:
            a, b = self.next[a], self.next[b]
        if a != q:
            p, q = q, p
        first, last = self.next[p], self.previous[q]
        if first == q:
            return
        port = first
        while port != q:
            self.count[self.piece[port], self.cluster[port // 2]] -= 1
            self.count[self.pieces, self.cluster[port // 2]] += 1
            self.piece[port] = self.pieces
            port = self.next[port]
        self.pieces += 1
        self.link(p, q)
        self.link(last, first)

    def add_bag(self, fields: Record) -> None:
        ports, children = fields.get("ports", []), fields.get("children", [])
        need(bool(ports) != bool(children), "a bag has either ports or children")
        counts = self.claim_ports(ports) if ports else self.claim_children(children)
        cut = {net for net, count in counts.items() if count < self.net_ports[net]}
        for net in counts.keys() - cut:
            self.unretired[self.cluster[net]] -= 1
        for strand in fields["nets"]:
            need(strand >= 0 and strand in self.cluster, "nets: there is no strand {}", strand)
        nets = [self.nets.find(strand) for strand in fields["nets"]]
        need(distinct(nets) and set(nets) == cut, "nets: not each net on the cut, once")

        def read_state(labels: list[int]) -> Partition:
            need(len(labels) == len(nets), "it does not have a class for each net")
            need(all(0 <= label < len(nets) for label in labels), "a class is out of range")
            state = partition(labels)
            pure = all(self.cluster[nets[i]] == self.cluster[nets[j]] for i, j in enumerate(state))
            need(pure, "a class has nets of several clusters")
            return state

        bag = Bag({net: counts[net] for net in nets}, each("states", fields["states"], read_state))
        products = self.leaf_products(ports, nets) if ports else self.join_products(children, nets)
        for product in products:
            bag.check_dominates(product)
        self.bags.append(bag)

    def claim_ports(self, ports: list[int]) -> Counter[int]:
        piece = self.piece_of(ports)
        need(self.in_leaves.isdisjoint(ports), "a port is in an earlier leaf")
        self.in_leaves.update(ports)
        for c, count in Counter(self.cluster[p // 2] for p in ports).items():
            need(count == self.count[piece, c], "it lacks some ports of a cluster in the piece")
        return Counter(map(self.net, ports))

    def claim_children(self, children: list[int]) -> Counter[int]:
        need(len(children) == 2, "a join has two children")
        counts: Counter[int] = Counter()
        for i in children:
            need(0 <= i < len(self.bags), "child {} is not an earlier bag", i)
            need(i not in self.has_parent, "bag {} has a parent already", i)
            self.has_parent.add(i)
            counts.update(self.bags[i].ports)
        return counts

    def join_products(self, children: list[int], cut: list[int]) -> Iterator[Partition]:
        left, right = (self.bags[i] for i in children)
        nets = list({**left.ports, **right.ports})
        index = {net: i for i, net in enumerate(nets)}
        on_cut, on_right = [index[net] for net in cut], [index[net] for net in right.ports]
        cluster = [self.cluster[net] for net in nets]
        for state in right.states:
            links = [(on_right[i], on_right[j]) for i, j in enumerate(state) if i != j]
            for start in left.states:
                labels = [*start, *range(len(start), len(nets))]  # a forest that points backwards
                for i, j in links:
                    while labels[i] != i or labels[j] != j:
                        i, j = labels[i], labels[j]
                    labels[max(i, j)] = min(i, j)
                for i, label in enumerate(labels):
                    labels[i] = labels[label]
                kept = [labels[i] for i in on_cut]
                closed = [cluster[label] for label in set(labels).difference(kept)]
                if distinct(closed) and not any(self.unretired[c] for c in closed):
                    yield partition(kept)

    def partners(self, ports: list[int]) -> list[list[int]] | None:
        """For each port, those that some non-crossing matching gives it; None if there is none.

        Read leaving and entering a cluster as inverse letters. A run of ports can be matched
        just if its word cancels, so partners walk one edge of the tree of words in opposite ways.
        """
        steps: dict[tuple[int, int, bool], int] = {}
        walks: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
        word, result = 0, []
        for i, p in enumerate(ports):
            c, leaving = self.cluster[p // 2], self.leaving[p]
            after = steps.setdefault((word, c, leaving), i + 1)
            steps[after, c, not leaving] = word
            walks[word, after].append(i)
            result.append(walks[after, word])
            word = after
        return result if word == 0 else None

    def leaf_products(self, listed: list[int], cut: list[int]) -> Iterator[Partition]:
        """Match port by port, depth first, so that a bad product shows before the rest is built.

        A partial matching has a stack of open ports, each with the last port that can close it,
        and a partition of the nets that still matter followed by the open ports.
        """
        start = self.position[listed[0]]
        ports = sorted(listed, key=lambda p: (self.position[p] < start, self.position[p]))
        partners = self.partners(ports)
        if partners is None:
            return
        last_of_net = {self.net(p): i for i, p in enumerate(ports)}
        last_of_net.update(dict.fromkeys(cut, len(ports)))
        last_of_cluster = {self.cluster[p // 2]: i for i, p in enumerate(ports)}
        live: list[int] = []
        plan = []
        for i, p in enumerate(ports):
            net, c = self.net(p), self.cluster[p // 2]
            new, done = net not in live, last_of_net[net] == i
            if new:
                live.append(net)
            # A class that closes before its cluster's last port is not the only one to close.
            may_close = not self.unretired[c] and last_of_cluster[c] == i
            plan.append((live.index(net), new, done, may_close))
            if done:
                live.remove(net)
        order = [live.index(net) for net in cut]

        todo: list[tuple[int, tuple[int, ...], Partition]] = [(0, (), ())]
        seen = set(todo)
        while todo:
            i, stack, state = todo.pop()
            if i == len(ports):
                yield partition(state[slot] for slot in order)
                continue
            slot, new, done, may_close = plan[i]
            labels = [*state[:slot], -1, *state[slot:]] if new else list(state)
            own, moves = labels[slot], []
            k = bisect_left(partners[i], stack[-1] if stack else len(ports))
            if k and partners[i][k - 1] > i:  # leave the port open
                moves.append(((*stack, partners[i][k - 1]), [*labels, own]))
            if stack and partners[i] is partners[stack[-1]]:  # close the last open port
                moves.append((stack[:-1], [own if x == labels[-1] else x for x in labels[:-1]]))
            for new_stack, new_labels in moves:
                if done:
                    del new_labels[slot]
                partial = i + 1, new_stack, partition(new_labels)
                if (may_close or own in new_labels) and partial not in seen:
                    seen.add(partial)
                    todo.append(partial)


def check_trace(graph: Instance, proof: Record) -> None:
    need(graph.embedding.connected, "a trace needs a connected graph")
    need(graph.embedding.planar, "a trace needs a planar rotation")
    trace = Trace(graph, proof["strands"])
    each("reductions", proof["reductions"], trace.reduce)
    each("bags", proof["bags"], trace.add_bag)
    if trace.bags:
        need(not trace.bags[-1].states, "bags: the last one has a state")
    else:
        need(trace.stranded, "there are no bags, and no reduction leaves a stranded net")


# ---- Refutations ----


class Skeleton:
    """The skeleton graph and the rules that change it.

    Effects only ever make new vertices, and `tail` learns of those when the round ends. So
    witnesses read the graph as it was at the start, while `pipe` and `mate` are up to date.
    """

    CLOCKWISE = -1  # among the parities, a vertex whose darts are known to be clockwise

    def __init__(self, graph: Instance, proof: Record) -> None:
        named = each("clusters", proof["clusters"], graph.tree.number)
        need(distinct(named), "clusters: one is listed twice")
        parts = Parts(graph, "segments", proof["segments"])
        self.given = proof["scope"] == "given-embedding"
        self.originals = n = len(graph.names)
        self.edges = len(proof["segments"])
        # The inner end of a cluster's pipe; the outer end is the next vertex.
        inner = {c: n + 2 * i for i, c in enumerate(named)}
        self.pipe = {v + side: v + 1 - side for v in inner.values() for side in (0, 1)}
        self.tail: dict[int, int] = {}
        self.mate: dict[int, int] = {}
        first = []  # for each dart of the instance, the skeleton's dart at its tail
        for e, route in enumerate(graph.routes(set(named))):
            darts = [parts.take(e, c) for c in route]
            first += [darts[0], darts[-1] ^ 1]
            for a, b, d, after in zip(route, route[1:], darts, darts[1:]):
                self.tail[d ^ 1] = inner[a] if a > b else inner[b] + 1
                self.tail[after] = self.pipe[self.tail[d ^ 1]]
                self.set_mates(d ^ 1, after)
        parts.check_all_taken()
        self.tail.update(zip(first, graph.tail))
        self.darts: list[list[int]] = [[] for _ in range(n + 2 * len(named))]
        for d, v in self.tail.items():
            self.darts[v].append(d)
        for v, darts in enumerate(graph.embedding.rotation):
            self.darts[v] = [first[d] for d in darts]
        self.replaced: set[int] = set()
        self.parities = Sets()  # 2v: `darts[v]` is clockwise; 2v + 1: it is not
        self.contradiction = False

    def run_round(self, steps: list[Record]) -> None:
        old = len(self.darts)
        each("", steps, self.run_step)
        for v in range(old, len(self.darts)):
            self.tail.update(dict.fromkeys(self.darts[v], v))

    def run_step(self, step: Record) -> None:
        rule, keys = RULES[step["rule"]]
        for key, value in step.items():
            need(key == "rule" or key in keys or not value, "this rule takes no {}", key)
        rule(self, *(step.get(key, []) for key in keys))

    def at(self, d: int) -> int:
        """The tail of a dart that the certificate names."""
        need(d >= 0 and d in self.tail, "dart {} does not exist at the start of the round", d)
        return self.tail[d]

    def head(self, d: int) -> int:
        self.at(d)
        return self.tail[d ^ 1]

    def subject(self, d: int) -> int:
        need(self.at(d) not in self.replaced, "the tail of dart {} has been replaced", d)
        return self.at(d)

    def other_end(self, v: int) -> int:
        need(v in self.pipe, "the subject has no pipe")
        return self.pipe[v]

    def walk(self, start: int, path: list[int]) -> list[int]:
        vertices = [start]
        for d in path:
            need(self.at(d) == vertices[-1], "a path breaks off before dart {}", d)
            vertices.append(self.head(d))
        return vertices

    def disjoint_ends(self, paths: list[list[int]]) -> list[tuple[int, int]]:
        need(paths and all(paths), "there is no path, or one is empty")
        walks = [self.walk(self.at(path[0]), path) for path in paths]
        need(distinct([d // 2 for path in paths for d in path]), "the paths use an edge twice")
        ends = [(walk[0], walk[-1]) for walk in walks]
        inner = [v for walk in walks for v in walk[1:-1]]
        need(distinct([*inner, *{v for both in ends for v in both}]), "the paths are not disjoint")
        return ends

    def links(self, paths: list[list[int]]) -> tuple[int, int, dict[int, int]]:
        """Two subjects, and how disjoint paths link all darts of one with all of the other."""
        need(len(set(self.disjoint_ends(paths))) == 1, "the paths do not all have the same ends")
        u, v = self.subject(paths[0][0]), self.subject(paths[0][-1] ^ 1)
        need(u != v, "the paths end where they start")
        need(len(self.darts[u]) == len(self.darts[v]) == len(paths), "a dart is on no path")
        return u, v, {path[0]: path[-1] ^ 1 for path in paths}

    def new_edge(self) -> int:
        self.edges += 1
        return 2 * self.edges - 2

    def new_vertex(self, darts: list[int]) -> int:
        self.darts.append(darts)
        return len(self.darts) - 1

    def set_mates(self, d: int, e: int) -> None:
        self.mate[d], self.mate[e] = e, d

    def new_pipe(self, darts: list[int]) -> None:
        """Move these darts to a new vertex, and their mates to the other end of its pipe."""
        u, v = self.new_vertex(darts), self.new_vertex([self.mate[d] for d in darts])
        self.pipe[u], self.pipe[v] = v, u

    def clockwise(self, v: int, darts: list[int]) -> int:
        """The literal that says that the three darts of `v` are clockwise in this order."""
        i, j, _ = map(self.darts[v].index, darts)
        return 2 * v + ((i + 1) % 3 != j)

    def equate(self, a: int, b: int) -> None:
        self.parities.merge(a, b)
        self.parities.merge(a ^ 1, b ^ 1)
        self.contradiction |= self.parities.find(a) == self.parities.find(a ^ 1)

    def mirror(self, u: int, v: int, image: dict[int, int]) -> None:
        darts = self.darts[u]
        need(len(darts) == 3, "the subject does not have degree 3")
        self.equate(self.clockwise(u, darts), self.clockwise(v, [image[d] for d in darts]) ^ 1)

    def fix(self, darts: list[int]) -> None:
        need(self.given, "fix needs the scope given-embedding")
        need(len(darts) == 1, "this rule takes one dart")
        u = self.subject(darts[0])
        need(u < self.originals, "the subject is not a vertex of the instance")
        need(len(self.darts[u]) >= 3, "the subject has a degree below 3")
        i = self.darts[u].index(darts[0])
        c, *rest = self.darts[u][i:] + self.darts[u][:i]
        self.replaced.add(u)
        for d in rest[:-2]:
            new = self.new_edge()
            self.equate(2 * self.new_vertex([c, d, new + 1]), 2 * self.CLOCKWISE)
            c = new
        self.equate(2 * self.new_vertex([c, *rest[-2:]]), 2 * self.CLOCKWISE)

    def expand(self, darts: list[int], paths: list[list[int]], intervals: list[list[int]]) -> None:
        need(darts, "there is no dart")
        u, n = self.subject(darts[0]), len(darts)
        self.replaced.update((u, self.other_end(u)))
        heads = [self.head(d) for d in darts]
        need(sorted(darts) == sorted(self.darts[u]), "darts: not each of the subject's, once")
        need(len(paths) == n, "paths: not one for each dart")
        walks = [self.walk(heads[i - 1], path) for i, path in enumerate(paths)]
        for i, walk in enumerate(walks):
            need(walk[-1] == heads[i], "paths[{}]: it does not end at the head of its dart", i)
            need(u not in walk, "paths[{}]: it touches the subject", i)
        blocks = {i: (d, i + 1) for i, d in enumerate(darts)}  # start: the dart there, and the end
        innermost: dict[int, tuple[int, int]] = {}  # of the intervals that a path is inside

        def split_off(interval: list[int]) -> None:
            need(len(interval) == 2, "an interval has two numbers")
            a, b = interval
            need(a >= 0 and a + 2 <= b <= n - 1 and b - a <= n - 2, "it is out of range")
            i, moved = a, []
            while i < b and i in blocks:
                if i > a:
                    innermost[i] = a, b
                d, i = blocks.pop(i)
                moved.append(d)
            need(i == b and len(moved) > 1, "it repeats, crosses or lies in an earlier one")
            near, far = self.new_edge(), self.new_edge()
            self.set_mates(near, far)
            self.set_mates(near + 1, far + 1)
            self.new_pipe([*moved, near + 1])
            blocks[a] = near, b

        each("intervals", intervals, split_off)
        self.new_pipe([d for d, _ in blocks.values()])
        last = {v: i for i, walk in enumerate(walks) for v in walk}
        first = {v: i for i in reversed(range(n)) for v in walks[i]}
        for i, (a, b) in innermost.items():
            apart = all(a <= first[v] and last[v] <= b for v in walks[i])
            need(apart, "paths[{}]: it meets a path outside the interval [{}, {}]", i, a, b)

    def join(self, classes: list[list[int]], trees: list[list[int]]) -> None:
        need(classes and all(classes), "there is no class, or one is empty")
        u = self.subject(classes[0][0])
        v = self.other_end(u)
        listed = [d for darts in classes for d in darts]
        need(sorted(listed) == sorted(self.darts[u] + self.darts[v]), "classes: not a partition")
        need(len(trees) == len(classes), "paths: not one for each class")
        taken: dict[int, set[int]] = {u: {u}, v: {v}}
        for i, (darts, tree) in enumerate(zip(classes, trees)):
            need(len(set(map(self.at, darts))) == 1, "classes[{}]: it is at both subjects", i)
            if len(darts) == 1:
                need(not tree, "paths[{}]: a class of one dart has no tree", i)
                continue
            reached = {self.head(darts[0])}
            for d in tree:
                need(self.at(d) in reached, "paths[{}]: dart {} is at no reached vertex", i, d)
                reached.add(self.head(d))
            need(reached.issuperset(map(self.head, darts)), "paths[{}]: it misses a head", i)
            others = taken[self.at(darts[0])]
            need(others.isdisjoint(reached), "paths[{}]: it meets its subject or another tree", i)
            others.update(reached)
        self.replaced.update((u, v))
        for d in listed:
            if self.at(d) == u:
                new = self.new_edge()
                self.set_mates(self.mate[d], new + 1)
                self.set_mates(d, new)
        for darts in classes:
            self.new_pipe(darts)

    def shortcut(self, paths: list[list[int]]) -> None:
        u, v, links = self.links(paths)
        beyond_u, beyond_v = self.other_end(u), self.other_end(v)
        need(beyond_u != v, "one pipe joins the subjects")
        del self.pipe[u], self.pipe[v]
        self.pipe[beyond_u], self.pipe[beyond_v] = beyond_v, beyond_u
        for d, e in links.items():
            self.set_mates(self.mate.pop(d), self.mate.pop(e))

    def torus(self, paths: list[list[int]]) -> None:
        u, v, links = self.links(paths)
        need(self.other_end(u) == v, "no pipe joins the subjects")
        cycles = Sets()
        for d, e in links.items():
            cycles.merge(d, self.mate[e])
        lengths = Counter(map(cycles.find, links)).values()
        need(len(set(lengths)) > 1, "all cycles of the permutation have one length")
        self.contradiction = True

    def theta(self, paths: list[list[int]]) -> None:
        self.mirror(*self.links(paths))

    def through_pipe(self, darts: list[int]) -> None:
        need(len(darts) == 1, "this rule takes one dart")
        u = self.subject(darts[0])
        self.mirror(u, self.other_end(u), self.mate)

    def kuratowski(self, paths: list[list[int]]) -> None:
        ends = self.disjoint_ends(paths)
        pairs = {frozenset(both) for both in ends if distinct(both)}
        vertices = {v for both in ends for v in both}
        # In K3,3, one side is the neighbours of any vertex.
        side = {v for both in pairs if ends[0][0] in both for v in both} - {ends[0][0]}
        bipartite = len(side) == 3 and all(len(both & side) == 1 for both in pairs)
        counts = len(paths), len(pairs), len(vertices)
        found = counts == (10, 10, 5) or (counts == (9, 9, 6) and bipartite)
        need(found, "the paths form neither K5 nor K3,3")
        self.contradiction = True


RULES: dict[str, tuple[Callable[..., None], list[str]]] = {
    "fix": (Skeleton.fix, ["darts"]),
    "expand": (Skeleton.expand, ["darts", "paths", "intervals"]),
    "join": (Skeleton.join, ["classes", "paths"]),
    "shortcut": (Skeleton.shortcut, ["paths"]),
    "torus": (Skeleton.torus, ["paths"]),
    "theta": (Skeleton.theta, ["paths"]),
    "pipe": (Skeleton.through_pipe, ["darts"]),
    "kuratowski": (Skeleton.kuratowski, ["paths"]),
}


def check_refutation(graph: Instance, proof: Record) -> None:
    if proof["reason"] == "not-planar":
        rules = [[step["rule"] for step in steps] for steps in proof["rounds"]]
        plain = not proof["clusters"] and rules == [["kuratowski"]]
        need(plain, "not-planar has no clusters, and one round of one kuratowski step")
    skeleton = Skeleton(graph, proof)
    each("rounds", proof["rounds"], skeleton.run_round)
    need(skeleton.contradiction, "no step reaches a contradiction")


# ---- Certificates ----

SCOPE = one_of("given-embedding", "any-embedding")
BAG = record({"nets": NUMBERS, "states": LISTS}, ports=NUMBERS, children=NUMBERS)
STEP = record({"rule": one_of(*RULES)}, darts=NUMBERS, classes=LISTS, paths=LISTS, intervals=LISTS)
SATURATING_EDGE = record({"u": text, "v": text}, cluster=optional_text)
SATURATION = {"rotation": ROTATION, "saturating_edges": list_of(SATURATING_EDGE)}
CYCLE = {"cluster": text, "cycle": list_of(DART), "left": text, "right": text}
TRACE = {"strands": PARTS, "reductions": list_of(reduction), "bags": list_of(BAG)}
REFUTATION = {"clusters": NAMES, "segments": PARTS, "rounds": list_of(list_of(STEP))}
REASONS: dict[str, tuple[dict[str, Shape], Callable[[Instance, Record], None]]] = {
    "rotation-not-planar": ({}, check_rotation_not_planar),
    "hole": (CYCLE, check_cycle),
    "separator": (CYCLE, check_cycle),
    "outer-face": ({"cluster": text, "vertex": text}, check_outer_face),
    "trace": (TRACE, check_trace),
    "refutation": (REFUTATION, check_refutation),
    "not-planar": (REFUTATION, check_refutation),
}


def choice(document: Any, key: str, words: Iterable[str]) -> str:
    """Read one key ahead of the others, which depend on it."""
    fields = mapping(document, lambda other: one_of(*words) if other == key else anything)
    need(key in fields, "the key {!r} is missing", key)
    return str(fields[key])


def read_version_1(document: Any) -> Any:
    keys: dict[str, Shape] = {"format": text, "verdict": text}
    if choice(document, "verdict", ["c-planar", "not-c-planar"]) == "c-planar":
        return record({**keys, **SATURATION})(document)
    evidence, _ = REASONS[choice(document, "reason", REASONS)]
    return record({**keys, "scope": SCOPE, "reason": text, **evidence})(document)


def check_version_1(graph: Instance, proof: Record, given: bool) -> str:
    if proof["verdict"] == "c-planar":
        check_saturation(graph, proof, given)
        return f"is c-planar in {'the given' if given else 'some'} embedding"
    evidence, check = REASONS[proof["reason"]]
    everywhere = proof["scope"] == "any-embedding"
    need(everywhere or given, "scope: the question is about any embedding, not the given one")
    need(evidence is REFUTATION or not everywhere, "scope: this reason is for the given embedding")
    check(graph, proof)
    where = "any" if everywhere else "the given"
    return f"is not c-planar in {where} embedding ({proof['reason']})"


# ---- Repair proofs ----


def written_edge(value: Any) -> tuple[str, str, int | None]:
    need(isinstance(value, list) and len(value) in (2, 3), "expected [u, v] or [u, v, number]")
    return text(value[0]), text(value[1]), whole(value[2]) if len(value) == 3 else None


def inner_certificate(value: Any) -> Any:
    choice(value, "format", ["cplanar-certificate/1"])
    return read_version_1(value)


EVIDENCE: dict[str, dict[str, Shape]] = {
    "obstruction": {"certificate": inner_certificate},
    "euler": {},
    "bipartite": {"side": NAMES},
}


def inequality(value: Any) -> Any:
    rule = choice(value, "rule", EVIDENCE)
    keys = {"rule": text, "edges": list_of(written_edge), "clusters": NAMES, **EVIDENCE[rule]}
    optional = {} if rule == "obstruction" else {"within": optional_text}
    return record(keys, **optional)(value)


def lower_bound_keys(items: Shape) -> dict[str, Shape]:
    either = record({}, branch=items, sum=list_of(lambda value: NUMBERS(pair(value))))

    def node(value: Any) -> Any:
        fields = either(value)
        need(len(fields) == 1, "a node is either a branch or a sum")
        return fields

    return {
        "lower_bound": whole,
        "inequalities": list_of(inequality),
        "parts": list_of(record({"bound": whole, "unit": whole, "tree": list_of(node)})),
    }


def read_repair(document: Any) -> Any:
    of_edges = choice(document, "delete", ["edges", "vertices"]) == "edges"
    items = list_of(written_edge) if of_edges else NAMES
    keys = {
        "format": text,
        "scope": SCOPE,
        "delete": text,
        "deleted": items,
        "rest": inner_certificate,
        **lower_bound_keys(items),
    }
    return record(keys)(document)


def kept_clusters(graph: Instance, vertices: Iterable[int], clusters: Iterable[int]) -> Record:
    """The `clusters` of a sub-instance. One sweep in preorder visits only what is kept."""
    tree = graph.tree
    entries: Record = {}
    around: list[int] = []
    # A cluster has -1 for a vertex, so that it comes before its own vertices.
    for c, v in sorted([(c, -1) for c in clusters] + [(graph.home[v], v) for v in vertices]):
        while around and not tree.contains(around[-1], c):
            around.pop()
        above = tree.names[around[-1]] if around else None
        if v < 0:
            entries[tree.names[c]] = {"parent": above, "vertices": []}
            around.append(c)
        elif above is not None:
            entries[above]["vertices"].append(graph.names[v])
    return entries


def contraction(graph: Instance, within: int, clusters: list[int]) -> Callable[[int], int]:
    """Maps a vertex to its point: itself, `~c` in the listed cluster `c`, or `~ROOT` outside."""
    outermost: list[int] = []  # disjoint ranges in preorder, so no walk up the tree is needed
    for c in sorted(clusters):
        if not outermost or not graph.tree.contains(outermost[-1], c):
            outermost.append(c)

    def point_of(v: int) -> int:
        if not graph.holds(within, v):
            return ~ROOT
        i = bisect_right(outermost, graph.home[v]) - 1
        return ~outermost[i] if i >= 0 and graph.holds(outermost[i], v) else v

    return point_of


class Repair:
    """The rest and the inequalities. An item goes by its vertex, or by its first edge."""

    def __init__(self, graph: Instance, given: bool, of_edges: bool) -> None:
        self.graph, self.given, self.of_edges = graph, given, of_edges
        self.bundled = of_edges and not given  # whether parallel edges are one item
        self.position = {d: i for darts in graph.embedding.rotation for i, d in enumerate(darts)}

    def edge(self, written: tuple[str, str, int | None]) -> int:
        return self.graph.find_dart(*written) // 2

    def member(self, written: Any) -> int:
        """An edge or a vertex, whichever is deleted."""
        return self.edge(written) if self.of_edges else self.graph.vertex(written)

    def ends(self, e: int) -> tuple[int, int]:
        u, v = sorted(self.graph.tail[2 * e : 2 * e + 2])
        return u, v

    def item(self, member: int) -> int:
        return self.graph.between[self.ends(member)][0] // 2 if self.bundled else member

    def weight(self, item: int) -> int:
        return len(self.graph.between[self.ends(item)]) if self.bundled else 1

    def sub_instance(
        self, vertices: set[int], edges: set[int], clusters: Iterable[int], hand_down: bool
    ) -> Instance:
        names, tail = self.graph.names, self.graph.tail
        count: Counter[tuple[int, int]] = Counter()
        number = {}
        for e in sorted(edges):  # parallel edges are stored in the order of their numbers
            count[self.ends(e)] += 1
            number[e] = count[self.ends(e)]
        fields: Record = {"clusters": kept_clusters(self.graph, vertices, clusters)}
        if not self.given:
            fields["vertices"] = [names[v] for v in sorted(vertices)]
            fields["edges"] = [[names[v] for v in self.ends(e)] for e in number]
            return Instance(fields)
        fields["rotation"] = {names[v]: [] for v in sorted(vertices)}
        darts = [d for e in number for d in (2 * e, 2 * e + 1)]
        for d in sorted(darts, key=self.position.__getitem__):
            fields["rotation"][names[tail[d]]].append((names[tail[d ^ 1]], number[d // 2]))
        outer = self.outer_dart(edges) if hand_down else None
        if outer is not None:
            u, v = names[tail[outer]], names[tail[outer ^ 1]]
            backwards = u == v and outer % 2 == 1
            fields["outer_face"] = dict(u=u, v=v, edge=number[outer // 2], reversed=backwards)
        return Instance(fields)

    def outer_dart(self, kept: set[int]) -> int | None:
        """A kept dart that the outer face reaches across the edges that are gone, or None.

        The rotation is planar, so all such darts have one face if the kept edges are connected.
        """
        drawing, tail, start = self.graph.embedding, self.graph.tail, self.graph.outer_dart
        if start is None or not (drawing.connected and drawing.planar):
            return None
        darts = [d for e in kept for d in (2 * e, 2 * e + 1)]
        # Crossing a dart that is gone leads to the next one at its tail. An obstruction has an
        # edge there, so it costs its own size, however many edges are gone.
        near = [d for d in darts if tail[d] == tail[start]]
        if near:
            degree = len(drawing.rotation[tail[start]])
            first = self.position[start]
            return min(near, key=lambda d: (self.position[d] - first) % degree)
        merged = Sets()
        for d, f in enumerate(drawing.face_of):
            if d // 2 not in kept:
                merged.merge(f, drawing.face_of[d ^ 1])
        outer = merged.find(drawing.face_of[start])
        return next((d for d in darts if merged.find(drawing.face_of[d]) == outer), None)

    def check_rest(self, deleted: list[int], certificate: Record) -> None:
        need(certificate["verdict"] == "c-planar", "the verdict is not c-planar")
        graph = self.graph
        vertices, edges = set(range(len(graph.names))), set(range(len(graph.tail) // 2))
        (edges if self.of_edges else vertices).difference_update(deleted)
        edges = {e for e in edges if vertices.issuperset(self.ends(e))}
        clusters = graph.tree.numbers.values()
        rest = self.sub_instance(vertices, edges, clusters, hand_down=True)
        check_version_1(rest, certificate, self.given)

    def check_obstruction(
        self, vertices: set[int], edges: list[int], clusters: list[int], certificate: Record
    ) -> None:
        if self.bundled:
            need(distinct([self.ends(e) for e in edges]), "edges: two have the same ends")
        spanning = len(vertices) == len(self.graph.names)
        with inside("certificate"):
            need(certificate["verdict"] == "not-c-planar", "the verdict is not not-c-planar")
            sub = self.sub_instance(vertices, set(edges), clusters, hand_down=spanning)
            check_version_1(sub, certificate, self.given)

    def excess(self, edges: list[int], clusters: list[int], fields: Record) -> int:
        """The demand of `euler` or `bipartite`: the edges that the contracted graph must lose."""
        need(self.of_edges, "this rule is for deleting edges")
        with inside("within"):
            within = self.graph.tree.number(fields.get("within"))
        point_of = contraction(self.graph, within, clusters)
        pairs = [frozenset(map(point_of, self.ends(e))) for e in edges]
        first: dict[frozenset[int], int] = {}
        for i, both in enumerate(pairs):
            need(len(both) == 2, "edges[{}]: it is a loop in the contracted graph", i)
            j = first.setdefault(both, i)
            need(i == j, "edges[{}]: it is parallel to edges[{}] in the contracted graph", i, j)
        n = len({p for both in pairs for p in both})
        need(n >= 3, "edges: the contracted graph has fewer than three points")
        most = 3 * n - 6
        if fields["rule"] == "bipartite":
            side = set(map(point_of, each("side", fields["side"], self.graph.vertex)))
            for i, (p, q) in enumerate(pairs):
                need((p in side) != (q in side), "edges[{}]: not exactly one end is in side", i)
            most = 2 * n - 4
        need(len(edges) > most, "the demand is {}, which is below 1", len(edges) - most)
        return len(edges) - most

    def inequality(self, fields: Record) -> tuple[list[int], int]:
        """Its items and its demand. No readable file is large enough for the limit on edges."""
        edges = each("edges", fields["edges"], self.edge)
        need(distinct(edges), "edges: one is listed twice")
        clusters = each("clusters", fields["clusters"], self.graph.tree.number)
        need(distinct(clusters), "clusters: one is listed twice")
        vertices = {v for e in edges for v in self.ends(e)}
        items = [self.item(e) for e in edges] if self.of_edges else list(vertices)
        if fields["rule"] != "obstruction":
            return items, self.excess(edges, clusters, fields)
        self.check_obstruction(vertices, edges, clusters, fields["certificate"])
        return items, 1


class Part:
    """Walks a tree in preorder. A leaf costs the size of its inequalities, whatever its depth."""

    def __init__(self, repair: Repair, inequalities: list[tuple[list[int], int]]) -> None:
        self.repair, self.inequalities = repair, inequalities
        self.used: set[int] = set()
        self.above: list[list[int]] = []  # the items of each branch above
        self.level: dict[int, int] = {}  # of each of those items
        # By level, the least weight of each branch whose first subtree this is, and their sum.
        self.lightest: dict[int, int] = {}
        self.total = 0
        self.complete = False

    def check(self, bound: int, unit: int, tree: list[Record]) -> None:
        need(bound >= 1 and unit >= 1, "the bound or the unit is below 1")

        def visit(node: Record) -> None:
            need(not self.complete, "this node is left over")
            if "branch" in node:
                self.descend(each("branch", node["branch"], self.repair.member))
            else:
                value, most = self.value(unit, node["sum"]), unit * (bound - 1)
                need(value > most, "the value {} is not more than {}", value, most)
                self.ascend()

        each("tree", tree, visit)
        need(self.complete, "tree: it lacks a node")

    def descend(self, members: list[int]) -> None:
        items, level = [self.repair.item(member) for member in members], len(self.above)
        need(items, "the branch is empty")
        for item in items:
            need(item not in self.level, "an item is listed twice, here or in a branch above")
            self.level[item] = level
        self.used.update(items)
        self.above.append(items)
        self.lightest[level] = min(map(self.repair.weight, items))
        self.total += self.lightest[level]

    def ascend(self) -> None:
        """Go from a leaf to the next second subtree."""
        while self.above and len(self.above) - 1 not in self.lightest:
            for item in self.above.pop():
                del self.level[item]
        if self.above:
            self.total -= self.lightest.pop(len(self.above) - 1)
        else:
            self.complete = True

    def value(self, unit: int, pairs: list[list[int]]) -> int:
        value, previous = unit * self.total, -1
        load: Counter[int] = Counter()
        for i, multiplier in pairs:
            need(0 <= i < len(self.inequalities), "there is no inequality {}", i)
            need(i > previous, "the inequalities do not rise")
            need(multiplier >= 1, "a multiplier is below 1")
            items, demand = self.inequalities[i]
            value, previous = value + multiplier * demand, i
            for item in items:
                load[item] += multiplier
        self.used.update(load)
        # Terms 3 are counted above as if no item had a load, so correct those where one has.
        least: dict[int, int] = {}
        for item, amount in load.items():
            slack, level = unit * self.repair.weight(item) - amount, self.level.get(item)
            if level is None or level in self.lightest:
                value += min(slack, 0)
            if level in self.lightest:
                least[level] = min(slack, least.get(level, unit * self.lightest[level]))
        return value + sum(max(x, 0) - unit * self.lightest[level] for level, x in least.items())


def check_lower_bound(repair: Repair, proof: Record) -> int:
    inequalities = each("inequalities", proof["inequalities"], repair.inequality)
    used: set[int] = set()

    def check_part(fields: Record) -> int:
        part = Part(repair, inequalities)
        part.check(**fields)
        need(used.isdisjoint(part.used), "an earlier part uses one of its items")
        used.update(part.used)
        return int(fields["bound"])

    bound = sum(each("parts", proof["parts"], check_part))
    need(proof["lower_bound"] == bound, "lower_bound: the parts' bounds add up to {}", bound)
    return bound


def optimality(count: int, bound: int) -> str:
    verdict = "optimal" if count == bound else "not proved optimal"
    return f"the lower bound is {bound}, so this is {verdict}"


def check_repair(graph: Instance, proof: Record, given: bool) -> str:
    need(given == (proof["scope"] == "given-embedding"), "scope: it is not the question's")
    repair = Repair(graph, given, proof["delete"] == "edges")
    deleted = each("deleted", proof["deleted"], repair.member)
    need(distinct(deleted), "deleted: one is listed twice")
    with inside("rest"):
        repair.check_rest(deleted, proof["rest"])
    bound = check_lower_bound(repair, proof)
    one = "edge" if repair.of_edges else "vertex"
    return (
        f"is made c-planar in {'the given' if given else 'some'} embedding by deleting "
        f"{len(deleted)} {one if len(deleted) == 1 else proof['delete']}; "
        f"{optimality(len(deleted), bound)}"
    )


# ---- Planarization proofs ----

PLANARIZATION = record(
    {
        "format": text,
        "crossings": list_of(record({"name": text}, cluster=optional_text)),
        "routes": list_of(record({"edge": written_edge, "through": NAMES})),
        "certificate": inner_certificate,
        **lower_bound_keys(list_of(written_edge)),
    }
)


class Planarization:
    """The crossings and the routes. The numbers are the conditions'."""

    def __init__(self, graph: Instance) -> None:
        self.graph = graph
        self.home: dict[str, int] = {}  # of each crossing
        self.passing: dict[str, list[int]] = {}  # the edges whose routes list each crossing
        self.routes: dict[int, list[str]] = {}  # the points of each edge, in the listed order

    def add_crossing(self, fields: Record) -> None:
        name = fields["name"]
        need(name not in self.graph.numbers, "{!r} is the name of a vertex", name)  # 1
        need(name not in self.home, "{!r} is the name of an earlier crossing", name)
        self.home[name], self.passing[name] = self.graph.tree.number(fields.get("cluster")), []

    def add_route(self, fields: Record) -> None:
        graph, through = self.graph, fields["through"]
        with inside("edge"):
            d = graph.find_dart(*fields["edge"])
        need(d // 2 not in self.routes, "the edge has an earlier route")  # 2
        need(through, "the route has no crossing")
        for name in through:
            need(name in self.home, "unknown crossing {!r}", name)
            self.passing[name].append(d // 2)
        need(distinct(through), "the route lists a crossing twice")  # 3
        u, v = graph.tail[d], graph.tail[d ^ 1]
        homes = [graph.home[u], *(self.home[name] for name in through), graph.home[v]]
        length = sum(map(graph.tree.distance, homes, homes[1:]))
        direct = graph.tree.distance(homes[0], homes[-1])
        need(length == direct, "the route crosses {} outlines, not {}", length, direct)  # 4
        self.routes[d // 2] = [graph.names[u], *through, graph.names[v]]

    def check_passed_twice(self, name: str) -> None:  # 3
        count = len(self.passing[name])
        need(count == 2, "{!r} must be on 2 routes, not {}", name, count)

    def planarized(self) -> tuple[Instance, list[int]]:
        """The planarized instance, and for each of its edges the one that it is a part of."""
        graph, names = self.graph, self.graph.names
        clusters = kept_clusters(graph, range(len(names)), graph.tree.numbers.values())
        for name, c in self.home.items():
            if c != ROOT:
                clusters[graph.tree.names[c]]["vertices"].append(name)
        # Parallel edges are stored in the order of their numbers, in both instances.
        origin = [e for e in range(len(graph.tail) // 2) if e not in self.routes]
        edges = [(names[graph.tail[2 * e]], names[graph.tail[2 * e + 1]]) for e in origin]
        for e, points in self.routes.items():
            edges += zip(points, points[1:])
            origin += [e] * (len(points) - 1)
        fields = {"vertices": [*names, *self.home], "edges": edges, "clusters": clusters}
        return Instance(fields), origin

    def check_certificate(self, certificate: Record) -> None:
        need(certificate["verdict"] == "c-planar", "the verdict is not c-planar")  # 5
        planarized, origin = self.planarized()
        drawing = check_saturation(planarized, certificate, given=False)
        for name in self.home:  # 6: there are two pieces of each route, and saturating edges
            darts = drawing.rotation[planarized.vertex(name)]
            around = [origin[d // 2] for d in darts if d // 2 < len(origin)]
            need(around[0] == around[2], "the routes do not alternate at {!r}", name)


def check_planarization(graph: Instance, proof: Record, given: bool) -> str:
    need(not given, "a planarization is for any embedding, not the given one")
    planarization = Planarization(graph)
    each("crossings", proof["crossings"], planarization.add_crossing)
    each("routes", proof["routes"], planarization.add_route)
    each("crossings", planarization.home, planarization.check_passed_twice)
    with inside("certificate"):
        planarization.check_certificate(proof["certificate"])
    bound = check_lower_bound(Repair(graph, given=False, of_edges=True), proof)  # 7
    count = len(proof["crossings"])
    noun = "crossing" if count == 1 else "crossings"
    return f"can be drawn with {count} {noun}; {optimality(count, bound)}"


# For each `format`: its shape, and its check, which returns what it has proved of the graph.
FORMATS: dict[str, tuple[Shape, Callable[[Instance, Record, bool], str]]] = {
    "cplanar-certificate/1": (read_version_1, check_version_1),
    "cplanar-repair/1": (read_repair, check_repair),
    "cplanar-planarization/1": (PLANARIZATION, check_planarization),
}


def printable(message: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message)


def judge(
    instance: bytes | str,
    certificate: bytes | str,
    embedding: str | None = None,
    names: tuple[str, str] = ("instance", "certificate"),
) -> tuple[int, str]:
    """The exit status and the message. `embedding` is "given", "any" or None for the default."""
    status, file = UNREADABLE, names[0]
    try:
        need(embedding in (None, "given", "any"), "unknown embedding {!r}", embedding)
        graph = Instance(INSTANCE(parse(decode(instance))))
        need(graph.embedded or embedding != "given", "there is no rotation; use --embedding any")
        file = names[1]
        document = parse(decode(certificate))
        shape, check = FORMATS[choice(document, "format", FORMATS)]
        proof = shape(document)
        status = INVALID
        by_default = graph.embedded and check is not check_planarization
        claim = check(graph, proof, embedding == "given" if embedding else by_default)
    except Fault as fault:
        steps = (step if step[0] in ".[" else f".{step}" for step in reversed(fault.place))
        place = "".join(steps).removeprefix(".")
        message = ": ".join(part for part in (file, place, str(fault)) if part)
        return UNREADABLE if isinstance(fault, Limit) else status, printable(message)
    return VALID, f"the graph {claim}"


class Arguments(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(UNREADABLE, f"{self.prog}: {printable(message)}\n")


def main() -> int:
    parser = Arguments(prog="cplanar-recheck", description=__doc__, allow_abbrev=False)
    parser.add_argument("instance", metavar="INSTANCE.json", help="- is standard input")
    parser.add_argument("certificate", metavar="PROOF.json", help="likewise")
    parser.add_argument(
        "--embedding",
        choices=["given", "any"],
        help="the question: the instance's rotation (default if it has one), or any",
    )
    arguments = parser.parse_args()

    def read(name: str) -> bytes:
        try:
            with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
                return file.read()
        except OSError as error:
            parser.error(f"{name}: {error.strerror}")

    gc.disable()  # the data has no cycles, and looking for them is slow on large inputs
    names = arguments.instance, arguments.certificate
    try:
        status, message = judge(read(names[0]), read(names[1]), arguments.embedding, names)
    except MemoryError:
        status, message = UNREADABLE, f"{names[1]}: out of memory, so there is no verdict"
    except KeyboardInterrupt:
        return 130
    if status == UNREADABLE:
        parser.error(message)
    line = f"{'valid' if status == VALID else 'invalid'}: {message}\n"
    with suppress(OSError):  # if nobody listens, the status still tells
        os.write(1, line.encode())
    return status


if __name__ == "__main__":
    sys.exit(main())
