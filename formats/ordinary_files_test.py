"""The files that people have are read as they meant them, or refused with the cause."""

import csv
import json
import random
import subprocess
from collections import Counter

import networkx
import pytest
from programs import CORPUS, as_read, members, records, run, write

FILES = CORPUS / "files"
TRIANGLE = [["a", "b"], ["b", "c"], ["c", "a"]]


def warnings_of(path, *options):
    done = run("info", path, *options)
    assert done.returncode == 0, done.stderr
    return done.stderr


def refusal_of(path, *options):
    done = run("info", path, *options)
    assert done.returncode == 2, done.stdout
    return done.stderr


def unordered(edges):
    return Counter(tuple(sorted(map(str, edge[:2]))) for edge in edges)


# ---- Edge lists ----

SPELLINGS = [
    "source,target\na,b\nb,c\nc,a\n",
    "FROM;To;weight\r\na;b;1,5\r\nb;c;2,5\r\n;;\r\nc;a;1\r\n",
    "Id\tTarget\tSource\n0\tb\ta\n1\tc\tb\n2\ta\tc",
    "Trade, from north to south\n\nsource , target\na , b\n\nb , c\nc , a\n",
    'sep=|\n"source"|"target"\n"a"|"b"\n"b"|"c"\n"c"|"a"\n',
    'source,target,note\ra,b,"two\nlines, ""quoted"""\rb,c\rc,a,\r',
    "# Directed graph\n# FromNodeId\tToNodeId\na\tb\t1\nb\tc\t1\nc\ta\t1\n",
    "% sym unweighted\na  b 1 # first\n b\tc 1\nc a 1 \n",
    "a b {'weight': 1, 'colour': 'red'}\nb c {'weight': 2, 'z': 0}\nc a {'x': 1, 'y': 2}\n",
    '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "a"\n',
    ",source,target\n0,a,b\n1,b,c\n2,c,a\n",
    "a;b;1,5\nb;c;1,5\nc;a;1,5\n",
    "#source,target\na\u00a0,b\nb,c\nc,a\n",
]


@pytest.mark.parametrize("text", SPELLINGS)
@pytest.mark.parametrize("name", ["g.csv", "g.txt"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_edge_lists(text, name, encoding):
    path = write(name, text.encode(encoding))
    assert as_read(path)["edges"] == TRIANGLE
    assert warnings_of(path) == ""


def test_an_edge_list_on_standard_input():
    assert "edges: 2" in run("info", "-", input="1 2\n2 3\n").stdout
    assert records(run("batch", "-", input="1,2\n2,3\n").stdout)[0]["verdict"] == "c-planar"


def test_names_stay_text():
    path = write("g.csv", 'source,target\n007,7\n7.0,"7 "\nNA,"#1, ""x"""\nNew York,5" pipe\n')
    names = ["007", "7", "7.0", "7 ", "NA", '#1, "x"', "New York", '5" pipe']
    assert as_read(path)["vertices"] == names


def test_code_pages():
    western = write("g.csv", "source;target\nZürich;Šibenik\n".encode("cp1252"))
    assert as_read(western)["vertices"] == ["Zürich", "Šibenik"]
    cyrillic = write("h.csv", "source;target\nКиїв;Рига\n".encode("cp1251"))
    assert "--encoding" in warnings_of(cyrillic)
    assert as_read(cyrillic, "--encoding", "cp1251")["vertices"] == ["Київ", "Рига"]


@pytest.mark.parametrize(
    ("text", "edges", "assumed"),
    [
        ("left,right\na,b\n", 2, "for an edge, not a header"),
        ("left,right\n1,2\n2,3\n", 2, "for a header, not an edge"),
        ("who,whom,hours\na,b,3\n", 1, "for a header, not an edge"),
        (",0,1\n0,a,b\n", 1, "for a header, not an edge"),
        ("source,target\nsource,a\n", 1, "for a header, not an edge"),
        ("source,a\na,target\nsource,target\n", 3, "for an edge, not a header"),
    ],
)
def test_a_doubtful_first_row(text, edges, assumed):
    path = write("g.csv", text)
    assert len(as_read(path)["edges"]) == edges
    assert "g.csv:1: " in warnings_of(path)
    assert assumed in warnings_of(path)


def test_the_user_may_say_whether_there_is_a_header():
    path = write("g.csv", "left,right\na,b\n")
    for word, edges in ("yes", 1), ("no", 2):
        assert len(as_read(path, "--header", word)["edges"]) == edges
        assert warnings_of(path, "--header", word) == ""
    assert len(as_read(write("h.csv", "from,to\na,b\n"), "--header", "no")["edges"]) == 2


@pytest.mark.parametrize(
    ("text", "edges", "warning"),
    [
        ("source,target\n#a,b\nb,#a\n", 2, ""),
        (
            "source,target\n#a,b\nb,c\n",
            1,
            "g.csv:2: this line, and any like it, is taken for a comment",
        ),
        ("source,target\na,b\nboss,\n", 1, "g.csv:3: this row, and any like it, lacks an end"),
        ("source,target\na,b # first\n", 1, "not for a comment"),
        ("1 2\n2 3 4\n", 2, "g.csv:2: this row has another number of cells"),
        ("3 3\n0 1\n1 2\n2 0\n", 4, "may count the vertices and the edges"),
        ("My graph\n1,2\n2,3\n", 2, "'My graph' is taken for a title"),
    ],
)
def test_no_guess_is_silent(text, edges, warning):
    path = write("g.csv", text)
    assert len(as_read(path)["edges"]) == edges
    assert warning in warnings_of(path)


@pytest.mark.parametrize("rows", [3, 199, 200, 201])
def test_rows_past_the_sample_are_read_like_the_others(rows):
    text = "".join(f"{i},{i + 1}\n" for i in range(rows)) + "0,0\n1,0\n"
    assert as_read(write("g.txt", text))["edges"][-2:] == [["0", "0"], ["1", "0"]]
    assert f"g.txt:{rows + 3}: an edge needs two ends" in refusal_of(write("g.txt", text + "5;6\n"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("source,target\na,b\nc\n", "g.csv:3: an edge needs two ends"),
        ('source,target\na,b\n"c,d\ne,f\n', "g.csv:3: this quote is never closed"),
        ("New York Boston {}\nBoston Rome {}\n", "g.csv:1: a name here has a space"),
        ("0,1,1\n1,0,1\n1,1,0\n", "adjacency matrix"),
        (",a,b\na,0,2\nb,2,0\n", "adjacency matrix"),
        ("source,weight\na,1\n", "none for an edge's other end"),
        ("# nothing\n", "holds no edge"),
    ],
)
def test_bad_edge_lists(text, cause):
    assert cause in refusal_of(write("g.csv", text))


@pytest.mark.parametrize("delimiter", [" ", ",", "\t"])
@pytest.mark.parametrize("data", [True, False, ["weight"]])
@pytest.mark.parametrize("graph", [networkx.karate_club_graph(), networkx.grid_2d_graph(3, 3)])
def test_networkx_edge_lists(graph, data, delimiter):
    networkx.write_edgelist(graph, "g.edges", delimiter=delimiter, data=data)
    assert unordered(as_read("g.edges")["edges"]) == unordered(graph.edges)


@pytest.mark.parametrize(("name", "delimiter"), [("g.csv", ","), ("g.tsv", "\t")])
def test_edge_lists_are_written(name, delimiter):
    edges = [["#a", 'b "c"'], ["(d", "e,\tf)"], ["source", "target"], [" g", "h\ni"], ["j", "j"]]
    instance = {"vertices": [v for edge in edges for v in edge][:-1] + ["lone"], "edges": edges}
    assert run("convert", write("in.json", json.dumps(instance)), "-o", name).returncode == 0
    assert as_read(name) | {"format": 0, "clusters": 0} == instance | {"format": 0, "clusters": 0}
    with open(name, newline="") as file:
        assert list(csv.reader(file, delimiter=delimiter))[1:-1] == edges


# ---- Tables of clusters ----


@pytest.mark.parametrize(
    ("text", "options", "warning"),
    [
        ("a,x\nb,x\nc,y\n", (), ""),
        ("a x\nb x\nc y\n", (), ""),
        ("Teams: 2026\n\nVertex;Cluster\na;x\nb;x\n;\nc;y\n", (), ""),
        ("Id,Label,modularity_class\na,A,x\nb,B,x\nc,C,y\n", (), ""),
        ("office\tname\tTeam\n1\ta\tx\n2\tb\tx\n1\tc\ty\n", ("--cluster-by", "team"), ""),
        ("a,1,x\nb,2,x\nc,1,y\n", ("--cluster-by", "3"), ""),
        (",node,club\n0,a,x\n1,b,x\n2,c,y\n", (), "from the column 'club'"),
        ("who,where\na,x\nb,x\nc,y\n", (), "taken for a header"),
        ("# vertex cluster\na x\nb x\nb x\nc y\n", (), ""),
    ],
)
@pytest.mark.parametrize("name", ["c.csv", "c.txt"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_tables_of_clusters(text, options, warning, name, encoding):
    options = ("--clusters", write(name, text.encode(encoding)), *options)
    for graph in write("g.csv", SPELLINGS[0]), write("g.dot", "graph { a -- b -- c [team=z] }"):
        assert members(as_read(graph, *options)) == {"x": ["a", "b"], "y": ["c"]}
        assert warning in warnings_of(graph, *options)
        assert bool(warning) == bool(warnings_of(graph, *options))


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("007,x\n7,x\n", (), "c.csv:1: unknown vertex '007'; the table has no row for '8'"),
        ("7,x\n8,x\n7,y\n", (), "c.csv:3: overlapping clusters"),
        ("id,team\n7,x\n", ("--cluster-by", "club"), "no column is headed 'club'; the columns are"),
    ],
)
def test_bad_tables_of_clusters(text, options, cause):
    graph = write("g.csv", "7,8\n")
    assert cause in refusal_of(graph, "--clusters", write("c.csv", text), *options)


def test_a_full_table_may_add_the_vertices_that_an_edge_list_cannot_hold():
    options = ("--clusters", write("c.csv", "id,group\n7,1\n8,NaN\n9,1\n"))
    assert members(as_read(write("g.csv", "7,8\n"), *options)) == {"1": ["7", "9"]}
    assert "c.csv:4: '9' is in no edge" in warnings_of("g.csv", *options)
    assert "unknown vertex '9'" in refusal_of(write("g.dot", "graph { 7 -- 8 }"), *options)


@pytest.mark.parametrize(
    "text", ["x: [a, b]", "x:\n- a\n- b", "# c\n{x: [a, b]}", "clusters:\n  x: [a, b]"]
)
def test_a_mapping_of_clusters_under_any_name(text):
    options = ("--clusters", write("c.txt", text))
    assert members(as_read(write("g.csv", SPELLINGS[0]), *options)) == {"x": ["a", "b"]}


# ---- networkx's and Cytoscape's JSON ----


@pytest.mark.parametrize("export", [networkx.node_link_data, networkx.cytoscape_data])
@pytest.mark.parametrize("label", [int, "v{}".format, lambda v: (v, "x")])
def test_networkx_json(export, label):
    graph = networkx.MultiGraph(networkx.karate_club_graph())
    graph.add_edges_from([(0, 1), (5, 5)])
    graph.nodes[3]["club"] = float("nan")
    graph = networkx.relabel_nodes(graph, label)
    instance = as_read(write("g.json", json.dumps(export(graph))), "--cluster-by", "club")
    assert unordered(instance["edges"]) == unordered(graph.edges)
    clubs = {
        c: [str(v) for v in graph if graph.nodes[v]["club"] == c] for c in ("Mr. Hi", "Officer")
    }
    assert members(instance) == clubs


@pytest.mark.parametrize(
    ("ids", "ends", "expected"),
    [
        ([1, "1", 2], ["1", 2.0], [1, 2]),
        (["0", "2", "1"], [0, 1], [0, 2]),
        (["a", "b", "c"], [2, 0], [2, 0]),
        ([None, None, None], [2, 1], [2, 1]),
    ],
)
def test_the_ends_of_a_link(ids, ends, expected):
    nodes = [{} if i is None else {"id": i} for i in ids]
    text = json.dumps({"nodes": nodes, "edges": [dict(zip(("source", "target"), ends))]})
    instance = as_read(write("g.json", text))
    assert [instance["vertices"].index(v) for v in instance["edges"][0]] == expected


def test_cytoscape_parents():
    nodes = [{"id": "a", "parent": "in"}, {"id": "in", "parent": "out"}, {"id": "out"}, {"id": "b"}]
    edges = [{"source": "a", "target": "b"}, {"source": "b", "target": "in"}]
    nodes, edges = ([{"data": data} for data in kind] for kind in (nodes, edges))
    both = {"nodes": nodes, "edges": edges}
    for document in {"elements": both}, {"elements": edges + nodes}, nodes + edges, both:
        instance = as_read(write("g.cyjs", json.dumps(document)))
        assert instance["edges"] == [["a", "b"], ["b", "in@1"]]
        assert instance["clusters"]["in"] == {"parent": "out", "vertices": ["a", "in@1"]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"nodes": [{"id": 1}], "adjacency": [[]]}', "adjacency_data"),
        (
            '{"nodes": [{"id": 1}],\n"links": [{"source": 1, "target": 0}]}',
            "g.json:2:35: unknown vertex '0'",
        ),
        ('{"nodes": [{"id": 1}, {"id": 1.0}], "links": []}', "is repeated"),
        ('{"elements": [{"data": {"id": "a", "parent": "a"}}]}', "g.json:1:15: a cycle of parents"),
        ('{"edges": [[NaN, 1]]}', "g.json:1:13: not valid JSON"),
        (
            '{"children": [{"id": "a"}], "edges": [{"sources": ["a"], "targets": ["a", "a"]}]}',
            "hyperedge",
        ),
        ('{"children": [{"id": "a", "ports": [{"id": "a"}]}]}', "the id 'a' is repeated"),
    ],
)
def test_bad_json(text, cause):
    assert cause in refusal_of(write("g.json", text))


# ---- ELK ----


def elk_edges(pairs):
    return [{"id": f"{u}-{v}", "sources": [u], "targets": [v]} for u, v in pairs]


def elk_summary(root):
    shapes, ends, pending = {}, Counter(), [(root, None)]
    while pending:
        node, name = pending.pop()
        for item in node.get("children", []) + node.get("ports", []):
            shapes[item["id"]] = name, item.get("width"), item.get("height"), item.get("labels")
            pending.append((item, item["id"]))
        ends.update((name, *edge["sources"], *edge["targets"]) for edge in node.get("edges", []))
    return shapes, ends


def test_elk_keeps_nesting_ports_and_sizes():
    leaf = {"id": "a", "width": 30, "height": 20.5, "labels": [{"text": "Ramp"}]}
    leaf["ports"] = [{"id": "a1", "width": 8, "height": 8, "properties": {"port.side": "EAST"}}]
    box = {"id": "box", "width": 90, "height": 70, "children": [leaf, {"id": "b"}]}
    box["ports"] = [{"id": name} for name in ("one", "many", "inner", "unused")]
    box["edges"] = elk_edges(
        [("a1", "one"), ("a1", "many"), ("b", "many"), ("inner", "b"), ("one", "many")]
    )
    root = {"id": "root", "children": [box, {"id": "x"}, {"id": "y"}]}
    root["edges"] = elk_edges([("one", "x"), ("many", "x"), ("many", "y"), ("y", "a")])
    path = write("g.json", json.dumps(root))
    facts = json.loads(run("info", path, "--json").stdout)
    assert [facts[key] for key in ("format", "vertices", "edges", "clusters")] == ["elk", 4, 9, 1]
    written = run("convert", path, "--to", "elk").stdout
    assert elk_summary(json.loads(written)) == elk_summary(root)
    assert '"elk.port.side": "EAST"' in written


@pytest.mark.parametrize("is_port", [False, True])
def test_a_port_is_one_point_on_the_outline(is_port):
    """Round the hub of a wheel, the inner and the outer neighbours take turns."""
    box = {"id": "box", "children": [{"id": "a"}, {"id": "c"}], "ports": []}
    box["ports" if is_port else "children"].append({"id": "hub"})
    edges = elk_edges([("hub", v) for v in "abcd"] + list(zip("abcd", "bcda")))
    root = {"id": "root", "children": [box, {"id": "b"}, {"id": "d"}], "edges": edges}
    assert run("solve", write("g.json", json.dumps(root))).returncode == int(is_port)


@pytest.mark.parametrize("seed", range(40))
def test_writing_stand_ins_as_ports_keeps_the_verdict(seed):
    rng = random.Random(seed)
    home = {str(v): rng.choice(["", "in", "out"]) for v in range(9)}
    clusters = {c: {"vertices": [v for v in home if home[v] == c]} for c in ("in", "out")}
    clusters["in"]["parent"] = "out"
    instance = {"vertices": list(home), "clusters": clusters}
    instance["edges"] = [rng.choices(list(home), k=2) for _ in range(21)]
    instance["stand_ins"] = {v: rng.choice(["in", "out"]) for v in rng.sample(list(home), 6)}
    assert run("convert", write("g.json", json.dumps(instance)), "-o", "g.elk.json").returncode == 0
    assert run("solve", "g.elk.json").returncode == run("solve", "g.json").returncode < 2


def test_elk_coordinates_are_relative_to_the_container():
    inner = [{"id": "a", "x": 0, "y": 0, "width": 2, "height": 2}, {"id": "b", "x": 5, "y": 1}]
    edges = elk_edges("ab ab".split())
    edges[1] |= {"id": "bent", "sections": [{"bendPoints": [{"x": 3, "y": 4}]}]}
    root = {"children": [{"id": "box", "x": 10, "y": 20, "children": inner, "edges": edges}]}
    instance = as_read(write("g.json", json.dumps(root)))
    assert instance["positions"] == {"a": [11, -21], "b": [15, -21]}
    assert instance["bends"][0]["points"] == [[13, -24]]
    assert run("convert", "g.json", "-o", "h.elk.json").returncode == 0
    assert as_read("h.elk.json") == instance


@pytest.mark.parametrize(("depth", "status"), [(40, 0), (1000, 0), (1040, 2)])
def test_elk_nests_deeper_than_other_json(depth, status):
    opening = "".join(f'{{"id": "c{i}", "children": [' for i in range(depth + 1))
    path = write("g.json", opening + '{"id": "v"}' + "]}" * (depth + 1))
    assert run("convert", path, "-o", "h.elk.json").returncode == status
    assert status == 2 or len(as_read("h.elk.json")["clusters"]) == depth


# ---- DOT, GML and YAML ----


def test_a_node_in_two_clusters_stays_where_dot_puts_it():
    path = FILES / "edge-mention-overlap.dot"
    assert members(as_read(path)) == {"cluster_web": ["ui", "api"], "cluster_data": ["db"]}
    nests = [f"subgraph cluster_{a} {{ subgraph cluster_{b} {{ v }} }}" for a, b in ("ab", "cd")]
    warning = warnings_of(write("g.dot", "graph {" + " ".join(nests) + "}"))
    assert "stays in 'cluster_a' / 'cluster_b'" in warning
    assert "though 'cluster_c' / 'cluster_d'" in warning


def test_each_idle_lhead_gets_a_warning():
    assert warnings_of(FILES / "lhead-typo.dot").count("has no effect") == 2


def test_gml_ids_are_integers():
    assert as_read(FILES / "gml-integer-ids.gml")["edges"] == [["01", "2"]]


@pytest.mark.parametrize("shape", ["point", "ellipse", "box"])
@pytest.mark.parametrize("seed", range(6))
def test_dots_drawing_of_a_tree_has_no_crossing(shape, seed):
    assert run("solve", FILES / "dot-point-shape.dot", "--embedding", "drawing").returncode == 0
    rng = random.Random(seed)
    edges = " ".join(f"{rng.randrange(min(v, 3))} -> {v}" for v in range(1, 10))
    text = f"digraph {{ node [shape={shape}] {edges} }}"
    drawn = subprocess.run(["dot"], input=text, capture_output=True, text=True, check=True).stdout
    done = run("solve", "-", "--embedding", "drawing", input=drawn)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_several_graphs_in_one_dot_file(encoding):
    text = 'digraph { a [label="} graph {"] }\n// next\ngraph {\n= }\n'
    text += "strict graph { {a b c} -- {d e f} }\n"
    path = write("g.dot", text.encode(encoding))
    found = records(run("batch", path).stdout)
    assert [(r["graph"], r["verdict"]) for r in found] == [
        (1, "c-planar"),
        (2, "error"),
        (3, "not-c-planar"),
    ]
    assert found[1]["error"].startswith("g.dot:4: syntax error")
    path = write("h.dot", text.replace("\n= ", "").encode(encoding))
    assert "cplanar batch" in refusal_of(path)
    assert len(records(run("convert", path, "--to", "jsonl").stdout)) == 3


def test_yaml_merge_keys():
    text = """description: [&one {A: [a], B: [b]}, &two {<<: *one, B: [c], C: [d]}]
edges: [[a, b], [c, d]]
clusters: {<<: [*two, {A: [b]}], C: [], "<<": [d]}"""
    assert members(as_read(write("g.yaml", text))) == {"A": ["a"], "B": ["c"], "C": [], "<<": ["d"]}
    assert members(as_read(write("h.yaml", "vertices: [a]\nclusters: {<<: [a]}"))) == {"<<": ["a"]}


def test_a_question_mark_between_brackets():
    assert "with '?' in quotes" in refusal_of(write("g.yaml", "edges: [[a?b, c]]\n"))


def test_names_that_differ_only_in_normalisation():
    warning = warnings_of(write("g.csv", "from,to\ncaf\u00e9,x\ncafe\u0301,x\n"))
    assert "'caf\\u00e9' and 'cafe\\u0301' differ only in Unicode normalisation" in warning
    table = write("c.csv", "cafe\u0301,1\n")
    assert "normalisation" in refusal_of(write("h.csv", "1,caf\u00e9\n"), "--clusters", table)
    assert "normalisation" in warnings_of(write("h.csv", "from,to\nNew York,New\u00a0York\n"))
    assert warnings_of(write("h.csv", "from,to\ncaf\u00e9,cafe\nx\u00b2,x2\n")) == ""


# ---- What is not read ----


@pytest.mark.parametrize(
    ("text", "seen"),
    [
        ("flowchart LR\n  a --> b\n", "Mermaid"),
        ("%% shop\ngraph TD;\n  a --> b{c}\n", "Mermaid"),
        ("shop: {\n  cart -> pay\n}\n", "D2"),
        ("a -> b\nb -> c\n", "D2"),
        ("@startuml\na -> b\n@enduml\n", "PlantUML"),
        ("*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n", "Pajek"),
        ('<?xml version="1.0"?>\n<gexf version="1.2"><graph/></gexf>', "GEXF"),
        ("# Shop\n\n```dot\ndigraph { a -> b }\n```\n", "Markdown"),
        ("```yaml\nedges: [[a, b]]\n```\n", "Markdown"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n", "Matrix Market"),
        ("p edge 2 1\ne 1 2\n", "DIMACS"),
        ("This is no graph at all.\n", "not recognised"),
        ("Dear all,\nthe graph is attached, as promised.\nBest wishes\n", "not recognised"),
        ('{"name": "package"}', "unknown key"),
        ("<html></html>", "not GraphML"),
        ("\x89PNG\r\n\x1a\n\0\0\0\r", "zero byte"),
    ],
)
def test_other_files_are_named_with_the_formats_that_are_read(text, seen):
    message = refusal_of(write("g.txt", text))
    assert seen in message
    assert "edge lists (CSV, TSV or with spaces), DOT, GML, GraphML" in message


def test_a_broken_file_is_not_taken_for_another_format():
    assert "g.dot:2: syntax error" in refusal_of(write("g.dot", "digraph {\na -> -> b\n}"))
    assert "g.yaml:" in refusal_of(write("g.yaml", "description: a -> b\nedges: [[a]]\n"))
