"""python_speed.py solve|peer CASE: prints the seconds that cplanar or networkx takes to test it.

A case is `atlas`, for all graphs of up to seven vertices, or a number of vertices for a
triangulated grid. The time includes reading the networkx graph.
"""

import math
import sys
import time
from importlib import import_module


def main(tool: str, case: str) -> int:
    networkx = import_module("networkx")
    cplanar = import_module("cplanar")
    if case == "atlas":
        graphs, planar = networkx.graph_atlas_g(), 1016
    else:
        side = math.isqrt(int(case))
        graphs, planar = [networkx.triangular_lattice_graph(side, 2 * side)], 1
    start = time.perf_counter()
    if tool == "solve":
        found = sum(cplanar.solve(graph).c_planar for graph in graphs)
    else:
        found = sum(networkx.check_planarity(graph)[0] for graph in graphs)
    print(time.perf_counter() - start)
    return 0 if found == planar else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
