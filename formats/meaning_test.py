"""A file means what the tool that defines its format means by it, or it is refused."""

import json
import struct

import pytest
from programs import CORPUS, as_read, members, records, run, write

FILES = CORPUS / "files"
DRAWING = ("--embedding", "drawing")


def graphml(body, keys="", head=""):
    return write(
        "g.graphml",
        f"{head}<graphml xmlns='http://graphml.graphdrawing.org/xmlns'"
        " xmlns:y='http://www.yworks.com/xml/graphml'"
        " xmlns:x='http://www.yworks.com/xml/yfiles-common/markup/3.0'>"
        f"{keys}<graph>{body}</graph></graphml>",
    )


@pytest.mark.parametrize(
    ("name", "options", "status"),
    [
        ("node-named-like-cluster.dot", (), 0),
        ("dot-xy-beats-pos.dot", DRAWING, 0),
        ("dot-ogdf-polyline.dot", DRAWING, 1),
        ("graphml-two-prefixes.graphml", (), 1),
        ("gml-nan.gml", ("--cluster-by", "team"), 0),
        ("graphml-yfiles-folding.graphml", DRAWING, 0),
        ("graphml-yfiles-ports.graphml", DRAWING, 0),
        ("yaml-nbsp-escape.yaml", (), 0),
        ("invisible-edge.dot", (), 1),
        ("invisible-edge.dot", ("--ignore-invisible",), 0),
    ],
)
def test_verdicts(name, options, status):
    assert run("solve", FILES / name, "-o", "c.json", *options).returncode == status
    assert run(FILES / name, "c.json", *options, program="cplanar-check").returncode == 0


@pytest.mark.parametrize("vertices", [20_000, 20_001, 70_000])
@pytest.mark.parametrize(("outer_edge", "status"), [(1, 0), (2, 1)])
def test_the_outer_face_is_the_same_at_every_size(vertices, outer_edge, status):
    path = [f"p{i}" for i in range(vertices - 2)]
    rotation = {"p0": ["b", "p1"], "a": ["b", "b"], "b": ["a", "a", "p0"]}
    rotation.update({path[i]: [path[i - 1], *path[i + 1 : i + 2]] for i in range(1, len(path))})
    outer = {"u": "a", "v": "b", "edge": outer_edge}
    instance = {"rotation": rotation, "clusters": {"C": ["a", "b"]}, "outer_face": outer}
    write("i.json", json.dumps(instance))
    assert run("solve", "i.json", "-o", "c.json").returncode == status
    assert run("i.json", "c.json", program="cplanar-check").returncode == 0
    assert records(run("batch", "i.json").stdout)[0]["verdict"] == "not-" * status + "c-planar"


# ---- DOT ----


@pytest.mark.parametrize(
    ("rest", "is_vertex", "warns"),
    [
        ("b -- cluster_x", False, True),
        ("layout=fdp; cluster_x; b -- cluster_x", False, False),
        ("layout=dot; b -- cluster_x", True, False),
        ("cluster_x [shape=box]; b -- cluster_x", True, False),
        ("subgraph cluster_x { a -- cluster_x }", True, False),
    ],
)
def test_a_node_with_the_name_of_a_cluster(rest, is_vertex, warns):
    path = write("g.dot", f"graph {{ subgraph cluster_x {{ a }} {rest} }}")
    assert ("cluster_x" in as_read(path)["vertices"]) == is_vertex
    assert ("as in fdp" in run("info", path).stderr) == warns


@pytest.mark.parametrize(
    ("pos", "bends"),
    [
        ("5,5", [[5, 5]]),
        ("2,5 8,5", [[2, 5], [8, 5]]),
        ("1,1 2,5 5,6 8,5 9,1", [[1, 1], [2, 5], [5, 6], [8, 5], [9, 1]]),
        ("1.0,1.0 2.0,5.0 8.0,5.0 9.000000,1.000000 ", [[1, 1], [2, 5], [8, 5], [9, 1]]),
    ],
)
def test_a_pos_that_is_no_spline_lists_bends(pos, bends):
    path = write("g.dot", f'graph {{ a [pos="0,0"] b [pos="10,0"] a -- b [pos="{pos}"] }}')
    assert as_read(path)["bends"][0]["points"] == bends


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ((FILES / "dot-charset-big.dot").read_bytes(), ["big", "cafés"]),
        (b'graph { /* charset=big5 */ a [charset=big5] "\xa4\xa4" }', ["a", "¤¤"]),
        (b'graph { { charset=big5 } label="charset big5" "\xa4\xa4" }', ["¤¤"]),
        (b'graph { "\xa4\xa4" graph [a=b, "charset" = "Big-5"] }', ["中"]),
        (b'graph { charset=big5 "\xb3\x5c" }', ["許"]),
        (b'graph { charset=l1 "\xc3\xa9" }', ["Ã©"]),
    ],
)
def test_the_charset_is_the_attribute_of_the_graph(text, names):
    assert as_read(write("g.dot", text))["vertices"] == names


def test_joined_strings_are_one_name():
    assert as_read(FILES / "dot-concat-percent.dot")["vertices"] == ["a%b", "c", "d"]
    text = 'graph { "%a" -- "" + "%a" -- "\\\n%a" -- <%a> -- "%" /* */ + "a" -- "\x010" }'
    assert as_read(write("g.dot", text))["vertices"] == ["%a", "\x010"]


@pytest.mark.parametrize("size", [799, 800, 801, 20_000])
def test_a_long_name_is_one_name_however_it_is_cut(size):
    name = "x" * size
    text = f'graph {{ "{name}" -- "{name[:400]}" + "{name[400:]}" -- <{name}> }}'
    assert as_read(write("g.dot", text))["vertices"] == [name]


@pytest.mark.parametrize("others", [38, 39, 40, 500])
def test_attributes_count_after_many_others(others):
    many = "".join(f"k{i}=1 " for i in range(others))
    path = write("g.dot", f'graph {{ a [{many}] a [team=t label=A pos="1,2"] a -- a }}')
    instance = as_read(path, "--cluster-by", "team")
    assert members(instance) == {"t": ["a"]}
    assert (instance["labels"]["vertices"], instance["positions"]) == ({"a": "A"}, {"a": [1, 2]})


def test_the_cluster_flag_is_read_as_dot_reads_it():
    assert list(as_read(FILES / "dot-cluster-bool.dot")["clusters"]) == ["CLUSTER_x", "t", "u"]


def test_invisible_edges_count_unless_they_are_left_out():
    assert "invisible edge 'c' -- 'z' counts" in run("solve", FILES / "invisible-edge.dot").stderr
    hidden = "<y:PolyLineEdge><y:LineStyle hasColor='false'/></y:PolyLineEdge>"
    for path in [
        write("g.dot", 'graph { a -- b; edge [style="bold, invis"] a -- a }'),
        write("h.dot", "graph { a -- b [style=visible]; a -- a [color=transparent] }"),
        write(
            "g.gml",
            'graph [ node [ id "a" ] node [ id "b" ] edge [ source "a" target "b" ]'
            ' edge [ source "a" target "a" graphics [ visible 0 ] ] ]',
        ),
        graphml(
            "<node id='a'/><node id='b'/><edge source='a' target='b'/>"
            f"<edge source='a' target='a'><data key='e'>{hidden}</data></edge>"
        ),
    ]:
        assert len(as_read(path)["edges"]) == 2
        assert as_read(path, "--ignore-invisible")["edges"] == [["a", "b"]]


# ---- Values of attributes ----


@pytest.mark.parametrize("missing", ["NAN", "nan", "-NaN", "NA", "1.#QNAN", "-nan(ind)", "None"])
def test_a_missing_number_is_no_value(missing):
    values = {"a": missing, "b": missing, "c": "4"}
    gml = "".join(f'node [ id "{v}" t {t} ]' for v, t in values.items())
    dot = "".join(f'{v} [t="{t}"]' for v, t in values.items())
    xml = "".join(f"<node id='{v}'><data key='t'>{t}</data></node>" for v, t in values.items())
    for path in [
        write("g.gml", f"graph [ {gml} ]"),
        write("g.dot", f"graph {{ {dot} }}"),
        graphml(xml, "<key id='t' attr.type='double'><default>7</default></key>"),
    ]:
        assert members(as_read(path, "--cluster-by", "t")) == {"4": ["c"]}


def test_words_stay_words_and_equal_numbers_are_one_value():
    def clusters(name, text):
        return members(as_read(write(name, text), "--cluster-by", "t"))

    assert clusters("g.gml", 'graph [ node [ id 1 t "nan" ] ]') == {"nan": ["1"]}
    assert clusters("g.dot", "graph { a [t=NA] b [t=EU] }") == {"NA": ["a"], "EU": ["b"]}
    assert "'NA' is taken for the name" in run("info", "g.dot", "--cluster-by", "t").stderr
    assert clusters("g.dot", "graph { a [t=1.1] b [t=1.10] }") == {"1.1": ["a"], "1.10": ["b"]}
    numbers = 'graph [ node [ id 1 t 4.0 ] node [ id 2 t 4 ] node [ id 3 t "04" ] ]'
    assert clusters("g.gml", numbers) == {"4.0": ["1", "2"], "04": ["3"]}


def test_a_clusters_file_goes_by_names_or_by_labels():
    command = ("solve", FILES / "gml-networkx-ids.gml", "--clusters")
    ring = FILES / "gml-networkx-ids.clusters.yaml"
    by_name = run(*command, ring)
    assert by_name.returncode == 0
    assert "also the label of '0'; --match-labels" in by_name.stderr
    by_label = run(*command, ring, "--match-labels")
    assert (by_label.returncode, by_label.stderr) == (1, "")
    assert "but the label of '4'" in run(*command, write("c.yaml", "c: [5]")).stderr
    twice = ("info", FILES / "write-gml-duplicate-label.dot", "--match-labels", "--clusters")
    assert "c.yaml:1:5: 'DB' is the label of both" in run(*twice, write("c.yaml", "c: [DB]")).stderr


def test_a_bend_that_is_no_number_is_not_dropped():
    line = "graphics [ Line [ point [ x NAN y 1 ] ] ]"
    gml = f"graph [ node [ id 1 x 0 y 0 ] node [ id 2 x 1 y 0 ] edge [ source 1 target 2 {line} ] ]"
    dot = 'graph { a [pos="0,0"] b [pos="9,0"] a -- b [pos="1,1 nan,2"] }'
    for path in write("g.gml", gml), write("g.dot", dot):
        assert run("solve", path).returncode == 0
        assert "coordinates are not numbers" in run("solve", path, *DRAWING).stderr


# ---- GraphML ----


def test_elements_count_by_their_namespace():
    path = graphml("<node id='a'/><node xmlns='other' id='b'/>")
    assert as_read(path)["vertices"] == ["a"]
    assert "'other' is not GraphML's namespace" in run("info", path).stderr
    assert "unbound prefix" in run("info", graphml("<q:node id='a'/>")).stderr


def test_an_undeclared_entity_is_refused_wherever_it_stands():
    done = run("solve", FILES / "graphml-skipped-entity.graphml", "--cluster-by", "k")
    assert done.returncode == 2
    assert ":2: the entity '&uuml;' is not declared" in done.stderr
    head = "<?xml version='1.0'\nstandalone='no'?><!DOCTYPE graphml SYSTEM 'g' [<!ENTITY e '&x;'>]>"
    for name in "a&amp;&x;", "&e;":
        assert (
            ":2: the entity '&x;'" in run("info", graphml(f"<node id='{name}'/>", "", head)).stderr
        )


@pytest.mark.parametrize(("active", "label", "centre"), [(0, "open", 5), (1, "closed", 105)])
def test_only_the_active_realizer_counts(active, label, centre):
    views = "".join(
        f"<y:GroupNode><y:Geometry x='{x}' y='-5' width='10' height='10'/>"
        f"<y:NodeLabel>{text}</y:NodeLabel></y:GroupNode>"
        for x, text in [(0, "open"), (100, "closed")]
    )
    data = f"<y:ProxyShapeNode><y:Realizers active='{active}'>{views}</y:Realizers>"
    others = "<data key='x'>7</data><data key='y'>7</data><data key='label'>other</data>"
    node = f"<node id='a'><data key='g'>{data}</y:ProxyShapeNode></data>{others}</node>"
    instance = as_read(graphml(node))
    assert instance["labels"]["vertices"] == {"a": label}
    assert instance["positions"] == {"a": [centre, 0]}


def test_yfiles_bends_and_ports():
    folding = as_read(FILES / "graphml-yfiles-folding.graphml")
    assert folding["bends"][0]["points"] == [[15, -100], [215, -100]]

    def with_port(location):
        box = "<data key='NodeGeometry'><y:RectD X='{}' Y='0' Width='20' Height='20'/></data>"
        shared = "<y:FreeNodePortLocationModelParameter x:Key='1' Ratio='1,0'/>"
        return graphml(
            f"<node id='a'>{box.format(0)}<port name='p'><data key='PortLocationParameter'>"
            f"{location}</data></port></node><node id='b'>{box.format(100)}</node>"
            "<edge source='a' sourceport='p' target='b'/>",
            f"<data key='s'><y:SharedData>{shared}</y:SharedData></data>",
        )

    for top_right in [
        "<y:GraphMLReference ResourceKey='1'/>",
        "<y:FreeNodePortLocationModelParameter Ratio='0,0' Offset='20,0'/>",
        "<x:Static Member='y:FreeNodePortLocationModel.NodeTopRightAnchored'/>",
    ]:
        [bend] = as_read(with_port(top_right))["bends"][0]["points"]
        assert bend == pytest.approx([20.5, 0], abs=0.1)
    unknown = with_port("<y:BendAnchoredParameter/>")
    assert "the port 'p' has a location" in run("solve", unknown, *DRAWING).stderr


# ---- planar_code ----


def wide_path(n, order):
    lists = [[w for w in (v - 1, v + 1) if 1 <= w <= n] + [0] for v in range(1, n + 1)]
    entries = [n, *(w for neighbours in lists for w in neighbours)]
    return b"\0" + struct.pack(f"{order}{len(entries)}H", *entries)


def sizes(path):
    return [record.get("vertices") for record in records(run("batch", path, "--stats").stdout)]


def test_the_byte_order_must_fit_the_whole_stream():
    assert sizes(FILES / "pc-256-leaf.pc") == [256]
    for order in "<>":
        graphs = b"".join(wide_path(n, order) for n in (256, 512, 257, 3))
        assert sizes(write("g.pc", b">>planar_code<<" + graphs)) == [256, 512, 257, 3]
    for broken in wide_path(256, ">") + wide_path(300, "<"), wide_path(256, ">")[:-2]:
        [record] = records(run("batch", write("g.pc", broken)).stdout)
        assert "states no byte order, and neither fits" in record["error"]


@pytest.mark.parametrize("counts", [[3, 256], [256, 3], [255, 3]])
def test_one_header_serves_graphs_of_all_widths(counts):
    def path(n):
        return {str(v): [w for w in (v - 1, v + 1) if 1 <= w <= n] for v in range(1, n + 1)}

    write("g.jsonl", "".join(json.dumps({"rotation": path(n)}) + "\n" for n in counts))
    assert run("convert", "g.jsonl", "-o", "g.pc").returncode == 0
    assert sizes("g.pc") == counts
    with open("g.pc", "rb") as file:
        assert file.read().startswith(b">>planar_code be<<") == (256 in counts)


# ---- Text ----


def test_yaml_escapes_are_characters():
    text = r'vertices: ["a\_", "\N", "\xa0\xe9", "\L"]'
    assert as_read(write("g.yaml", text))["vertices"] == ["a\xa0", "\x85", "\xa0é", "\u2028"]


def test_a_stray_byte_harms_no_other_character():
    assert as_read(FILES / "stray-byte.yaml")["vertices"] == ["Zürich", "Genève"]
    assert "stray-byte.yaml:3: this line is not" in run("info", FILES / "stray-byte.yaml").stderr


def test_half_a_surrogate_pair_is_no_name():
    for half in "\\ud800", "\\udc00":
        done = run("info", write("g.json", f'{{"vertices":\n["{half}"]}}'))
        assert done.returncode == 2
        assert "g.json:2:" in done.stderr


def test_any_line_end_closes_a_comment():
    text = '{"edges": [["a", "b"], // more\r["a", "c"]\n]}'
    assert len(as_read(write("g.json", text))["edges"]) == 2


def test_batch_and_convert_read_a_line_alike():
    lines = write("g.jsonl", b'{"instance": {"vertices": ["\xc3\xa9"]}}\n{"vertices": ["\xe9"]}\n')
    converted = run("convert", lines, "--to", "jsonl")
    assert [line["vertices"] for line in records(converted.stdout)] == [["é"], ["é"]]
    for done in converted, run("batch", lines):
        assert "g.jsonl:2: this line is not UTF-8" in done.stderr
    assert run("batch", lines, "--cluster-by", "team").returncode == 2
