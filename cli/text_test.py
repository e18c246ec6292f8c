"""Users' text never reaches a terminal as control characters."""

import json
import re

import pytest
from programs import records, run, write

HOSTILE = "\x1b[31m\x9b\x7f\u202e\u2066\r\x07\nforged"
CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\nforged")


def assert_text(done):
    assert done.stdout + done.stderr
    assert not CONTROLS.search(done.stdout + done.stderr)


@pytest.fixture
def instance():
    names = [f"{HOSTILE}{i}" for i in range(6)]
    rotation = {v: [names[i - 1], names[(i + 1) % 6]] for i, v in enumerate(names)}
    clusters = {f"{HOSTILE}c{k}": names[k::3] for k in range(3)}
    labels = {"vertices": {names[0]: HOSTILE}}
    text = json.dumps({"rotation": rotation, "clusters": clusters, "labels": labels})
    return write(f"{HOSTILE}.json", text)


@pytest.mark.parametrize(
    "command",
    [
        *(
            f"{name}{flag}"
            for name in ("solve", "explain", "repair", "planarize")
            for flag in ("", " --json", " -o -")
        ),
        *(f"convert --to {name}" for name in ("yaml", "json", "dot", "gml", "graphml", "elk")),
        *(f"layout --to {name}" for name in ("svg", "dot", "elk")),
        *("draw", "encode", "batch", "transform --to flat", "width -o -"),
    ],
)
def test_names(instance, command):
    done = run(*command.split(), instance)
    assert done.returncode < 2
    assert_text(done)


@pytest.mark.parametrize(
    "words",
    [
        ("solve", HOSTILE),
        ("solve", "g.yaml", "-o", f"{HOSTILE}/x"),
        ("draw", "g.yaml", "-o", f"{HOSTILE}.png"),
        ("solve", "g.yaml", "--clusters", HOSTILE),
        ("solve", "g.yaml", "--cluster-by", HOSTILE),
        ("solve", f"--{HOSTILE}"),
        ("batch", "g.yaml", HOSTILE),
        (HOSTILE,),
    ],
)
def test_arguments(words):
    write("g.yaml", "edges: []")
    done = run(*words)
    assert done.returncode == 2
    assert_text(done)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.yaml", 'edges: "\\\x1b[31m"'),
        ("g.json", '{"edges":[["a","b"]],"clusters":{"c":["\\u009b31m"]}}'),
        ("g.dot", "graph { \x1b[31m }"),
        ("g.gml", "graph [ \x1b[31m ]"),
        ("g.csv", "a,b\n\x1b[31m\n"),
    ],
)
def test_bad_files(name, text):
    path = write(HOSTILE + name, text)
    for command in "solve", "batch":
        assert_text(run(command, path))
    assert records(run("batch", path).stdout)[0]["file"] == str(path)


def test_long_names_are_cut():
    long = "n" * 100_000
    assert len(run("solve", long).stderr) < 400
    assert len(run("solve", write("g.yaml", f"edges: []\nclusters: {{c: [{long}]}}")).stderr) < 400
