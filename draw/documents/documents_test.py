"""What `cplanar layout` writes, as Graphviz and other readers see it."""

import json
import subprocess
from xml.etree import ElementTree

import pytest
from programs import run, write

RICH = r"""
digraph "a name" {
  compound=true; rankdir=LR; ratio=fill; size="9,9"; layout=dot; label="Title"; mine="x \"y\""
  node [shape=box, color=navy]; edge [penwidth=2]
  subgraph cluster_a {
    label="First"; style=filled; fillcolor=azure
    a [shape=ellipse, xlabel=aside]; "b c" [shape=record, label="<p> one|two"]
    subgraph cluster_inner { d [shape=diamond] }
  }
  subgraph plain { cluster=true; label=Second; e [label=<<b>bold</b> &amp; more>] }
  subgraph cluster_empty { label=Empty }
  subgraph cluster_rival { a; f [label=""] }
  a -> "b c":p [label=go, headlabel=1, taillabel=2]
  "b c" -> d [dir=both, arrowtail=odiamond]; d -> d [label=again]
  d -> e [lhead=plain]; a -> f; a -> f [color=red]; e -> a [style=invis]
}
"""
GEOMETRY = {"pos", "bb", "lp", "xlp", "head_lp", "tail_lp", "rects", "lwidth", "lheight"}


def graphviz(*words, text):
    done = subprocess.run(words, input=text, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def laid_out(text, to, name="in.gv", *options):
    done = run("layout", write(name, text), "--to", to, "--effort", "1", *options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def rendered(text, name="in.gv", *options):
    return json.loads(
        graphviz("neato", "-n2", "-Tjson0", text=laid_out(text, "dot", name, *options))
    )


def by_name(document):
    return {item["name"]: item for item in document["objects"]}


def numbers(text):
    return [float(word) for word in text.split(",") if word not in "se"]


def test_dot_keeps_every_attribute_and_size():
    ours = rendered(RICH)
    theirs = json.loads(
        graphviz("dot", "-Tjson0", text=RICH.replace("subgraph cluster_rival { a;", "{"))
    )

    def own(item):
        return {k: v for k, v in item.items() if isinstance(v, str) and k not in GEOMETRY}

    assert own(ours).items() >= {**own(theirs), "layout": "nop2"}.items()
    for name in ("a", "b c", "d", "e", "f"):
        assert own(by_name(ours)[name]) == own(by_name(theirs)[name])
    assert by_name(ours)["cluster_a"]["fillcolor"] == "azure"
    assert by_name(ours)["cluster_inner"]["label"] == "First"
    renamed = json.loads(json.dumps(theirs["edges"]).replace('"plain"', '"cluster_plain"'))
    assert [own(edge) for edge in ours["edges"]] == [own(edge) for edge in renamed]


def test_neato_draws_the_positions_as_they_stand():
    document = rendered(RICH)
    items = by_name(document)
    elk = json.loads(laid_out(RICH, "elk"))
    frame = next(child for child in elk["children"] if child["id"] == "cluster_a")
    left, _, right, _ = numbers(items["cluster_a"]["bb"])
    assert right - left == pytest.approx(frame["width"], abs=0.1)
    assert "bb" in items["cluster_empty"]
    assert len(items["cluster_rival"]["nodes"]) == 1
    assert numbers(items["b c"]["pos"])[0] < numbers(items["d"]["pos"])[0]
    for edge in document["edges"]:
        points = [numbers(word) for word in edge["pos"].split() if word[0] not in "se"]
        assert all(p[0] == q[0] or p[1] == q[1] for p, q in zip(points, points[1:]))
    x, y = numbers(next(e for e in document["edges"] if "lhead" in e)["pos"].split()[0])
    x0, y0, x1, y1 = numbers(items["cluster_plain"]["bb"])
    assert min(abs(x - x0), abs(x - x1), abs(y - y0), abs(y - y1)) < 0.1


def test_edges_reach_the_outline_of_a_shape():
    document = rendered("digraph { {a b c d e f} -> z }")
    z = by_name(document)["z"]
    cx, cy = numbers(z["pos"])
    for edge in document["edges"]:
        x, y = numbers(edge["pos"].split()[0])
        reach = ((x - cx) / 36 / float(z["width"])) ** 2 + ((y - cy) / 36 / float(z["height"])) ** 2
        assert reach == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize(
    "text",
    [RICH, "graph { a -- b -- c -- a; subgraph clusterX { c } a -- clusterX }"],
    ids=["rich", "fdp"],
)
def test_svg_is_what_neato_draws(text):
    def shapes(svg):
        drawn = ElementTree.fromstring(svg).iter()
        return sorted(
            (e.tag, sorted(e.items()), (e.text or "").strip())
            for e in drawn
            if "title" not in e.tag
        )

    theirs = graphviz("neato", "-n2", "-Tsvg", text=laid_out(text, "dot"))
    assert shapes(laid_out(text, "svg")) == shapes(theirs)


def test_a_layout_can_be_laid_out_again():
    once = laid_out("digraph { subgraph cluster_a { label=A; a } a -> b [label=x] }", "dot")
    assert laid_out(once, "dot", "again.gv") == once


def test_text_stays_text():
    markup = r"\"><script>alert(1)</script><g a=\"&nbsp;" + "\x01"
    keys = ("label", "fontname", "tooltip", "id", "class", "target", "color", "comment")
    attributes = ", ".join(f'{key}="{markup}"' for key in keys)
    dot = f"""digraph "{markup}" {{ stylesheet="{markup}"
        "{markup}" [{attributes}, URL=" javascript:alert(1)"]; b [URL="page.html?a&b"] }}"""
    native = json.dumps({"edges": [[markup, "b"]], "clusters": {markup + "c": ["b"]}})
    for svg in (laid_out(dot, "svg"), laid_out(native, "svg", "in.json")):
        root = ElementTree.fromstring(svg)
        assert not [e for e in root.iter() if e.tag.endswith("script")]
        assert "<script>alert(1)</script>" in "".join(root.itertext())
        assert "javascript" not in svg
    assert "page.html?a&amp;b" in laid_out(dot, "svg")


def test_latin1_becomes_utf8():
    assert "é" in laid_out(b'digraph { charset=latin1; "\xe9" }', "svg")


ELK = {
    "id": "root",
    "mine": {"list": [1, 2.5, None, True, "7"], "empty": {}},
    "layoutOptions": {"elk.direction": "DOWN"},
    "children": [
        {"id": "a", "width": 30, "height": 20.5, "ports": [{"id": "p", "width": 4, "height": 4}]},
        {
            "id": "box",
            "labels": [{"text": "Box", "width": 40, "height": 12, "style": "bold"}],
            "ports": [{"id": "in"}],
            "children": [
                {"id": 7, "labels": [{"text": "seven"}]},
                {"id": "c", "width": 9, "height": 9},
            ],
            "edges": [
                {"id": "i1", "sources": ["in"], "targets": [7]},
                {"id": "i2", "sources": ["in"], "targets": ["c"]},
            ],
        },
    ],
    "edges": [{"id": "e", "sources": ["p"], "targets": ["in"], "labels": [{"text": "x"}], "n": 1}],
}


def holds(whole, part):
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part and type(whole) is type(part)


def test_elk_keeps_its_fields_and_counts_from_containers():
    out = json.loads(laid_out(json.dumps(ELK), "elk", "in.json"))
    assert holds(out, ELK)
    a, box = out["children"]
    assert a["y"] < box["y"]
    assert all(0 < c["x"] < box["width"] - c["width"] for c in box["children"])
    outer = out["edges"][0]["sections"][0]
    port = a["ports"][0]
    centre = {key: a[key] + port[key] + 2 for key in "xy"}
    assert outer["startPoint"] == pytest.approx(centre)
    inner = box["edges"][0]["sections"][0]["startPoint"]
    assert outer["endPoint"] == pytest.approx({key: box[key] + inner[key] for key in "xy"})
    assert box["edges"][0]["container"] == "box"


def test_other_input_gets_the_default_style():
    text = "edges: [[a, 'b\\N']]\nclusters: {west: [a]}"
    assert "b\\N" in graphviz("neato", "-n2", "-Tsvg", text=laid_out(text, "dot", "in.yaml"))
    assert by_name(rendered(text, "in.yaml"))["cluster_1"]["label"] == "west"
    assert run("solve", write("back.json", laid_out(text, "elk", "in.yaml"))).returncode == 0
    teams = rendered(
        "graph { subgraph cluster_x { a [team=red] } a -- b }", "in.gv", "--cluster-by", "team"
    )
    assert [item["label"] for item in teams["objects"] if "bb" in item and "nodes" in item][
        -1
    ] == "red"


def test_the_command_reports_and_refuses():
    path = write("k33.gv", "digraph { {a b c} -> {x y z} }")
    report = json.loads(run("layout", path, "-o", "out.svg", "--json", "--direction", "LR").stdout)
    assert (report["crossings"], report["lower_bound"]) == (1, 1)
    assert {"bends", "width", "height"} <= report.keys()
    assert run("layout", path, "-o", "out.gv").stdout.startswith("1 crossing (optimal), ")
    for words, cause in [
        (("-o", "out.png"), "neato -n2"),
        (("--json",), "standard output"),
        (("--direction", "sideways"), "'sideways'"),
        (("--embedding", "given"), "cannot be kept"),
    ]:
        done = run("layout", path, *words)
        assert done.returncode == 2 and cause in done.stderr
    huge = run(
        "layout", write("huge.json", '{"children": [{"id": "a", "width": 1e300, "height": 1}]}')
    )
    assert huge.returncode == 2 and "huge.json: the vertex 'a'" in huge.stderr
