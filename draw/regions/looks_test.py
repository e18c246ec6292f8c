"""`cplanar draw` shows a diagram's parts as its file does."""

import math
import re
from xml.etree import ElementTree

import pytest
from programs import run, write


def drawn(name, text):
    done = run("draw", write(name, text))
    assert done.returncode == 0, done.stderr
    return ElementTree.fromstring(done.stdout)


def of_class(root, kind):
    return [e for e in root.iter() if kind in e.get("class", "").split()]


def points(path):
    """Along it, closely."""
    found = []
    for command, words in re.findall(r"([MLQ])([^MLQZ]*)", path.get("d")):
        values = [float(word) for word in words.split()]
        to = complex(*values[-2:])
        start = found[-1] if found else to
        control = complex(*values[:2]) if command == "Q" else (start + to) / 2
        shares = (i / 100 for i in range(101))
        found += [(1 - t) ** 2 * start + 2 * t * (1 - t) * control + t * t * to for t in shares]
    return found


@pytest.mark.parametrize("source, ends", [("out", 1), ("in", 1), ("g", 2)])
def test_edges_end_on_outlines(source, ends):
    root = drawn(
        "in.graphml",
        f"""<graphml><graph><node id="out"/><node id="g"><graph><node id="in"/></graph></node>
        <edge source="{source}" target="g"/></graph></graphml>""",
    )
    assert len(of_class(root, "vertex")) == 2
    outline = points(of_class(root, "region")[0])
    line = points(of_class(root, "edge")[0])
    gaps = [min(abs(p - q) for q in outline) for p in (line[0], line[-1], line[len(line) // 2])]
    assert sum(gap < 1 for gap in gaps) == ends


@pytest.mark.parametrize(
    "name, text, arrows",
    [
        ("in.gv", "digraph { a -> b [label=go] }", 1),
        ("in.gv", "graph { a -- b [label=go, dir=both] }", 2),
        ("in.gv", "digraph { a -> b [label=go, arrowhead=none] }", 0),
        (
            "in.gml",
            'graph [directed 1 node [id 1] node [id 2] edge [source 1 target 2 label "go"]]',
            1,
        ),
        (
            "in.graphml",
            """<graphml><key id="k" attr.name="label"/><graph edgedefault="directed"><node id="a"/>
            <edge source="a" target="a"><data key="k">go</data></edge></graph></graphml>""",
            1,
        ),
        (
            "in.json",
            '{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1, "label": "go"}]}',
            0,
        ),
    ],
)
def test_arrows_and_edge_labels(name, text, arrows):
    root = drawn(name, text)
    assert len(of_class(root, "arrow")) == arrows
    assert [e.text for e in of_class(root, "edge-label")] == ["go"]


def test_an_arrow_points_at_the_head():
    root = drawn("in.gv", "digraph { a -> b }")
    head = next(e for e in of_class(root, "vertex") if e.get("data-vertex") == "b")
    tip = points(of_class(root, "arrow")[0])[0]
    way = abs(tip - complex(float(head.get("cx")), float(head.get("cy"))))
    assert math.isclose(way, float(head.get("r")), abs_tol=0.1)


@pytest.mark.parametrize("pattern", ["{}" + "x" * 80, "x" * 80 + "{}", "x" * 40 + "{}" + "x" * 40])
def test_long_labels_can_be_told_apart(pattern):
    root = drawn("in.gv", f"graph {{ {pattern.format('a')} -- {pattern.format('b')} }}")
    assert len({e.text for e in of_class(root, "vertex-label")}) == 2


def test_what_is_hidden_or_blank_is_not_shown():
    root = drawn(
        "in.gv",
        """digraph {
        subgraph cluster_secret { style=invis; secret1 [label=""]; secret2 [style=invis] }
        subgraph cluster_secret3 { out } secret1 -> out; out -> secret2 [style=invis] }""",
    )
    assert "secret" not in "".join(root.itertext())
    assert [len(of_class(root, kind)) for kind in ("vertex", "edge", "region")] == [2, 1, 1]


def test_an_obstruction_shows_its_hidden_edges_and_no_fragments():
    root = drawn(
        "in.gv", "graph { {a b} -- {x y z}; c -- {x y}; c -- z [style=invis]; p -- q; a -- r }"
    )
    assert len(of_class(root, "edge")) == 10
    assert "A further 1 edge is not shown" in " ".join(
        t.strip() for t in root.itertext() if t.strip()
    )
