"""No output overwrites an input or another output, and a bad output is found before the work."""

import json
import os
from pathlib import Path

import pytest
from programs import records, run, shell, write

TRIANGLE = json.dumps({"rotation": {"a": ["b", "c"], "b": ["c", "a"], "c": ["a", "b"]}}) + "\n"

# {} is the output.
WRITERS = [
    "solve in.json -o {}",
    "solve in.json --write-embedding {}",
    "solve in.json --write-carving {}",
    "solve - -o {} <in.json",
    "solve other.json --clusters in.json -o {}",
    "solve other.json --carving in.json -o {}",
    "draw in.json -o {}",
    "explain in.json -o {}",
    "layout in.json -o {}",
    "planarize in.json -o {}",
    "planarize in.json --write-planarized {}",
    "repair in.json -o {}",
    "repair in.json --write-repaired {}",
    "convert in.json -o {}",
    "width in.json -o {}",
    "encode in.json -o {}",
    "encode in.json --proof {}",
    "transform in.json --to flat -o {}",
    "transform in.json --to biconnected --write-carving {}",
    "batch other.json in.json -o {}",
    "batch --files-from list -o {}",
    "batch --files-from - -o {} <list",
    "batch --files-from in.json -o {}",
    "batch in.json >>{}",
]


@pytest.mark.parametrize("command", WRITERS)
def test_an_input_is_spared_under_any_name(command):
    write("in.json", TRIANGLE)
    write("other.json", TRIANGLE)
    write("list", "other.json\nin.json\n")
    os.symlink("in.json", "soft.json")
    os.link("in.json", "hard.json")
    os.symlink(".", "here")
    for name in "in.json", "here/./in.json", "soft.json", "hard.json":
        done = shell("cplanar " + command.format(name))
        assert done.returncode == 2
        assert "would overwrite the input" in done.stderr
        assert Path(name).read_text() == TRIANGLE


@pytest.mark.parametrize("command", [c for c in WRITERS if ">>" not in c and "-from" not in c])
def test_a_bad_output_is_found_before_the_input_is_read(command):
    write("in.json", "{broken")
    write("other.json", "{broken")
    os.mkdir("folder.json")
    for name in "missing/out.json", "folder.json":
        assert f"{name}: cannot write" in shell("cplanar " + command.format(name)).stderr


def test_a_format_that_would_lose_the_rotation_is_refused_first():
    write("in.json", "{broken")
    assert (
        "dot cannot hold the rotation"
        in run("solve", "in.json", "--write-embedding", "e.dot").stderr
    )
    assert "gml cannot hold the rotation" in run("generate", "mesh", "0", "-o", "g.gml").stderr
    assert "cannot write" in run("generate", "mesh", "0", "-o", "missing/g.json").stderr


@pytest.mark.parametrize(
    "command",
    [
        "solve in.json -o out.json --write-embedding ./out.json",
        "solve in.json -o out.json --write-carving dangling.json",
        "solve in.json -o - --write-carving /dev/stdout",
        "encode in.json --proof -",
        "batch in.json --certificates d -o d/3.json",
    ],
)
def test_outputs_need_a_file_each(command):
    write("in.json", TRIANGLE)
    os.symlink("out.json", "dangling.json")
    assert "need a file each" in shell("cplanar " + command).stderr
    assert not Path("out.json").exists()


@pytest.mark.parametrize(
    "inputs",
    ["d/1.json", "- <d/1.json", "link.json", "--files-from - <list", "in.json --clusters d/1.json"],
)
def test_certificates_spare_the_inputs(inputs):
    write("d/1.json", TRIANGLE)
    write("in.json", TRIANGLE)
    write("list", "in.json\nd/1.json\n")
    os.symlink("d/1.json", "link.json")
    done = shell(f"cplanar batch --certificates d {inputs}")
    assert done.returncode == 2
    assert "d/1.json: --certificates would overwrite the input" in done.stderr
    assert Path("d/1.json").read_text() == TRIANGLE


def test_certificates_may_lie_beside_other_inputs_and_the_records():
    write("d/a.json", TRIANGLE)
    for _ in range(2):
        assert run("batch", "d/a.json", "--certificates", "d", "-o", "d/all.jsonl").returncode == 0
    assert run("verify", "d/a.json", "d/1.json").returncode == 0


def test_resume_notices_other_certificates():
    def batch(*options):
        return run("batch", "in.jsonl", "-o", "out.jsonl", "--resume", *options)

    write("in.jsonl", TRIANGLE)
    assert batch("--certificates", "d").returncode == 0
    before = Path("out.jsonl").read_text()
    write("in.jsonl", TRIANGLE * 2)
    write("stale/1.json", "{}")
    assert "was written with --certificates" in batch().stderr
    for other in "empty", "stale":
        assert "has --certificates changed?" in batch("--certificates", other).stderr
    assert Path("out.jsonl").read_text() == before

    os.rename("d", "moved")
    [first_release] = records(before)
    del first_release["certificate_digest"]
    write("out.jsonl", json.dumps(first_release) + "\n")
    assert batch("--certificates", "moved").returncode == 0
    assert sorted(os.listdir("moved")) == ["1.json", "2.json"]

    os.remove("out.jsonl")
    assert batch().returncode == 0
    assert "was written without --certificates" in batch("--certificates", "d").stderr
