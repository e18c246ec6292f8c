"""What the Python tests share: the built programs, run in the current directory."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any, Union

BIN = Path(os.environ["CPLANAR_BIN"])
CORPUS = Path(__file__).resolve().parent.parent / "corpus"

Word = Union[str, Path]


def run(*words: Word, program: str = "cplanar", **more: Any) -> "subprocess.CompletedProcess[str]":
    """Fails if the output is not UTF-8."""
    if "input" not in more:
        more.setdefault("stdin", subprocess.DEVNULL)
    return subprocess.run([BIN / program, *words], capture_output=True, encoding="utf-8", **more)


def shell(script: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(
        ["bash", "-c", script],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"},
    )


def write(name: str, content: Union[str, bytes]) -> Path:
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def as_read(path: Word, *options: Word) -> Any:
    """The native instance that cplanar takes the file for."""
    done = run("convert", path, "--to", "json", *options)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def members(instance: Any) -> "dict[str, list[str]]":
    return {name: cluster["vertices"] for name, cluster in instance["clusters"].items()}


def records(output: str) -> "list[Any]":
    return [json.loads(line) for line in output.splitlines()]
