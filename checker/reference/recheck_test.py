"""The command line and the reader of cplanar-recheck, and the frozen certificates."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

# isort: split
import cplanar_recheck as recheck

PROGRAM = Path(__file__).resolve().with_name("cplanar_recheck.py")
FROZEN = PROGRAM.parents[2] / "corpus" / "version-1"
CASES = sorted(path.name.split(".")[0] for path in FROZEN.glob("*.certificate.json"))
EDGE = '{"edges": [["a", "b"]], %s}'


def files(case):
    return FROZEN / f"{case}.json", FROZEN / f"{case}.certificate.json"


def texts(case):
    return [json.dumps(json.loads(path.read_bytes())) for path in files(case)]


def run(*arguments, stdin=""):
    command = [sys.executable, PROGRAM, *arguments]
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)
    return done.returncode, done.stdout, done.stderr


def read(source):
    return recheck.Instance(recheck.INSTANCE(recheck.parse(recheck.decode(source))))


def certificate(**fields):
    return json.dumps({"format": "cplanar-certificate/1", **fields})


def saturation(rotation):
    return certificate(verdict="c-planar", rotation=rotation, saturating_edges=[])


def rejection(reason, **evidence):
    return certificate(verdict="not-c-planar", scope="given-embedding", reason=reason, **evidence)


def edge_numbers(graph, name):
    """The number of each edge round a vertex."""
    darts = graph.embedding.rotation[graph.vertex(name)]
    bundles = [graph.between[graph.tail[d], graph.tail[d ^ 1]] for d in darts]
    return [[e // 2 for e in bundle].index(d // 2) + 1 for d, bundle in zip(darts, bundles)]


# ---- The command line ----


def test_help():
    status, output, _ = run("--help")
    assert status == 0
    assert output.startswith("usage: cplanar-recheck")


def test_valid():
    claim = "valid: the graph is not c-planar in the given embedding (hole)\n"
    assert run(*files("hole")) == (0, claim, "")


def test_invalid():
    status, output, errors = run(*files("hole"), "--embedding", "any")
    assert (status, errors) == (1, "")
    assert output.startswith(f"invalid: {files('hole')[1]}: scope: ")
    assert output.count("\n") == 1


def test_standard_input():
    assert run(files("hole")[0], "-", stdin=texts("hole")[1])[0] == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "required"),
        ([*files("hole"), "third"], "third"),
        ([*files("hole"), "--embedding", "drawing"], "drawing"),
        ([files("hole")[0], "no\nsuch.json"], "no\\nsuch.json: No such file"),
        ([FROZEN, files("hole")[1]], "Is a directory"),
        ([files("hole")[0], "-"], "-: line 1, column 1: not valid JSON"),
        (files("hole")[::-1], "hole.certificate.json: format: expected cplanar-instance/1"),
        ([*files("not-planar"), "--embedding", "given"], "not-planar.json: there is no rotation"),
    ],
)
def test_unreadable(arguments, words):
    status, output, errors = run(*arguments)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert words in errors


# ---- The reader ----


def test_names_are_as_typed():
    graph = read('{"vertices": [1.10, 1.1, 1e3, 1000, -0, 0, true, "", "\\ud83d\\ude00", 1e999]}')
    assert graph.names == ["1.10", "1.1", "1e3", "1000", "-0", "0", "true", "", "😀", "1e999"]
    assert read('{"edges": [[1, "1"], [false, "false"]]}').tail == [0, 0, 1, 1]
    assert len(read('{"vertices": ["\\u00e9", "e\\u0301"]}').names) == 2


def test_comments_and_trailing_commas():
    graph = read('/* [ */ {"vertices": ["//", // "x",\r"/*", ",]", "\\\\ud800", /**/ ],} // end')
    assert graph.names == ["//", "/*", ",]", "\\ud800"]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_encodings(encoding, mark):
    assert read((mark + '{"vertices": ["ü😀"]}').encode(encoding)).names == ["ü😀"]


def test_null_is_empty_and_never_a_name():
    clusters = '{"null": null, "c": {"parent": null, "vertices": null}}'
    graph = read('{"rotation": {"a": null}, "clusters": ' + clusters + "}")
    assert graph.embedding.rotation == [[]]
    assert graph.tree.parent == [recheck.ROOT] * 3


def test_a_vertex_is_in_its_lowest_cluster():
    clusters = '{"top": ["a", "b"], "low": {"parent": "mid", "vertices": ["a"]}, '
    graph = read(
        EDGE % ('"clusters": ' + clusters + '"mid": {"parent": "top", "vertices": ["a"]}}')
    )
    assert [graph.tree.names[c] for c in graph.home] == ["low", "top"]


def test_default_numbers_follow_the_keys_not_the_first_mentions():
    graph = read('{"rotation": {"p": ["b"], "a": ["b", "b", "b"], "b": ["a", "a", "a", "p"]}}')
    assert edge_numbers(graph, "a") == [1, 2, 3]
    assert edge_numbers(graph, "b") == [3, 2, 1, 1]


def test_numbers_and_directions_of_loops():
    assert edge_numbers(read('{"rotation": {"a": ["a", "a", "a", "a"]}}'), "a") == [1, 1, 2, 2]
    rotation = {"a": [{"to": "a", "edge": number} for number in (2, 1, 1, 2)]}
    for flag, place in (False, 0), (True, 3):
        outer = {"u": "a", "v": "a", "edge": 2, "reversed": flag}
        graph = read(json.dumps({"rotation": rotation, "outer_face": outer}))
        assert edge_numbers(graph, "a") == [2, 1, 1, 2]
        assert graph.outer_dart == graph.embedding.rotation[0][place]


def test_numbers_in_a_list_of_edges():
    graph = read('{"edges": [["a", "b"], ["b", "a"]]}')
    assert [graph.find_dart("a", "b", number) for number in (1, 2)] == [0, 3]


def test_every_key():
    graph = read((FROZEN / "all-keys.json").read_bytes())
    assert graph.names == ["01001", "1.10", "no", "gate"]
    assert [graph.tree.names[c] for c in graph.home] == ["inner", "outer", "inner", "yard"]


def test_nesting_limit():
    assert read(EDGE % ('"description": ' + "[" * 63 + "]" * 63)).names == ["a", "b"]
    with pytest.raises(recheck.Fault, match="64 levels"):
        read(EDGE % ('"description": ' + "[" * 64 + "]" * 64))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("{}", "give either"),
        ("[]", "expected a mapping"),
        ('{"vertices": [,]}', "column 15: not valid JSON"),
        ('{"vertices": [1,,]}', "not valid JSON"),
        ('{"vertices": [1/**/2]}', "not valid JSON"),
        ('{"vertices":\r\n[NaN]}', "line 2, column 2"),
        ('{"vertices": []} /*/', "comment has no end"),
        ('{"vertices": []} {}', "not valid JSON"),
        (b'{"vertices": ["\xe9"]}', "column 16: not valid Unicode"),
        ('{"vertices": ["\ud800"]}', "not valid Unicode"),
        ('{"vertices": ["\\ud800"]}', "lone surrogate"),
        ('{"vertices": ["\\uDC00\\uD800"]}', "lone surrogate"),
        ('{"vertices": [null]}', "vertices[0]: expected a name"),
        ('{"vertices": [1, "1"]}', "'1' is listed twice"),
        ('{"vertices": null, "edges": [[1, 2]]}', "edges[0]: unknown vertex '1'"),
        ('{"rotation": {"a": [], "a": []}}', "rotation: repeated key 'a'"),
        ('{"rotation": {"a": ["a"]}}', "lacks its other end"),
        ('{"rotation": {"a": [], "b": ["a"]}}', "lacks its other end"),
        ('{"rotation": {"a": [{"to": "b", "edge": 1}], "b": ["a"]}}', "need numbers"),
        ('{"rotation": {"1": [1, 2, 1, 2], "2": [1, 1]}}', "not planar"),
        ('{"rotation": {"\\u009b": ["\\u001b"]}}', "rotation.\\x9b: unknown vertex '\\x1b'"),
        (EDGE % '"rotation": null', "give either"),
        (EDGE % '"colour": 1', "unknown key 'colour'"),
        (EDGE % '"outer_face": {"u": "a", "v": "b"}', "needs a rotation"),
        (EDGE % '"clusters": {"c": {"parent": "c"}}', "cycle"),
        (EDGE % '"clusters": {"c": {"parent": "d"}}', "unknown parent"),
        (EDGE % '"clusters": {"c": ["a"], "d": ["a"]}', "unrelated"),
        (EDGE % '"positions": {"a": [0, 1e999]}', "not a finite number"),
        (EDGE % '"labels": {"clusters": {"c": "C"}}', "unknown cluster"),
    ],
)
def test_malformed_instance(source, words):
    status, message = recheck.judge(source, saturation({}))
    assert status == 2
    assert message.startswith("instance: ")
    assert words in message


# ---- Certificates ----


def test_the_frozen_files_are_found():
    assert len(CASES) >= 19


@pytest.mark.parametrize("case", CASES)
def test_frozen(case):
    instance, proof = (path.read_bytes() for path in files(case))
    assert recheck.judge(instance, proof)[0] == 0
    only_given = json.loads(proof).get("scope") == "given-embedding"
    assert recheck.judge(instance, proof, "any")[0] == (1 if only_given else 0)


@pytest.mark.parametrize("case", CASES)
def test_no_rejection_survives_empty_clusters(case):
    instance, proof = map(json.loads, texts(case))
    instance["clusters"] = dict.fromkeys(instance["clusters"])
    survives = proof.get("reason") in ("not-planar", "rotation-not-planar")
    assert recheck.judge(json.dumps(instance), json.dumps(proof))[0] == (0 if survives else 1)


@pytest.mark.parametrize(
    ("case", "old", "new", "status"),
    [
        ("hole", '"inside"', '"nobody"', 1),
        ("hole", '"u": "b"', '"u": "b", "edge": 0', 1),
        ("hole", '"u": "b"', '"u": "b", "reversed": true', 2),
        ("hole", '"left": "inside", ', "", 2),
        ("hole", '"left"', '"vertex": "a", "left"', 2),
        ("hole", "certificate/1", "certificate/0", 2),
        ("hole", "given-embedding", "any-embedding", 1),
        ("separator-loop", "true", "false", 1),
        ("refutation-given-embedding", "given-embedding", "any-embedding", 1),
        ("trace-bags", "[0, 1], ", "[-2, -1], ", 1),
        ("trace-bags", ", [0, 1, 1, 3, 4, 5, 5, 7, 7, 4, 3, 0]", "", 1),
        ("not-planar", "[[0]", '[["0"]', 0),
        ("not-planar", "[18]", "[-2]", 1),
        ("not-planar", "[[0]", "[[2147483647]", 1),
        ("not-planar", "[[0]", "[[2147483648]", 2),
        pytest.param("not-planar", "[[0]", "[[" + "9" * 5000 + "]", 2, id="5000 digits"),
        ("not-planar", "[[0]", "[[0.0]", 2),
        ("not-planar", "[[0]", "[[false]", 2),
        ("not-planar", '"paths"', '"darts": [], "paths"', 0),
        ("not-planar", '"paths"', '"darts": [0], "paths"', 1),
    ],
)
def test_status_of_an_edit(case, old, new, status):
    instance, proof = texts(case)
    assert old in proof
    assert recheck.judge(instance, proof.replace(old, new, 1))[0] == status


def test_a_bag_with_millions_of_products_is_refused_at_the_first():
    n = 40
    rotation = {v: [(v - 1) % n, (v + 1) % n] for v in range(n)}
    instance = json.dumps({"rotation": rotation, "clusters": {"c": list(range(0, n, 2))}})
    strands = [{"u": v, "v": (v + 1) % n, "cluster": "c"} for v in range(n)]
    bag = {"ports": list(range(0, 2 * n, 2)), "nets": list(range(n)), "states": []}
    proof = rejection("trace", strands=strands, reductions=[], bags=[bag])
    status, message = recheck.judge(instance, proof)
    assert status == 1
    assert "bags[0]: no state dominates" in message


def test_deeply_nested_clusters():
    n = 10_000
    rotation = {v: [w for w in (v - 1, v + 1) if 0 <= w < n] for v in range(n)}
    clusters = {v: {"parent": v - 1 if v else None, "vertices": [v]} for v in range(n)}
    instance = json.dumps({"rotation": rotation, "clusters": clusters})
    assert recheck.judge(instance, saturation(rotation))[0] == 0
