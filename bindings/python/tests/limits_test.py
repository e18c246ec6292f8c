import doctest
import os
import signal
import threading
from pathlib import Path

import cplanar
import networkx as nx
import pytest

ENDLESS = [
    lambda **more: cplanar.repair(nx.gnm_random_graph(80, 300, seed=1), effort=1e6, **more),
    lambda **more: cplanar.planarize(nx.complete_graph(12), effort=1e6, **more),
    lambda **more: cplanar.layout(nx.complete_graph(9), effort=1e6, **more),
]


@pytest.mark.parametrize("limit", [{"time_limit": 1e-9}, {"memory_limit": 1}])
@pytest.mark.parametrize("vertices", [8, 3000])
def test_undecided_is_no_answer(limit, vertices):
    with pytest.raises(cplanar.Undecided, match="limit of .* was reached"):
        cplanar.solve(nx.MultiGraph([(0, 0), (0, 1), *nx.path_graph(vertices).edges]), **limit)


@pytest.mark.parametrize("search", ENDLESS)
def test_a_search_returns_what_it_has(search):
    assert "time limit" in search(time_limit=0.5).limit


@pytest.mark.parametrize("search", ENDLESS)
def test_ctrl_c_from_a_thread_that_needs_the_lock(search):
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        search()


def test_progress_comes_on_the_calling_thread_and_may_stop_the_work():
    heard = []

    def listen(activity):
        heard.append((activity, threading.current_thread()))
        raise LookupError

    with pytest.raises(LookupError):
        ENDLESS[0](progress=listen)
    [(activity, thread)] = heard
    assert activity
    assert thread is threading.current_thread()


def test_the_examples_in_the_docs(monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    page = Path(__file__).parents[3] / "docs" / "python.md"
    failed, tried = doctest.testfile(str(page), module_relative=False)
    assert failed == 0 < tried
    assert doctest.testmod(cplanar) == (0, 3)
