"""Limits hold in every command, whatever code is running. How promptly is for the benchmark."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from programs import BIN, CORPUS, records, run, shell, write

NESTED = CORPUS / "examples" / "nested.yaml"
SMALL = '{"edges": [["a", "b"]]}\n'
# Four million edges, which only Graphviz's parser knows of.
PRODUCT = "digraph {{ {{{}}} -> {{{}}} }}\n".format(
    *(" ".join(f"{side}{i}" for i in range(2000)) for side in "ab")
)
TWENTY_MILLION = ":~~" + "".join(chr(63 + (20_000_000 >> s & 63)) for s in range(30, -1, -6)) + "\n"
COMMANDS = [
    ("solve",),
    ("verify", NESTED),
    ("draw",),
    ("explain",),
    ("repair",),
    ("planarize",),
    ("layout",),
    ("info",),
    ("convert", "-o", "out.json"),
    ("width",),
    ("transform", "--to", "flat"),
    ("encode",),
]


def star_in_deep_clusters(n):
    clusters = {
        f"c{i}": {"vertices": [f"x{i}"], "parent": f"c{i - 1}" if i else None} for i in range(n)
    }
    edges = [[f"x{n - 1}", f"b{i}"] for i in range(n)]
    return {
        "vertices": [f"{s}{i}" for s in "xb" for i in range(n)],
        "edges": edges,
        "clusters": clusters,
    }


@pytest.mark.parametrize("command", COMMANDS)
def test_the_time_limit_ends_a_wait_for_input(command):
    reading, writing = os.pipe()
    done = run(command[0], "-", *command[1:], "--time-limit", "0.01", stdin=reading, timeout=60)
    os.close(reading)
    os.close(writing)
    assert done.returncode == 3
    assert "the time limit of 0.01 s was reached" in done.stdout + done.stderr


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("name", "text"), [("g.dot", PRODUCT), ("g.s6", TWENTY_MILLION)], ids=["dot", "s6"]
)
def test_the_memory_limit_holds_while_reading(command, name, text):
    done = run(command[0], write(name, text), *command[1:], "--memory-limit", "10M")
    assert done.returncode == 3
    assert "the memory limit of 10 MB was reached" in done.stdout + done.stderr
    assert os.listdir() == [name]


def test_generate_has_limits():
    for limit in ("--time-limit", "0.01"), ("--memory-limit", "10M"):
        assert run("generate", "mesh", "20000000", "-o", "g.json", *limit).returncode == 3
    assert os.listdir() == []


@pytest.mark.parametrize(("command", "key"), [("solve", "message"), ("explain", "limit")])
def test_a_process_that_is_ended_still_answers_in_json(command, key):
    done = run(command, write("g.dot", PRODUCT), "--memory-limit", "10M", "--json")
    answer = json.loads(done.stdout)
    assert (answer["verdict"], answer[key]) == (
        "undecided",
        "the memory limit of 10 MB was reached",
    )


@pytest.mark.parametrize("kilobytes", [40_000, 100_000, 512_000])
def test_running_out_of_memory_is_no_signal(kilobytes):
    write("g.dot", PRODUCT)
    write("g.s6", TWENTY_MILLION)
    write("g.json", json.dumps(star_in_deep_clusters(4000)))
    for name in "g.dot", "g.s6", "g.json":
        done = shell(f"ulimit -v {kilobytes}; cplanar solve {name}")
        assert (done.returncode, done.stdout) == (3, "undecided\nout of memory\n"), name


def test_a_repair_on_two_cores_works_in_little_address_space():
    assert run("generate", "mesh", "60", "--random-edges", "60", "-o", "g.json").returncode == 0
    command = "cplanar repair g.json --effort 1 -j 2 --json"
    assert shell(f"ulimit -v 120000; {command}").stdout == shell(command).stdout != ""


def test_a_crash_for_another_cause_stays_one():
    with subprocess.Popen([BIN / "cplanar", "solve", "-"], stdin=subprocess.PIPE) as process:
        process.stdin.write(b" " * 1_000_000)  # returns once the process reads
        process.send_signal(signal.SIGSEGV)
        assert process.wait() == -signal.SIGSEGV


def test_what_fits_is_decided():
    assert run("generate", "mesh", "10000", "-o", "g.json").returncode == 0
    assert run("solve", "g.json", "--memory-limit", "20M", "--time-limit", "10m").returncode == 0
    assert run("solve", "g.json", "--memory-limit", "1M").returncode == 3


def test_inherited_text_has_a_limit():
    label = "x" * 100_000
    nodes = "".join(f'<node id="n{i}"/>' for i in range(5000))
    key = f'<key id="l" attr.name="l"><default>{label}</default></key>'
    edges = " a -- b" * 5000
    for path in (
        write("g.graphml", f"<graphml>{key}<graph>{nodes}</graph></graphml>"),
        write("g.dot", f'graph {{ edge [color="{label}"] {edges} }}'),
    ):
        assert "past the limit of 250000000 bytes" in run("info", path).stderr


# ---- batch ----


@pytest.mark.parametrize("jobs", [1, 3])
@pytest.mark.parametrize(
    ("script", "limit"),
    [
        ("{} --memory-limit 10M", "the memory limit of 10 MB was reached"),
        ("ulimit -v 100000; {}", "out of memory"),
    ],
)
def test_in_a_batch_too_much_memory_costs_one_record(jobs, script, limit):
    star = json.dumps({"id": 7, "instance": star_in_deep_clusters(4000)})
    write("a.jsonl", SMALL * 50 + star + "\n" + SMALL + " " * 15_000_000 + SMALL + SMALL)
    write("b.dot", "graph { a }\n" + PRODUCT + "graph { b }\n")
    write("c.s6", "A_\n" + TWENTY_MILLION + ":" + "~" * 15_000_000 + "\nA_\n")
    write("d.yaml", " " * 15_000_000)
    done = shell(script.format(f"cplanar batch a.jsonl b.dot c.s6 d.yaml -j {jobs}"))
    assert done.returncode == 0, done.stderr
    found = records(done.stdout)
    assert [r["index"] for r in found] == list(range(1, 63))
    undecided = {r["index"]: r["limit"] for r in found if r["verdict"] != "c-planar"}
    assert undecided == dict.fromkeys([51, 53, 56, 59, 60, 62], limit)
    assert found[50]["id"] == 7


def test_in_a_batch_the_time_limit_holds_for_each_instance():
    write("g.dot", PRODUCT + "graph { a }\n")
    found = records(run("batch", "g.dot", "-j", "1", "--time-limit", "0.5").stdout)
    assert [r["verdict"] for r in found] == ["undecided", "c-planar"]


def test_a_worker_that_is_killed_costs_one_record():
    write("g.json", run("generate", "checkerboard", "900").stdout)
    command = [BIN / "cplanar", "batch", "g.json", NESTED, "--engine", "dp", "-j", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        while not children.read_text():
            time.sleep(0.01)
        os.kill(int(children.read_text()), signal.SIGKILL)
        assert [r["verdict"] for r in records(process.stdout.read())] == ["undecided", "c-planar"]


@pytest.mark.parametrize("size", [30_000, 34_000, 70_000, 1_100_000])
def test_long_lines_among_short_ones(size):
    multigraph = '{"edges": [["a", "b"], ["b", "a"], ["a", "a"]]}'
    path = write("g.jsonl", (SMALL + multigraph + " " * size + "\n") * 5)
    found = records(run("batch", path, "--stats", "-j", "2").stdout)
    assert [(r["line"], r["edges"]) for r in found] == list(enumerate([1, 3] * 5, 1))


def test_undecided_instances_are_tried_again():
    large = run("generate", "tube", "20000").stdout
    write("g.jsonl", SMALL + large + SMALL + large.strip() + " " * 2_000_000 + "\n" + SMALL * 2)
    assert run("batch", "g.jsonl", "-o", "whole", "--certificates", "all").returncode == 0
    command = ("batch", "g.jsonl", "-o", "out", "--certificates", "proofs")
    run(*command, "--memory-limit", "1M")
    limited = Path("out").read_text()
    assert limited.count('"undecided"') == 2
    assert run(*command, "--resume").returncode == 0
    assert Path("out").read_text() == limited
    assert "needs --resume" in run(*command, "--retry-undecided").stderr

    write("out", limited[:-20])
    assert run(*command, "--resume", "--retry-undecided").returncode == 0
    assert Path("out").read_text() == Path("whole").read_text()
    assert shell("diff -r all proofs").returncode == 0
    assert sorted(os.listdir()) == ["all", "g.jsonl", "out", "proofs", "whole"]


@pytest.mark.parametrize(
    ("command", "activity"),
    [
        ("generate mesh 20000000 -o g.json", "generating ("),
        ("width --exact g.json", "the width is between"),
    ],
)
def test_progress(command, activity):
    run("generate", "sphere", "8000", "-o", "g.json")
    done = shell(f"script -qec 'cplanar {command} --time-limit 2' /dev/null")
    assert activity in done.stdout
