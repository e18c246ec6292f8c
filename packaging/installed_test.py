"""The installed docs have no dead link, and their examples run with nothing but the package."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from programs import BIN


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    prefix = tmp_path_factory.mktemp("prefix")
    command = ["cmake", "--install", BIN.parent, "--component", "programs", "--prefix", prefix]
    subprocess.run(command, check=True, capture_output=True)
    return prefix


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links(prefix):
    links = 0
    for page in (prefix / "share/doc/cplanar").rglob("*.md"):
        prose = re.sub(r"`[^`]*`", "", re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL))
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            assert not anchor or anchor in anchors_of(target), (page.name, path, anchor)
            links += 1
    assert links > 50


def shell_in_docs(prefix, script):
    environment = {**os.environ, "PATH": f"{prefix}/bin:/usr/bin:/bin", "HOME": os.getcwd()}
    return subprocess.run(
        ["bash", "-c", script],
        cwd="cplanar",
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def test_transcripts(prefix):
    shutil.copytree(prefix / "share/doc/cplanar", "cplanar")
    blocks = re.findall(r"```console\n(.*?)```", Path("cplanar/docs/cli.md").read_text(), re.DOTALL)
    steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks), re.MULTILINE)
    assert len(steps) > 15
    for command, output in steps:
        assert shell_in_docs(prefix, command).stdout == output, command


@pytest.mark.parametrize(
    "page", ["README.md", "docs/drawing.md", "docs/formats.md", "docs/paper.md", "docs/sat.md"]
)
def test_scripts(prefix, page):
    shutil.copytree(prefix / "share/doc/cplanar", "cplanar")
    text = Path("cplanar", page).read_text()
    if page == "README.md":
        Path("cplanar/graph.yaml").write_text(re.search(r"```yaml\n(.*?)```", text, re.DOTALL)[1])
    lines = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL)).splitlines()
    lines = [line for line in lines if not line.startswith(("scripts/", "cadical", "drat-trim"))]
    assert lines
    for line in lines:
        done = shell_in_docs(prefix, line)
        assert done.returncode < 2, (line, done.stdout)
