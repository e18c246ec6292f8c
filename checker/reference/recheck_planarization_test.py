"""Planarization proofs in cplanar-recheck: small valid ones, and a forgery for each condition."""

import itertools
import json
import random
import subprocess
import sys

import pytest

# isort: split
import cplanar_recheck as recheck
from recheck_repair_test import (
    DROP,
    K4,
    K5,
    K5_LESS_DE,
    ONE,
    PROGRAM,
    SPLIT,
    SPLIT_EDGES,
    complete,
    edges,
    edited,
    euler,
    judge,
    kuratowski,
    leaf,
    obstruction,
    part,
    rejection,
    rotation,
    saturation,
)


def routes(**through):
    """`ab2="xy"` takes the second edge from a to b through x and y."""
    return [{"edge": edges(word)[0], "through": list(names)} for word, names in through.items()]


def crossings(**homes):
    return [{"name": name, "cluster": home} for name, home in homes.items()]


def planarization(points, paths, certificate, inequalities=(), parts=()):
    return {
        "format": "cplanar-planarization/1",
        "crossings": points,
        "routes": paths,
        "certificate": certificate,
        "lower_bound": sum(each["bound"] for each in parts),
        "inequalities": list(inequalities),
        "parts": list(parts),
    }


# ---- Valid proofs ----

X = [{"name": "x"}]
K5_DRAWN = rotation(a="x d c e", b="c d x e", c="a d b e", d="a x b c", e="a c b x", x="e b d a")
K5_PROOF = planarization(
    X, routes(ab="x", de="x"), saturation(K5_DRAWN), [kuratowski(complete("abcde"))], [ONE]
)
SPLIT_DRAWN = rotation(
    a="b d c e", b="x d a e", c="a d x f", d="a b x c", e="a f b", f="c x e", x="f c d b"
)

# Two edges that run from low, through left and top, into right.
PAIR = {
    "edges": edges("ab cd"),
    "clusters": {
        "top": [],
        "left": {"parent": "top"},
        "low": {"parent": "left", "vertices": ["a", "c"]},
        "right": {"parent": "top", "vertices": ["b", "d"]},
        "aside": {"parent": "left"},
        "below": {"parent": "low"},
    },
}
PATH = ["low", "left", "top", "right"]
TWICE = rotation(a="c x", c="x a", b="y d", d="b y", x="c y1 y2 a", y="d b x2 x1")

CASES = {
    "empty": ({"vertices": []}, planarization([], [], saturation({}))),
    "none": ({"edges": edges(complete("abcd"))}, planarization([], [], saturation(K4))),
    "k5": (K5, K5_PROOF),
    # The graph is planar, so the clusters alone force the crossing.
    "clusters": (
        SPLIT,
        planarization(
            crossings(x="core"),
            routes(fd="x", bc="x"),
            saturation(SPLIT_DRAWN, "ef"),
            [euler(SPLIT_EDGES, "mu")],
            [ONE],
        ),
    ),
    "twice": (
        PAIR,
        planarization(
            crossings(x="left", y="right"), routes(ab="xy", cd="xy"), saturation(TWICE, "ac bd")
        ),
    ),
    "double": (
        {"edges": edges(f"{complete('abcde')} ed")},
        planarization(
            crossings(x=None, y=None),
            routes(ab="xy", de2="x", de1="y"),
            saturation(
                {
                    **K5_DRAWN,
                    **rotation(b="c d y e", d="a x y b c", e="a c b y x", x="e y d a", y="e b d x"),
                }
            ),
            [kuratowski(complete("abcde") + "2")],
            [part(1, {"branch": edges("ed1")}, leaf(), leaf((0, 1)))],
        ),
    ),
    # Edges 1 and 3 cross each other, and edges 2 and 4 become 1 and 2.
    "parallel": (
        {"edges": edges("ab ba ab ab")},
        planarization(
            X,
            routes(ab3="x", ba1="x"),
            saturation(rotation(a="x2 x1 b1 b2", b="x2 x1 a2 a1", x="a1 a2 b1 b2")),
        ),
    ),
    # The first loop parts b from c.
    "loop": (
        {"edges": edges("aa aa bc"), "clusters": {"mu": ["a", "b"]}},
        planarization(
            crossings(x="mu"),
            routes(aa1="x", bc="x"),
            saturation(rotation(a="x2 x1 a a", b="x", c="x", x="a1 b a2 c")),
        ),
    ),
    "loops": (
        {"edges": edges("aa aa")},
        planarization(
            X, routes(aa2="x", aa1="x"), saturation(rotation(a="x4 x2 x3 x1", x="a1 a3 a2 a4"))
        ),
    ),
    # The saturating edge to z lies between the pieces at x.
    "saturated": (
        {"vertices": list("abcdz"), "edges": edges("ab cd")},
        planarization(
            X,
            routes(ab="x", cd="x"),
            saturation(rotation(a="x", b="x", c="x", d="x", z="x", x="a z c b d"), "xz"),
        ),
    ),
}


@pytest.mark.parametrize(
    ("case", "count", "bound", "verdict"),
    [
        ("empty", "0 crossings", 0, "optimal"),
        ("none", "0 crossings", 0, "optimal"),
        ("k5", "1 crossing", 1, "optimal"),
        ("clusters", "1 crossing", 1, "optimal"),
        ("twice", "2 crossings", 0, "not proved optimal"),
        ("double", "2 crossings", 1, "not proved optimal"),
        ("parallel", "1 crossing", 0, "not proved optimal"),
        ("loop", "1 crossing", 0, "not proved optimal"),
        ("loops", "1 crossing", 0, "not proved optimal"),
        ("saturated", "1 crossing", 0, "not proved optimal"),
    ],
)
def test_valid(case, count, bound, verdict):
    claim = f"can be drawn with {count}; the lower bound is {bound}, so this is {verdict}"
    assert judge(*CASES[case]) == (0, f"the graph {claim}")


def test_command_line(tmp_path):
    # The instance's rotation and outer face play no part.
    lists = {**K5_LESS_DE, **rotation(d="a c b e", e="a b c d")}
    instance = {"rotation": lists, "outer_face": {"u": "a", "v": "b"}}
    (tmp_path / "instance.json").write_text(json.dumps(instance))

    def run(proof, *options):
        command = [sys.executable, PROGRAM, tmp_path / "instance.json", "-", *options]
        stdin = json.dumps(proof)
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout

    claim = "can be drawn with 1 crossing; the lower bound is 1, so this is optimal"
    for options in [], ["--embedding=any"]:
        assert run(K5_PROOF, *options) == (0, f"valid: the graph {claim}\n")
    status, output = run(K5_PROOF, "--embedding=given")
    assert status == 1
    assert output.startswith("invalid: -: a planarization is for any embedding")
    assert run(edited(K5_PROOF, "routes", DROP), "--embedding=any") == (2, "")


def test_a_crossing_may_have_the_name_of_a_cluster():
    assert judge({**K5, "clusters": {"x": ["c"]}}, K5_PROOF)[0] == 0


def test_a_route_runs_as_its_edge_is_written():
    instance, proof = CASES["twice"]
    assert judge(instance, {**proof, "routes": routes(ba="yx", cd="xy")})[0] == 0


# ---- Forgeries ----


@pytest.mark.parametrize(
    ("case", "path", "value", "words"),
    [
        # 1, and names that are unknown.
        ("k5", "crossings.0.name", "c", "crossings[0]: 'c' is the name of a vertex"),
        ("k5", "crossings", X * 2, "crossings[1]: 'x' is the name of an earlier crossing"),
        ("k5", "crossings.0.cluster", "mu", "unknown cluster"),
        ("k5", "crossings.0.cluster", "", "unknown cluster"),
        ("k5", "routes.0.through", ["y"], "unknown crossing"),
        ("k5", "routes.0.through", ["x", "c"], "unknown crossing"),
        ("k5", "routes.0.edge", ["a", "x"], "routes[0].edge: unknown vertex"),
        ("k5", "routes.0.edge", ["a", "a"], "there is no edge"),
        ("k5", "routes.0.edge", ["a", "b", 0], "there is no edge"),
        ("k5", "routes.0.edge", ["a", "b", 2], "there is no edge"),
        ("parallel", "routes.0.edge", ["a", "b"], "several edges"),
        ("loops", "routes.0.edge", ["a", "a"], "several edges"),
        # 2
        ("k5", "routes.1.edge", ["a", "b"], "routes[1]: the edge has an earlier route"),
        ("k5", "routes.1.edge", ["b", "a", 1], "earlier route"),
        ("parallel", "routes.1.edge", ["b", "a", 3], "earlier route"),
        ("loops", "routes.1.edge", ["a", "a", 2], "earlier route"),
        ("k5", "routes", routes(ab="x", de="x", ac=""), "routes[2]: the route has no crossing"),
        ("k5", "routes.0.through", None, "no crossing"),
        # 3
        ("k5", "routes", [], "crossings[0]: 'x' must be on 2 routes, not 0"),
        ("k5", "routes.1", DROP, "not 1"),
        ("k5", "routes", routes(ab="x", de="x", ac="x"), "not 3"),
        ("k5", "routes", routes(ab="xx"), "lists a crossing twice"),
        ("double", "routes", routes(ab="xyx", de1="y"), "lists a crossing twice"),
        # 4
        ("clusters", "crossings.0.cluster", "top", "routes[1]: the route crosses 2 outlines"),
        ("clusters", "crossings.0.cluster", "empty", "the route crosses 4 outlines, not 2"),
        ("loop", "crossings.0.cluster", DROP, "the route crosses 2 outlines, not 0"),
        ("twice", "routes.0.edge", ["b", "a"], "the route crosses 7 outlines, not 3"),
        # 5
        ("k5", "certificate", kuratowski(complete("abcde"))["certificate"], "is not c-planar"),
        ("k5", "certificate", saturation(K5_LESS_DE), "certificate.rotation: there is no edge"),
        ("k5", "certificate.rotation.x", DROP, "'x' is missing"),
        ("k5", "certificate.rotation.x", list("adbe"), "not planar"),
        ("double", "routes.0.through", ["y", "x"], "there is no edge"),
        ("parallel", "certificate.rotation.a.3.edge", 4, "there is no edge 4"),
        (
            "clusters",
            "certificate",
            saturation({**SPLIT_DRAWN, **rotation(e="a b", f="c x")}),
            "the cluster 'mu' is not connected",
        ),
        # 6: the order of the routes numbers the parallel pieces.
        ("twice", "routes", routes(cd="xy", ab="xy"), "do not alternate at 'x'"),
        ("loops", "certificate.rotation", rotation(a="x4 x3 x2 x1", x="a1 a2 a3 a4"), "alternate"),
        ("saturated", "certificate.rotation.x", list("azbcd"), "do not alternate"),
        # 7: the bound is about the instance, not the planarized one.
        ("k5", "lower_bound", 0, "add up to 1"),
        ("k5", "lower_bound", 2, "add up to 1"),
        ("twice", "lower_bound", 2, "add up to 0"),
        ("k5", "parts", [ONE, ONE], "an earlier part"),
        ("k5", "inequalities", [], "there is no inequality 0"),
        ("k5", "inequalities.0.edges.0", ["a", "x"], "unknown vertex"),
        ("double", "parts.0", part(2, leaf((0, 2))), "is not more than 1"),
        ("clusters", "inequalities.0.clusters", [], "the demand is -2"),
        ("twice", "inequalities", [euler("ab cd")], "the demand is -4"),
        (
            "k5",
            "inequalities.0",
            obstruction(complete("abcde"), [], rejection("rotation-not-planar")),
            "the question is about any embedding",
        ),
    ],
)
def test_invalid(case, path, value, words):
    instance, proof = CASES[case]
    status, message = judge(instance, edited(proof, path, value))
    assert status == 1
    assert words in message


@pytest.mark.parametrize(
    ("path", "value"),
    [
        *((key, DROP) for key in K5_PROOF),
        ("format", "cplanar-planarization/2"),
        ("scope", "any-embedding"),
        ("delete", "edges"),
        ("crossings.0", "x"),
        ("crossings.0.name", DROP),
        ("crossings.0.name", None),
        ("crossings.0.cluster", []),
        ("crossings.0.edges", []),
        ("routes.0.edge", DROP),
        ("routes.0.edge", ["a"]),
        ("routes.0.edge", ["a", "b", 1, 1]),
        ("routes.0.edge", {"u": "a", "v": "b"}),
        ("routes.0.through", DROP),
        ("routes.0.through", "x"),
        ("routes.0.through", [None]),
        ("routes.0.reversed", False),
        ("certificate", None),
        ("certificate.format", DROP),
        ("certificate.format", "cplanar-planarization/1"),
        ("lower_bound", 1.0),
        ("parts.0.tree.0", {"branch": ["a"]}),
    ],
)
def test_unreadable(path, value):
    assert judge(K5, edited(K5_PROOF, path, value))[0] == 2


def test_crossings_lie_in_order_on_the_path_between_the_ends():
    instance, proof = CASES["twice"]
    for x, y in itertools.product([None, *PAIR["clusters"]], repeat=2):
        status, message = judge(instance, {**proof, "crossings": crossings(x=x, y=y)})
        if x in PATH and y in PATH[PATH.index(x) :]:
            assert status == 0, message
        else:
            assert status == 1
            assert "outlines, not 3" in message


def test_a_crossing_is_in_its_cluster():
    # The cluster's vertices a and b are joined only through x.
    instance, proof = CASES["saturated"]
    instance = {**instance, "clusters": {"mu": list("abc")}}
    assert judge(instance, {**proof, "crossings": crossings(x="mu")})[0] == 0


def test_every_order_round_a_crossing():
    instance, proof = CASES["saturated"]
    for order in itertools.permutations("abcdz"):
        ends = [v for v in order if v != "z"]
        crossed = abs(ends.index("a") - ends.index("b")) == 2
        status, message = judge(instance, edited(proof, "certificate.rotation.x", order))
        assert status == 0 if crossed else "do not alternate" in message


def test_distances_in_random_cluster_trees():
    chance = random.Random(1)
    for _ in range(50):
        clusters, above = {}, {None: set()}
        for name in map(str, range(25)):
            parent = chance.choice(list(above)[-3:])
            clusters[name], above[name] = {"parent": parent}, {name, *above[parent]}
        tree = recheck.Tree(clusters)
        for a, b in itertools.product(above, repeat=2):
            assert tree.distance(tree.number(a), tree.number(b)) == len(above[a] ^ above[b])


# ---- Size: each of these would be very slow in quadratic time ----


def mentions(name, *numbers):
    return [{"to": name, "edge": number} for number in numbers]


def test_many_routes_between_deep_clusters():
    # Parallel edges cross in pairs, on their way from the foot of one chain to that of another.
    clusters = {}
    for v in "ab":
        chain = [f"{v}{i}" for i in range(30_000)]
        clusters.update({name: {"parent": above} for above, name in zip([None, *chain], chain)})
        clusters[chain[-1]]["vertices"] = [v]
    names = [f"x{i}" for i in range(5_000)]
    lists = dict.fromkeys(names, mentions("a", 1, 2) + mentions("b", 1, 2))
    lists["a"] = [each for name in names for each in mentions(name, 2, 1)]
    lists["b"] = [each for name in reversed(names) for each in mentions(name, 2, 1)]
    paths = [{"edge": ["a", "b", i], "through": [x]} for i, x in enumerate(names * 2, 1)]
    proof = planarization([{"name": name} for name in names], paths, saturation(lists))
    assert judge({"edges": edges("ab") * len(paths), "clusters": clusters}, proof)[0] == 0


def test_long_routes():
    # Two parallel edges twist round each other, and cross once in each cluster of a chain.
    names = [f"x{i}" for i in range(20_000)]
    clusters = {name: {"parent": above} for above, name in zip([None, *names], names)}
    clusters[names[-1]]["vertices"] = ["b"]
    points = ["a", *names, "b"]
    lists = {"a": mentions(names[0], 1, 2), "b": mentions(names[-1], 1, 2)}
    for before, name, after in zip(points, names, points[2:]):
        lists[name] = mentions(before, 1, 2) + mentions(after, 1, 2)
    homes = [{"name": name, "cluster": name} for name in names]
    proof = planarization(homes, routes(ab1=names, ab2=names), saturation(lists))
    status, message = judge({"edges": edges("ab ab"), "clusters": clusters}, proof)
    assert status == 0, message
