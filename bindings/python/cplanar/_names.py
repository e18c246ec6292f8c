"""The names that files, messages and pictures have for Python objects."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from . import _core


def text_of(value: object) -> str:
    text = str(value)
    return text if text.isascii() else text.encode("utf-8", "backslashreplace").decode()


def quoted(value: object) -> str:
    return _core.quote(text_of(value))


def distinct_names(values: Sequence[Hashable]) -> list[str]:
    """Their `str`. Where two have the same, a string keeps it and the other gets its type too."""
    names = list(map(str, values))
    if not "".join(names).isascii():
        names = list(map(text_of, names))
    taken = set(names)
    if len(taken) == len(names):
        return names
    owners: dict[str, int] = {}
    for i in sorted(range(len(names)), key=lambda i: not isinstance(values[i], str)):
        owners.setdefault(names[i], i)
    for i, name in enumerate(names):
        if owners[name] == i:
            continue
        kind = text_of(type(values[i]).__name__)
        name, count = f"{name} ({kind})", i
        while name in taken:
            name, count = f"{names[i]} ({kind} {count})", count + 1
        taken.add(name)
        names[i] = name
    return names
