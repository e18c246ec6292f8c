import os
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def run():
    """Runs one of the built programs."""
    programs = Path(os.environ["CPLANAR_BIN"])
    return lambda name, *words: subprocess.run(
        [programs / name, *words], capture_output=True, text=True, check=False
    )
