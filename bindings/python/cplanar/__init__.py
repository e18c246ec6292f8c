"""Certified clustered planarity: decide, explain, repair, planarize, draw and lay out.

>>> import cplanar
>>> square = [(1, 2), (2, 3), (3, 4), (4, 1)]
>>> cplanar.solve(square, clusters={"odd": [1, 3], "even": [2, 4]}).c_planar
True
"""

from . import _core
from ._errors import Error, InputError, InputWarning, InternalError, Undecided
from ._functions import check, draw, explain, layout, planarize, read, repair, solve
from ._graph import ClusteredGraph
from ._results import (
    Answer,
    Box,
    Certificate,
    Check,
    Crossing,
    Drawing,
    Layout,
    Obstruction,
    Planarization,
    Repair,
)

__version__: str = _core.version
__all__ = [
    "Answer",
    "Box",
    "Certificate",
    "Check",
    "ClusteredGraph",
    "Crossing",
    "Drawing",
    "Error",
    "InputError",
    "InputWarning",
    "InternalError",
    "Layout",
    "Obstruction",
    "Planarization",
    "Repair",
    "Undecided",
    "check",
    "draw",
    "explain",
    "layout",
    "planarize",
    "read",
    "repair",
    "solve",
]
