"""A pytest plugin: each test runs in a directory of its own."""

import pytest


@pytest.fixture(autouse=True)
def _in_scratch_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
