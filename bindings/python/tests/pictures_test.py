import json
from pathlib import Path
from xml.etree import ElementTree

import cplanar
import networkx as nx
import pytest


def texts(picture):
    return "".join(ElementTree.fromstring(picture._repr_svg_()).itertext())


@pytest.mark.parametrize("make", [cplanar.draw, cplanar.layout])
def test_text_stays_text(make):
    graph = nx.DiGraph([(1, "1"), ("1", "<b>&")])
    graph.nodes[1]["label"] = "</svg>"
    shown = texts(make(graph, {"<c>": [1, "1"]}))
    assert all(text in shown for text in ("</svg>", "<b>&", "<c>"))


def test_a_no_shows_the_obstruction_or_the_crossings():
    graph = nx.complete_graph("abcde")
    assert "K5" in texts(cplanar.draw(graph))
    assert "1 crossing" in texts(cplanar.draw(graph, crossings=True))


def test_the_geometry_fits_together():
    graph = nx.MultiDiGraph([("a", "b"), ("a", "b"), ("b", "c")])
    diagram = cplanar.layout(graph, {"top": ["a", "b"]}, direction="down")
    assert diagram.pos["a"][1] > diagram.pos["c"][1]
    frame = diagram.frames["top"]
    for node, (x, y) in diagram.pos.items():
        is_inside = 0 < x - frame.x < frame.width and 0 < y - frame.y < frame.height
        assert is_inside == (node != "c")
    assert [edge for edge, _ in diagram.routes] == list(graph.edges)
    for (u, v, _), points in diagram.routes:
        for node, (x, y) in ((u, points[0]), (v, points[-1])):
            box = diagram.boxes[node]
            assert -0.01 < x - box.x < box.width + 0.01
            assert -0.01 < y - box.y < box.height + 0.01
    diagram.save("d.json")
    assert json.loads(Path("d.json").read_text())["width"] == pytest.approx(diagram.width)
    with pytest.raises(cplanar.InputError, match="layout writes"):
        diagram.save("d.png")


def test_dot_keeps_its_style(run):
    Path("g.gv").write_text('digraph G { a [shape=diamond, color="#123456"]; a -> b }')
    assert cplanar.layout("g.gv").svg == run("cplanar", "layout", "g.gv").stdout


def test_the_empty_graph():
    assert cplanar.layout([]).pos == {}
    assert cplanar.explain(nx.Graph()) is None
