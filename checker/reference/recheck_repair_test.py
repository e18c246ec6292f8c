"""Repair proofs in cplanar-recheck: small valid ones, and a forgery for each rule."""

import copy
import itertools
import json
import random
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

# isort: split
import cplanar_recheck as recheck

PROGRAM = Path(__file__).resolve().with_name("cplanar_recheck.py")
GIVEN, ANY = "given-embedding", "any-embedding"
DROP = object()


def edges(words):
    """`ab ab2` is [a, b] and [a, b, 2]."""
    return [[word[0], word[1], *map(int, word[2:])] for word in words.split()]


def rotation(**lists):
    def mention(word):
        return {"to": word[0], "edge": int(word[1:])} if word[1:] else word

    return {v: [mention(word) for word in words.split()] for v, words in lists.items()}


def darts(words):
    return [dict(zip(("u", "v", "edge"), edge)) for edge in edges(words)]


def saturation(lists, added=""):
    fields = {"verdict": "c-planar", "rotation": lists, "saturating_edges": darts(added)}
    return {"format": "cplanar-certificate/1", **fields}


def rejection(reason, scope=GIVEN, **evidence):
    fields = {"verdict": "not-c-planar", "scope": scope, "reason": reason, **evidence}
    return {"format": "cplanar-certificate/1", **fields}


def obstruction(words, clusters, certificate):
    fields = {"edges": edges(words), "clusters": clusters, "certificate": certificate}
    return {"rule": "obstruction", **fields}


def kuratowski(words):
    """K5 or K3,3. Its certificate has no numbers, as parallel edges are not kept."""
    segments = darts(" ".join(word[:2] for word in words.split()))
    step = {"rule": "kuratowski", "paths": [[2 * i] for i in range(len(segments))]}
    proof = rejection("not-planar", ANY, clusters=[], segments=segments, rounds=[[step]])
    return obstruction(words, [], proof)


def euler(words, *clusters, **more):
    return {"rule": "euler", "edges": edges(words), "clusters": list(clusters), **more}


def bipartite(words, side, *clusters, **more):
    return {**euler(words, *clusters, **more), "rule": "bipartite", "side": list(side)}


def complete(names):
    return " ".join(u + v for u, v in itertools.combinations(names, 2))


def across(left, right):
    return " ".join(u + v for u in left for v in right)


def leaf(*pairs):
    return {"sum": [list(pair) for pair in pairs]}


def part(bound, *tree, unit=1):
    return {"bound": bound, "unit": unit, "tree": list(tree)}


def repair(scope, delete, deleted, rest, inequalities=(), parts=()):
    return {
        "format": "cplanar-repair/1",
        "scope": scope,
        "delete": delete,
        "deleted": edges(deleted) if delete == "edges" else deleted.split(),
        "rest": rest,
        "lower_bound": sum(each["bound"] for each in parts),
        "inequalities": list(inequalities),
        "parts": list(parts),
    }


def judge(instance, proof, embedding=None):
    return recheck.judge(json.dumps(instance), json.dumps(proof), embedding)


def edited(document, path, value):
    result = place = copy.deepcopy(document)
    *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
    for step in steps:
        place = place[step]
    if value is DROP:
        del place[last]
    else:
        place[last] = value
    return result


# ---- Valid proofs ----

ONE = part(1, leaf((0, 1)))
K4 = rotation(a="b d c", b="c d a", c="a d b", d="a b c")
K5_LESS_DE = rotation(a="b d c e", b="c d a e", c="a d b e", d="a b c", e="a c b")
K5 = {"edges": edges(complete("abcde"))}
K6 = {"edges": edges(complete("abcdef"))}
K33 = {"edges": edges(across("abc", "xyz"))}
K33_LESS_CZ = rotation(a="x z y", b="y z x", c="x y", x="a c b", y="b c a", z="a b")
OCTAHEDRON = rotation(a="b c e f", d="f e c b", b="a f d c", c="a b d e", e="a c d f", f="a e d b")

# The triangle abc is a cluster, with x on one side and y on the other.
HOLE = {
    "rotation": rotation(a="b x c y", b="c a", c="a b", x="a", y="a"),
    "clusters": {"top": [], "mu": {"parent": "top"}, "low": {"parent": "mu", "vertices": ["a"]}},
}
HOLE["clusters"]["mu"]["vertices"] = ["b", "c"]
HOLE_PROOF = rejection("hole", cluster="mu", cycle=darts("ab bc ca"), left="y", right="x")
HOLE_FACT = obstruction("ab bc ca ax ay", ["mu"], HOLE_PROOF)

# Three parallel edges, with x between the first two and y between the last two.
LENSES = {
    "rotation": rotation(a="b1 x b2 y b3", b="a3 a2 a1", x="a", y="a"),
    "clusters": {"mu": ["a", "b"]},
}
LENS_PROOF = rejection("hole", cluster="mu", cycle=darts("ab1 ba2"), left="x", right="y")

# The second loop parts x from y. The first is empty.
LOOPS = {"rotation": rotation(a="a1 a1 a2 x a2 y", x="a", y="a"), "clusters": {"mu": ["a"]}}
LOOP_PROOF = rejection("hole", cluster="mu", cycle=darts("aa"), left="y", right="x")

# The outer face is the triangle abc, which is a cluster, and d is inside.
OUTER = {"rotation": K4, "clusters": {"mu": list("abc")}, "outer_face": {"u": "a", "v": "b"}}
OUTER_PROOF = rejection("outer-face", cluster="mu", vertex="d")
OUTER_FACT = obstruction(complete("abcd"), ["mu"], OUTER_PROOF)

# The same with the triangle doubled. The first copies are outermost, and each ring shuts d in.
RINGS = {
    "rotation": rotation(a="b1 b2 d c2 c1", b="c1 c2 d a2 a1", c="a1 a2 d b2 b1", d="a b c"),
    "clusters": {"mu": list("abc")},
    "outer_face": {"u": "a", "v": "b", "edge": 1},
}
RINGS_REST = rotation(a="d c2 c1", b="c1 c2 d", c="a1 a2 d b2 b1", d="a b c")
RINGS_FACTS = [
    obstruction("ab1 bc1 ca1 ad", ["mu"], OUTER_PROOF),
    obstruction("ab2 bc2 ca2 bd", ["mu"], OUTER_PROOF),
]
TWO = [ONE, part(1, leaf((1, 1)))]

# K5 with every edge doubled, and a loop.
DOUBLE = {"edges": edges(complete("abcde")) * 2 + edges("aa")}
DOUBLE_REST = rotation(
    a="b1 b2 d1 d2 c1 c2 e1 e2 a a",
    b="c1 c2 d1 d2 a2 a1 e1 e2",
    c="a2 a1 d1 d2 b2 b1 e1 e2",
    d="a2 a1 b2 b1 c2 c1",
    e="a2 a1 c2 c1 b2 b1",
)
SECOND_COPIES = " ".join(word + "2" for word in complete("abcde").split())

K6_FACTS = [kuratowski(complete("abcdef".replace(v, ""))) for v in "abcdef"]
K6_REST = saturation(K4)
# If a goes, the K5 without it must lose another; if it stays, the five with it need two.
K6_TREE = [{"branch": ["a"]}, leaf((0, 4)), leaf(*((i, 1) for i in range(1, 6)))]

TWINS = {"edges": edges(f"{complete('abcde')} {across('apq', 'xyz')}")}
TWINS_REST = {
    **K5_LESS_DE,
    **rotation(a="b d c e x z y", p="y z x", q="x y", x="a q p", y="p q a", z="a p"),
}

# A planar graph that is K5 once e and f are one point: as a cluster, or as all that is outside one.
SPLIT_EDGES = f"{complete('abcd')} ae be cf df"
SPLIT_ROTATION = rotation(a="b d c e", b="c d a e", c="a d b f", d="a b c f", e="a b", f="c d")
SPLIT_REST = saturation(
    rotation(a="b d c e", b="c d a e", c="a d b f", d="a b c", e="a f b", f="c e"), "ef"
)
SPLIT = {
    "edges": edges(SPLIT_EDGES),
    "clusters": {
        "top": [],
        "mu": {"parent": "top", "vertices": ["f"]},
        "low": {"parent": "mu", "vertices": ["e"]},
        "core": {"parent": "top", "vertices": list("abcd")},
        "empty": {"parent": "core"},
    },
}

# K3,3 once a, p and q are one point, and z, w and o another. No edge ends at q or o.
SPLIT_K33_EDGES = "ax py az bx by bw cx cy cz"
SPLIT_K33 = {
    "vertices": list("abcpqxyzwo"),
    "edges": edges(SPLIT_K33_EDGES),
    "clusters": {"core": list("bcxy"), "mu": {"parent": "core", "vertices": list("apq")}},
}
SPLIT_K33_REST = saturation(
    {
        **rotation(a="x z p", p="a y q", q="p", b="y w x", c="x y"),
        **rotation(x="a c b", y="b c p", z="a w o", w="z b", o="z"),
    },
    "ap pq zw zo",
)


def split(fact, instance=SPLIT, scope=ANY):
    return instance, repair(scope, "edges", "df", SPLIT_REST, [fact], [ONE])


CASES = {
    "cluster": split(euler(SPLIT_EDGES, "mu")),
    "nested clusters": split(euler(SPLIT_EDGES, "low", "empty", "mu", within=None)),
    "nothing outside": split(euler(SPLIT_EDGES, "mu", within="top")),
    "within": split(euler(SPLIT_EDGES, within="core")),
    "a cluster outside": split(euler(SPLIT_EDGES, "low", within="core")),
    "given cluster": split(
        euler(SPLIT_EDGES, "mu"), {"rotation": SPLIT_ROTATION, "clusters": SPLIT["clusters"]}, GIVEN
    ),
    "both": (
        SPLIT_K33,
        repair(
            ANY,
            "edges",
            "cz",
            SPLIT_K33_REST,
            [
                bipartite(SPLIT_K33_EDGES, side, "mu", within="core")
                for side in ("abc", "qbc", "apbc", "xyo")
            ],
            [ONE],
        ),
    ),
    "nothing": ({"rotation": K4}, repair(GIVEN, "edges", "", saturation(K4))),
    "euler": (
        K6,
        repair(
            ANY,
            "edges",
            "ad eb cf",
            saturation(OCTAHEDRON),
            [euler(complete("abcdef"))],
            [part(3, leaf((0, 1)))],
        ),
    ),
    "bipartite": (
        K33,
        repair(
            ANY,
            "edges",
            "cz1",
            saturation(K33_LESS_CZ),
            [bipartite(across("abc", "xyz"), "cabc")],
            [ONE],
        ),
    ),
    "given euler": (
        {"rotation": {**K5_LESS_DE, **rotation(d="a b c e", e="a c b d")}},
        repair(
            GIVEN,
            "edges",
            "de",
            saturation(K5_LESS_DE),
            [
                euler(complete("abcde")),
                kuratowski(complete("abcde")),
                obstruction(complete("abcde"), [], rejection("rotation-not-planar")),
            ],
            [ONE],
        ),
    ),
    "hole": (
        HOLE,
        repair(
            GIVEN,
            "edges",
            "bc",
            saturation(rotation(a="b x c y", b="a", c="a", x="a", y="a")),
            [HOLE_FACT],
            [ONE],
        ),
    ),
    "hole vertices": (
        HOLE,
        repair(
            GIVEN,
            "vertices",
            "x",
            saturation(rotation(a="b c y", b="c a", c="a b", y="a")),
            [HOLE_FACT],
            [ONE],
        ),
    ),
    "lenses": (
        LENSES,
        repair(
            GIVEN,
            "edges",
            "ba2",
            saturation(rotation(a="b1 x y b2", b="a2 a1", x="a", y="a")),
            [obstruction("ab3 ab2 ax ay", ["mu"], LENS_PROOF)],
            [ONE],
        ),
    ),
    "loops": (
        LOOPS,
        repair(
            GIVEN,
            "edges",
            "aa2",
            saturation(rotation(a="a a x y", x="a", y="a")),
            [obstruction("aa2 ax ay", ["mu"], LOOP_PROOF)],
            [ONE],
        ),
    ),
    "outer": (
        OUTER,
        repair(
            GIVEN,
            "edges",
            "ab",
            saturation(rotation(a="d c", b="c d", c="a d b", d="a b c")),
            [OUTER_FACT],
            [ONE],
        ),
    ),
    "outer vertices": (
        OUTER,
        repair(
            GIVEN,
            "vertices",
            "d",
            saturation(rotation(a="b c", b="c a", c="a b")),
            [OUTER_FACT],
            [ONE],
        ),
    ),
    "rings": (RINGS, repair(GIVEN, "edges", "ab1 ab2", saturation(RINGS_REST), RINGS_FACTS, TWO)),
    "rings vertices": (
        RINGS,
        repair(
            GIVEN,
            "vertices",
            "a",
            saturation(rotation(b="c1 c2 d", c="d b2 b1", d="b c")),
            RINGS_FACTS,
            [part(1, leaf((1, 1)))],
        ),
    ),
    "double": (
        DOUBLE,
        repair(
            ANY,
            "edges",
            "de1 de2",
            saturation(DOUBLE_REST),
            [kuratowski(SECOND_COPIES)],
            [part(2, {"branch": edges("ab1 ac2")}, leaf(), leaf((0, 2)))],
        ),
    ),
    "branch": (K6, repair(ANY, "vertices", "e f", K6_REST, K6_FACTS, [part(2, *K6_TREE, unit=4)])),
    "fractions": (
        K6,
        repair(
            ANY,
            "vertices",
            "e f",
            K6_REST,
            K6_FACTS,
            [part(2, leaf(*((i, 1) for i in range(6))), unit=5)],
        ),
    ),
    "twins": (
        TWINS,
        repair(
            ANY,
            "edges",
            "de qz",
            saturation(TWINS_REST),
            [kuratowski(complete("abcde")), kuratowski(across("apq", "xyz"))],
            [ONE, part(1, leaf((1, 1)))],
        ),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_valid(case):
    status, message = judge(*CASES[case])
    assert status == 0, message
    assert message.endswith("so this is optimal")


def test_command_line(tmp_path):
    instance, proof = CASES["hole vertices"]
    (tmp_path / "instance.json").write_text(json.dumps(instance))

    def run(proof, *options):
        command = [sys.executable, PROGRAM, tmp_path / "instance.json", "-", *options]
        stdin = json.dumps(proof)
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout

    claim = "made c-planar in the given embedding by deleting 1 vertex; the lower bound is 1"
    assert run(proof) == (0, f"valid: the graph is {claim}, so this is optimal\n")
    assert run(proof, "--embedding=any") == (1, "invalid: -: scope: it is not the question's\n")
    assert run(edited(proof, "parts", DROP)) == (2, "")


def test_a_gap_is_valid_but_not_optimal():
    instance, proof = CASES["euler"]
    claim = "made c-planar in some embedding by deleting 3 edges; the lower bound is 0"
    message = f"the graph is {claim}, so this is not proved optimal"
    assert judge(instance, {**proof, "parts": None, "lower_bound": "0"}) == (0, message)


def test_all_vertices_may_go():
    assert judge(OUTER, repair(GIVEN, "vertices", "a b c d", saturation({})))[0] == 0


def test_any_embedding_forgets_the_rotation_and_the_outer_face():
    turned = saturation(rotation(a="b c x y", b="c a", c="a b", x="a", y="a"))
    assert judge(HOLE, repair(ANY, "edges", "", turned), "any")[0] == 0
    assert "not the given one" in judge(HOLE, repair(GIVEN, "edges", "", turned))[1]
    assert judge(OUTER, repair(ANY, "edges", "", saturation(K4)), "any")[0] == 0
    forged = repair(ANY, "vertices", "", turned, [HOLE_FACT], [ONE])
    assert "inequalities[0].certificate: scope:" in judge(HOLE, forged, "any")[1]


def test_an_obstruction_for_vertices_may_have_two_edges_with_the_same_ends():
    fact = kuratowski(SECOND_COPIES)
    fact["edges"] += edges("aa1 aa2")
    instance = {"edges": DOUBLE["edges"] + edges("aa")}
    proof = repair(ANY, "vertices", "a b c d e", saturation({}), [fact], [ONE])
    assert judge(instance, proof)[0] == 0


def test_the_loops_at_a_vertex_are_one_item_of_an_obstruction():
    def with_loops(count, listed):
        instance, proof = CASES["double"]
        deleted = "de1 de2 " + " ".join(f"aa{i}" for i in range(2, count + 1))
        fact = {**kuratowski(SECOND_COPIES), "edges": edges(f"{SECOND_COPIES} {listed}")}
        proof = repair(ANY, "edges", deleted, proof["rest"], [fact], [part(2, leaf((0, 2)))])
        return judge({"edges": instance["edges"] + edges("aa") * (count - 1)}, proof)

    assert with_loops(2, "aa2")[0] == 0
    assert "the value 1 is not more than 1" in with_loops(1, "aa")[1]
    assert "two have the same ends" in with_loops(2, "aa1 aa2")[1]


def test_a_cluster_may_have_the_empty_name():
    instance = {**SPLIT, "clusters": {"": list("abcd")}}
    assert judge(*split(euler(SPLIT_EDGES, within=""), instance))[0] == 0
    assert "the demand is -2" in judge(*split(euler(SPLIT_EDGES), instance))[1]


# ---- Forgeries ----

FACT, TREE = "inequalities.0", "parts.0.tree"


@pytest.mark.parametrize(
    ("case", "path", "value", "words"),
    [
        ("hole", "scope", ANY, "scope: it is not the question's"),
        ("euler", "scope", GIVEN, "scope: it is not the question's"),
        ("euler", "lower_bound", 4, "add up to 3"),
        ("euler", "lower_bound", 2, "add up to 3"),
        # What is deleted, and the rest.
        ("hole", "deleted", edges("bc cb1"), "deleted: one is listed twice"),
        ("hole", "deleted", edges("xy"), "deleted[0]: there is no edge"),
        ("hole", "deleted", edges("bc2"), "there is no edge 2"),
        ("hole", "deleted", edges("bc0"), "there is no edge 0"),
        ("hole", "deleted", [], "rest.rotation: an edge from 'b' to 'c' is missing"),
        ("hole", "deleted", edges("bc ax"), "rest.rotation: there is no edge"),
        ("hole vertices", "deleted", ["x", "x"], "deleted: one is listed twice"),
        ("hole vertices", "deleted", ["mu"], "unknown vertex"),
        ("hole vertices", "deleted", ["x", "y"], "unknown vertex 'y'"),
        ("lenses", "deleted", edges("ab"), "several edges"),
        ("lenses", "deleted", edges("ab1"), "not the given one"),
        ("loops", "deleted", edges("aa"), "several edges"),
        ("loops", "deleted", edges("aa1"), "not the given one"),
        ("double", "deleted", edges("de1"), "is missing"),
        ("hole", "rest", HOLE_PROOF, "rest: the verdict is not c-planar"),
        # Obstructions.
        ("hole", f"{FACT}.edges", edges("ab bc ca ax ay ba"), "edges: one is listed twice"),
        ("hole", f"{FACT}.edges", edges("ab bc ax ay"), "certificate.cycle[2]: there is no edge"),
        ("hole", f"{FACT}.edges", edges("ab bc ca ax"), "unknown vertex 'y'"),
        ("hole", f"{FACT}.edges", [], "unknown vertex"),
        ("hole", f"{FACT}.clusters", ["mu", "mu"], "clusters: one is listed twice"),
        ("hole", f"{FACT}.clusters", ["mu", "nu"], "clusters[1]: unknown cluster"),
        ("hole", f"{FACT}.clusters", ["top", "low"], "certificate: unknown cluster 'mu'"),
        ("hole", f"{FACT}.certificate", saturation({}), "the verdict is not not-c-planar"),
        ("lenses", f"{FACT}.certificate.cycle", darts("ab2 ba3"), "there is no edge 3"),
        ("lenses", f"{FACT}.edges", edges("ab1 ab3 ax ay"), "other side"),
        ("loops", f"{FACT}.edges", edges("aa1 ax ay"), "other side"),
        ("loops", f"{FACT}.certificate.cycle.0.reversed", True, "other side"),
        ("double", f"{FACT}.edges", edges(SECOND_COPIES + " ab1"), "two have the same ends"),
        ("outer", f"{FACT}.edges", edges("ab bc ad bd"), "does not hold the whole outer face"),
        ("rings", f"{FACT}.edges", edges("ab1 ab2 bc1 ad"), "does not hold the whole outer face"),
        ("rings", f"{FACT}.edges", edges("ab1 ab2 cd"), "not connected"),
        ("rings", f"{FACT}.edges", edges("ab1 bc1 ca1"), "unknown vertex 'd'"),
        ("rings", f"{FACT}.certificate.vertex", "c", "it is in the cluster"),
        ("rings", f"{FACT}.certificate.scope", ANY, "this reason is for the given embedding"),
        ("given euler", "inequalities.2.edges", edges(complete("abcd")), "rotation is planar"),
        # Counting.
        ("branch", FACT, euler(complete("abcdef")), "for deleting edges"),
        ("branch", FACT, bipartite("", ""), "for deleting edges"),
        ("lenses", FACT, euler("ab1 ab2 ab3 ax"), "edges[1]: it is parallel to edges[0]"),
        ("double", FACT, euler(SECOND_COPIES + " ba1"), "edges[10]: it is parallel to edges[0]"),
        ("loops", FACT, euler("aa1 ax ay"), "edges[0]: it is a loop"),
        ("double", FACT, euler(SECOND_COPIES + " aa"), "edges[10]: it is a loop"),
        ("euler", f"{FACT}.edges", edges("ab"), "fewer than three points"),
        ("euler", f"{FACT}.edges", [], "fewer than three points"),
        ("euler", f"{FACT}.edges", edges(complete("abcd")), "the demand is 0"),
        ("euler", f"{FACT}.edges.0", DROP, "the value 2 is not more than 2"),
        ("bipartite", f"{FACT}.edges", edges("ax"), "fewer than three points"),
        ("bipartite", f"{FACT}.edges.0", DROP, "the demand is 0"),
        ("bipartite", f"{FACT}.side", list("ab"), "edges[6]: not exactly one end"),
        ("bipartite", f"{FACT}.side", list("abcz"), "edges[2]: not exactly one end"),
        ("bipartite", f"{FACT}.side", list("abcq"), "side[3]: unknown vertex"),
        # The contracted graph.
        ("cluster", f"{FACT}.clusters", ["mu", "mu"], "clusters: one is listed twice"),
        ("cluster", f"{FACT}.clusters", ["mu", "e"], "clusters[1]: unknown cluster"),
        ("cluster", f"{FACT}.clusters", None, "the demand is -2"),
        ("cluster", f"{FACT}.clusters", ["low", "empty"], "the demand is -2"),
        ("cluster", f"{FACT}.clusters", ["mu", "core"], "edges[0]: it is a loop"),
        ("cluster", f"{FACT}.clusters", ["mu", "top"], "edges[0]: it is a loop"),
        ("cluster", f"{FACT}.edges.9", DROP, "the demand is 0"),
        ("cluster", FACT, euler("ae be", "core"), "edges[1]: it is parallel to edges[0]"),
        ("cluster", FACT, euler("ae cf", "low", "core", "mu"), "edges[1]: it is parallel"),
        ("cluster", FACT, euler("ae", "core"), "fewer than three points"),
        ("cluster", "parts.0.bound", 2, "the value 1 is not more than 1"),
        ("within", f"{FACT}.within", "e", "inequalities[0].within: unknown cluster"),
        ("within", f"{FACT}.within", "", "within: unknown cluster"),
        ("within", f"{FACT}.within", DROP, "the demand is -2"),
        ("within", f"{FACT}.within", None, "the demand is -2"),
        ("within", f"{FACT}.within", "top", "the demand is -2"),
        ("within", f"{FACT}.within", "mu", "edges[0]: it is a loop"),
        ("within", f"{FACT}.within", "empty", "edges[0]: it is a loop"),
        ("within", FACT, euler("cf df", within="mu"), "edges[1]: it is parallel"),
        ("within", FACT, euler("ae cf", "core", within="core"), "edges[1]: it is parallel"),
        ("within", FACT, euler("ae", "top", within="core"), "fewer than three points"),
        ("both", f"{FACT}.clusters", [], "edges[1]: not exactly one end"),
        ("both", f"{FACT}.within", DROP, "the demand is -1"),
        ("both", f"{FACT}.side", list("bc"), "edges[0]: not exactly one end"),
        ("both", f"{FACT}.side", list("xyzq"), "edges[0]: not exactly one end"),
        ("both", f"{FACT}.side", list("abco"), "edges[2]: not exactly one end"),
        ("both", f"{FACT}.side", ["mu", "b", "c"], "side[0]: unknown vertex"),
        # Trees.
        ("euler", "parts.0.bound", 0, "below 1"),
        ("euler", "parts.0.unit", 0, "below 1"),
        ("euler", "parts.0.bound", 4, "the value 3 is not more than 3"),
        ("euler", "parts.0.unit", 2, "the value 3 is not more than 4"),
        ("euler", TREE, [], "lacks a node"),
        ("euler", TREE, [leaf((0, 1))] * 2, "tree[1]: this node is left over"),
        ("euler", TREE, [leaf()], "the value 0"),
        ("euler", TREE, [leaf((0, 2))], "the value -9"),
        ("euler", TREE, [leaf((1, 1))], "there is no inequality 1"),
        ("euler", TREE, [leaf((-1, 1))], "there is no inequality -1"),
        ("euler", TREE, [leaf((0, 0))], "a multiplier is below 1"),
        ("euler", TREE, [leaf((0, 1), (0, 1))], "do not rise"),
        ("fractions", TREE, [leaf((1, 1), (0, 1))], "do not rise"),
        ("branch", TREE, K6_TREE[:2], "lacks a node"),
        ("branch", TREE, [K6_TREE[i] for i in (0, 2, 1)], "tree[1]: the value 4"),
        ("branch", f"{TREE}.2", leaf((0, 4)), "tree[2]: the value 4"),
        ("branch", f"{TREE}.0.branch", [], "the branch is empty"),
        ("branch", f"{TREE}.0.branch", ["q"], "tree[0].branch[0]: unknown vertex"),
        ("branch", f"{TREE}.0.branch", ["a", "b"], "tree[1]: the value 4"),
        ("branch", f"{TREE}.0.branch", ["a", "a"], "listed twice"),
        ("branch", f"{TREE}.1", {"branch": ["a"]}, "listed twice"),
        ("branch", f"{TREE}.2", {"branch": ["a"]}, "listed twice"),
        ("double", f"{TREE}.0.branch", edges("ab1 ab2"), "listed twice"),
        ("double", f"{TREE}.0.branch", edges("ab"), "several edges"),
        ("double", f"{TREE}.0.branch", edges("ab1 aa"), "tree[1]: the value 1"),
        ("lenses", "parts.0", part(2, leaf((0, 2))), "the value -2"),
        # Parts that share an item.
        ("rings", f"{FACT}.edges", edges("ab1 bc1 ca1 bd"), "parts[1]: an earlier part"),
        ("twins", "parts.1", ONE, "parts[1]: an earlier part"),
        ("twins", "parts.1.tree", [{"branch": edges("ab")}, leaf(), leaf((1, 1))], "earlier part"),
        ("twins", TREE, [{"branch": edges("ax")}, leaf(), leaf((0, 1))], "earlier part"),
    ],
)
def test_invalid(case, path, value, words):
    instance, proof = CASES[case]
    status, message = judge(instance, edited(proof, path, value))
    assert status == 1
    assert words in message


@pytest.mark.parametrize(
    ("case", "path", "value"),
    [
        *(("hole", key, DROP) for key in CASES["hole"][1]),
        *(("hole", f"{FACT}.{key}", DROP) for key in HOLE_FACT),
        *(("hole", f"parts.0.{key}", DROP) for key in ONE),
        ("hole", "format", "cplanar-repair/2"),
        ("hole", "verdict", "c-planar"),
        ("hole", "scope", "given"),
        ("hole", "delete", "clusters"),
        ("hole", "delete", "vertices"),
        ("hole vertices", "delete", "edges"),
        ("hole", "deleted.0", ["b"]),
        ("hole", "deleted.0", ["b", "c", 1, 1]),
        ("hole", "deleted.0", ["b", "c", None]),
        ("hole", "deleted.0", {"u": "b", "v": "c"}),
        ("hole", "lower_bound", 1.0),
        ("hole", "rest.format", DROP),
        ("hole", "rest.format", "cplanar-repair/1"),
        ("hole", f"{FACT}.certificate.format", "cplanar-repair/1"),
        ("hole", f"{FACT}.rule", "girth"),
        ("hole", f"{FACT}.side", []),
        ("hole", f"{FACT}.within", "top"),
        ("hole", f"{FACT}.within", None),
        ("euler", f"{FACT}.side", []),
        ("euler", f"{FACT}.certificate", None),
        ("euler", f"{FACT}.clusters", DROP),
        ("cluster", f"{FACT}.clusters", "mu"),
        ("cluster", f"{FACT}.clusters", [None]),
        ("within", f"{FACT}.within", ["core"]),
        ("bipartite", f"{FACT}.clusters", DROP),
        ("bipartite", f"{FACT}.side", DROP),
        ("hole", "parts.0.unit", 2**31),
        ("hole", f"{TREE}.0", {}),
        ("hole", f"{TREE}.0.branch", []),
        ("hole", f"{TREE}.0.sum.0", [0]),
        ("hole", f"{TREE}.0.sum.0", [0, 1, 1]),
        ("hole", f"{TREE}.0.sum.0", [0, 0.5]),
        ("branch", f"{TREE}.0.branch", edges("ab")),
    ],
)
def test_unreadable(case, path, value):
    instance, proof = CASES[case]
    assert judge(instance, edited(proof, path, value))[0] == 2


def test_the_rest_keeps_its_clusters():
    proof = repair(GIVEN, "edges", "", saturation(HOLE["rotation"]))
    assert "has a hole" in judge(HOLE, proof)[1]


def test_parts_share_parallel_edges_for_any_embedding():
    instance, proof = CASES["double"]
    facts = [kuratowski(SECOND_COPIES), kuratowski(SECOND_COPIES.replace("2", "1"))]
    forged = {**proof, "inequalities": facts, "parts": [ONE, part(1, leaf((1, 1)))]}
    assert "an earlier part" in judge(instance, forged)[1]


def test_parts_share_vertices():
    facts = CASES["twins"][1]["inequalities"]
    parts = [ONE, part(1, leaf((1, 1)))]
    forged = repair(ANY, "vertices", "a b c d e p q x y z", saturation({}), facts, parts)
    assert "an earlier part" in judge(TWINS, forged)[1]


# ---- The outer face of the rest ----


def test_the_outer_face_passes_over_deleted_edges():
    # The outer dart is on an edge to z, so the triangle is outermost once that is gone.
    lists = {**K4, **rotation(a="b d c z", z="a")}
    instance = {**OUTER, "rotation": lists, "outer_face": {"u": "a", "v": "z"}}
    assert "whole outer face" in judge(instance, repair(GIVEN, "vertices", "z", saturation(K4)))[1]
    # It counts only if the rest is connected, and the instance is too.
    moved = saturation({**lists, **rotation(a="b d z c")}, "az")
    assert judge(instance, repair(GIVEN, "edges", "az", moved))[0] == 0
    apart = {**OUTER, "rotation": {**K4, "z": []}}
    assert judge(apart, repair(GIVEN, "vertices", "z", saturation(K4)))[0] == 0


@pytest.mark.parametrize(
    ("edge", "backwards", "status"), [(1, False, 1), (1, True, 1), (2, False, 1), (2, True, 0)]
)
def test_the_outer_face_at_a_loop(edge, backwards, status):
    # Loop 1 lies beside loop 2, which holds x.
    outer = {"u": "a", "v": "a", "edge": edge, "reversed": backwards}
    lists = rotation(a="a1 a1 a2 x a2", x="a")
    instance = {"rotation": lists, "clusters": {"mu": ["a"]}, "outer_face": outer}
    proof = repair(GIVEN, "edges", "aa1", saturation(rotation(a="a x a", x="a")))
    assert judge(instance, proof)[0] == status


@pytest.mark.parametrize("order", ["a1 a2 x a1 a2", "a1 a2 a1 x a2"])
@pytest.mark.parametrize("backwards", [False, True])
def test_a_rotation_that_is_not_planar_hands_nothing_down(order, backwards):
    # The two loops cross, so there is one face. Without loop 2 there are two, and one lacks x.
    outer = {"u": "a", "v": "a", "edge": 1, "reversed": backwards}
    lists = rotation(a=order, x="a")
    instance = {"rotation": lists, "clusters": {"mu": ["a"]}, "outer_face": outer}
    rest = saturation(rotation(a=order.replace("a2", ""), x="a"))
    assert judge(instance, repair(GIVEN, "edges", "aa2", rest))[0] == 0
    for words in "aa1 ax", "aa1 aa2 ax":
        fact = obstruction(words, ["mu"], {**OUTER_PROOF, "vertex": "x"})
        forged = repair(GIVEN, "edges", "aa2", rest, [fact], [ONE])
        assert "states no outer face" in judge(instance, forged)[1]


# ---- The outer face of an obstruction ----


def test_one_ring_is_not_enough():
    lists = {**RINGS["rotation"], **rotation(a="b d c2 c1", b="c1 c2 d a")}
    for deleted in "ab1", "ab2":
        proof = repair(GIVEN, "edges", deleted, saturation(lists))
        assert "whole outer face" in judge(RINGS, proof)[1]


@pytest.mark.parametrize(
    ("dart", "outside"),
    [("ab1", [1, 2]), ("ba1", [2]), ("ab2", [2]), ("ba2", []), ("dc", []), ("cd", [])],
)
def test_an_obstruction_gets_the_side_that_the_outer_face_is_on(dart, outside):
    # `outside` has the rings that part the dart's face from d.
    instance = {**RINGS, "outer_face": darts(dart)[0]}
    for ring, fact in enumerate(RINGS_FACTS, 1):
        proof = repair(GIVEN, "vertices", "a b c d", saturation({}), [fact], [ONE])
        status, message = judge(instance, proof)
        assert status == 0 if ring in outside else "does not hold the whole outer face" in message


def test_an_obstruction_that_lacks_a_vertex_gets_no_outer_face():
    # Cutting z off is a repair, as the outer face then does not count. So 2 is a false bound.
    lists = {**RINGS["rotation"], **rotation(d="a b c z", z="d")}
    instance = {**RINGS, "rotation": lists}
    facts = copy.deepcopy(RINGS_FACTS)
    proof = repair(GIVEN, "edges", "dz", saturation(lists, "dz"), facts, TWO)
    assert "states no outer face" in judge(instance, proof)[1]
    for fact in facts:
        fact["edges"] += edges("dz")
    assert "an earlier part" in judge(instance, proof)[1]
    assert judge(instance, {**proof, "parts": [ONE], "lower_bound": 1})[0] == 0


def test_an_obstruction_that_has_a_vertex_by_its_loop_is_not_connected():
    lists = {**RINGS["rotation"], **rotation(d="a b c z", z="d z1 z1 z2 z2")}
    facts = copy.deepcopy(RINGS_FACTS)
    for fact, loop in zip(facts, edges("zz1 zz2")):
        fact["edges"].append(loop)
    forged = repair(GIVEN, "edges", "dz", saturation(lists, "dz"), facts, TWO)
    assert "not connected" in judge({**RINGS, "rotation": lists}, forged)[1]


def test_an_obstruction_gets_no_outer_face_that_is_not_stated():
    instance, proof = CASES["rings"]
    assert "states no outer face" in judge(edited(instance, "outer_face", DROP), proof)[1]


def test_random_outer_faces_against_their_definition():
    chance, compared = random.Random(1), Counter()
    for _ in range(3_000):
        lists, count = {v: [] for v in "abcd"}, Counter()
        for _ in range(chance.randint(3, 7)):
            u, v = sorted(chance.choices("abcd", k=2))
            count[u, v] += 1
            for here, there in (u, v), (v, u):
                lists[here].insert(chance.randint(0, len(lists[here])), (there, count[u, v]))
        graph = recheck.Instance({"rotation": lists})
        drawing, tail = graph.embedding, graph.tail
        graph.outer_dart = chance.randrange(len(tail))
        kept = {e for e in range(len(tail) // 2) if chance.random() < 0.6}
        vertices = {v for d, v in enumerate(tail) if d // 2 in kept}
        checker = recheck.Repair(graph, given=True, of_edges=True)
        sub = checker.sub_instance(vertices, kept, [], hand_down=True)
        if not (kept and drawing.connected and drawing.planar):
            assert sub.outer_dart is None
        elif sub.embedding.connected:
            reached = {graph.outer_dart}
            for _ in tail:
                reached |= {x for d in reached for x in drawing.faces[drawing.face_of[d]]}
                reached |= {d ^ 1 for d in reached if d // 2 not in kept}
            old = [d for around in drawing.rotation for d in around if d // 2 in kept]
            new = [d for around in sub.embedding.rotation for d in around]
            face = sub.embedding.faces[sub.embedding.face_of[sub.outer_dart]]
            assert set(face) == {d for was, d in zip(old, new) if was in reached}
            compared[tail[graph.outer_dart] in vertices] += 1
    assert min(compared[True], compared[False]) > 50


# ---- Contracted graphs, against their definition ----


def test_the_points_of_random_cluster_trees():
    chance = random.Random(1)
    for _ in range(1_000):
        clusters, above = {}, {None: {None}}
        for name in "ABCDEFG":
            parent = chance.choice(list(above))
            clusters[name], above[name] = {"parent": parent, "vertices": []}, {name, *above[parent]}
        homes = {v: chance.choice(list(above)) for v in "abcdefgh"}
        for v, home in homes.items():
            if home:
                clusters[home]["vertices"].append(v)
        within = chance.choice([None, chance.choice(list(clusters))])
        listed = chance.sample(list(clusters), chance.randint(0, 4))
        graph = recheck.Instance({"vertices": list(homes), "clusters": clusters})
        number = graph.tree.number
        point_of = recheck.contraction(graph, number(within), [number(c) for c in listed])
        for u, v in itertools.combinations(homes, 2):
            either, both = above[homes[u]] | above[homes[v]], above[homes[u]] & above[homes[v]]
            same = within not in either or (within in both and not both.isdisjoint(listed))
            assert (point_of(graph.vertex(u)) == point_of(graph.vertex(v))) == same


# ---- Leaves, against their definition ----


def test_the_values_of_random_trees():
    chance = random.Random(1)
    pairs = complete("abcdef").split()
    weight = {word: chance.randint(1, 3) for word in pairs}
    instance = {"edges": edges(" ".join(word for word in pairs for _ in range(weight[word])))}
    graph = recheck.Instance(instance)
    checker = recheck.Repair(graph, given=False, of_edges=True)
    item = {word: checker.edge((*word, 1)) for word in pairs}
    facts = [(chance.sample(pairs, 4), chance.randint(1, 3)) for _ in range(6)]

    def visit(walker, unit, going, staying):
        free = sorted(set(pairs).difference(staying, *going))
        if len(free) >= 3 and chance.random() < 0.6:
            words = chance.sample(free, chance.randint(1, 3))
            walker.descend([checker.edge((*word, weight[word])) for word in words])
            visit(walker, unit, [*going, words], staying)
            visit(walker, unit, going, staying + words)
            return
        terms = [[i, chance.randint(1, 4)] for i in range(6) if chance.random() < 0.5]
        slack = {w: unit * weight[w] - sum(x for i, x in terms if w in facts[i][0]) for w in pairs}
        value = sum(x * facts[i][1] for i, x in terms)
        value += sum(min(slack[word], 0) for word in pairs if word not in staying)
        value += sum(max(min(slack[word] for word in words), 0) for words in going)
        assert not walker.complete
        assert walker.value(unit, terms) == value
        walker.ascend()

    for _ in range(200):
        walker = recheck.Part(checker, [([item[w] for w in words], n) for words, n in facts])
        visit(walker, chance.randint(1, 4), [], [])
        assert walker.complete


# ---- Size: each of these would be very slow in quadratic time ----


@pytest.mark.parametrize("first", [True, False])
def test_a_deep_tree(first):
    names = [str(v) for v in range(100_000)]
    branches, last = [{"branch": [name]} for name in names], leaf((0, 1))
    if first:
        tree = [*branches, *[leaf()] * len(names), last]
    else:
        tree = [*(node for branch in branches for node in (branch, leaf())), last]
    instance = {**K5, "vertices": [*"abcde", *names]}
    facts = [kuratowski(complete("abcde"))]
    deleted = " ".join(["e", *names])
    proof = repair(ANY, "vertices", deleted, saturation(K4), facts, [part(1, *tree)])
    assert judge(instance, proof)[0] == 0


def test_small_obstructions_at_a_large_vertex_in_deep_clusters():
    names = [f"v{i}" for i in range(50_000)]
    lists = {**HOLE["rotation"], **dict.fromkeys(names, ["a"])}
    lists["a"] = lists["a"] + names
    clusters = {name: {"parent": above} for above, name in zip(["mu", *names], names)}
    clusters["mu"], clusters[names[-1]]["vertices"] = [], list("abc")
    deleted = " ".join([*lists])
    proof = repair(GIVEN, "vertices", deleted, saturation({}), [HOLE_FACT] * 5_000, [ONE])
    assert judge({"rotation": lists, "clusters": clusters}, proof)[0] == 0


def test_contracted_graphs_in_deep_clusters():
    # Two chains: e and f are at the foot of one, and the other vertices at the foot of the other.
    clusters = {}
    for chain, vertices in ("m", "ef"), ("n", "abcd"):
        names = [f"{chain}{i}" for i in range(30_000)]
        clusters.update({name: {"parent": above} for above, name in zip([None, *names], names)})
        clusters[names[-1]]["vertices"] = list(vertices)
    facts = [euler(SPLIT_EDGES, "m0"), euler(SPLIT_EDGES, within="n0")] * 2_500
    facts.append(euler(SPLIT_EDGES, *(name for name in clusters if name[0] == "m")))
    proof = repair(ANY, "edges", "df", SPLIT_REST, facts, [ONE])
    assert judge({**SPLIT, "clusters": clusters}, proof)[0] == 0


def test_small_obstructions_with_every_vertex_among_many_parallel_edges():
    many = [f"d{i}" for i in range(1, 50_001)]
    back = " ".join(word.replace("d", "a") for word in reversed(many))
    lists = {**K4, **rotation(a=f"b {' '.join(many)} c", d=f"{back} b c")}
    instance = {**OUTER, "rotation": lists}
    facts = [obstruction("ab bc ca ad7", ["mu"], OUTER_PROOF)] * 5_000
    proof = repair(GIVEN, "vertices", "a b c d", saturation({}), facts, [ONE])
    assert judge(instance, proof)[0] == 0
