"""The syntax of λd. A node is its JSON array as a tuple, so it needs no printer."""

from __future__ import annotations

from typing import Any

Node = tuple[Any, ...]
Mode = tuple[str, Any]  # multiplicity "1" or "w"; age a natural number or "inf"

LINEAR: Mode = ("1", 0)
AGELESS: Mode = ("1", "inf")
UNIT: Node = ("Unit",)

# For each sort, its constructors and the sorts of their fields: Type, value, term, frame,
# mode, variable (x), hole name and set of Hole names.
GRAMMAR = {
    "T": {"Unit": "", "Sum": "TT", "Prod": "TT", "Exp": "mT", "Fun": "TmT", "Dest": "Tm", "Ampar": "TT"},
    "v": {
        "Hole": "h", "Dest": "h", "Unit": "", "Fun": "xmt", "Left": "v", "Right": "v", "Exp": "mv",
        "Prod": "vv", "Ampar": "Hvv",
    },
    "t": {
        "Val": "v", "Var": "x", "App": "tt", "PatU": "tt", "PatS": "tmxtxt", "PatP": "tmxxt",
        "PatE": "tmmxt", "UpdA": "txt", "ToA": "t", "FromA": "t", "NewA": "", "FillU": "t", "FillL": "t",
        "FillR": "t", "FillP": "t", "FillE": "tm", "FillF": "txmt", "FillComp": "tt", "FillLeaf": "tt",
    },
    "f": {
        "App1": "t", "App2": "v", "PatU": "t", "PatS": "mxtxt", "PatP": "mxxt", "PatE": "mmxt", "UpdA": "xt",
        "ToA": "", "FromA": "", "FillU": "", "FillL": "", "FillR": "", "FillP": "", "FillE": "m",
        "FillF": "xmt", "FillComp1": "t", "FillComp2": "v", "FillLeaf1": "t", "FillLeaf2": "v",
        "OpenAmpar": "Hv",
    },
}  # fmt: skip
ANNOTATIONS = {"PatS": "TT", "PatP": "TT", "PatE": "T", "UpdA": "T", "FillF": "T", "NewA": "T"}
SORT_NAMES = {
    "T": "a type", "v": "a value", "t": "a term", "f": "a frame", "m": "a mode", "x": "a variable",
    "h": "a hole name", "H": "an ascending array of hole names",
}  # fmt: skip


class Malformed(Exception):
    """The request is not one of the protocol."""


def is_natural(data: object) -> bool:
    """Whether data is an integer from 0 up. A JSON boolean is not."""
    return type(data) is int and data >= 0


def read(sort: str, data: Any, annotated: bool = False) -> Any:
    """Checks that JSON data is of the sort. With `annotated`, terms may carry their trailing types."""
    if (sort == "x" and isinstance(data, str)) or (sort == "h" and is_natural(data)):
        return data
    if not isinstance(data, list):
        raise Malformed(f"expected {SORT_NAMES[sort]}")
    if sort == "H" and all(map(is_natural, data)) and data == sorted(set(data)):
        return tuple(data)
    if sort == "m" and len(data) == 2 and data[0] in ("1", "w") and (data[1] == "inf" or is_natural(data[1])):
        return tuple(data)
    if sort not in GRAMMAR or not data or not isinstance(data[0], str):
        raise Malformed(f"expected {SORT_NAMES[sort]}")
    kind = data[0]
    fields = GRAMMAR[sort].get(kind)
    if fields is None:
        raise Malformed(f"expected {SORT_NAMES[sort]}, found {kind[:40]!r}")
    if annotated and sort == "t" and len(data) > len(fields) + 1:
        fields += ANNOTATIONS.get(kind, "")
    if len(data) != len(fields) + 1:
        raise Malformed(f"{kind} takes {len(fields)} fields, not {len(data) - 1}")
    return (kind, *[read(field, item, annotated) for field, item in zip(fields, data[1:])])


def read_command(data: Any, annotated: bool = False) -> tuple[list[Node], Node]:
    """The stack, outermost frame first, and the focus."""
    if not isinstance(data, dict) or not isinstance(data.get("stack"), list):
        raise Malformed('expected a command, {"stack": […], "focus": …}')
    return [read("f", frame, annotated) for frame in data["stack"]], read("t", data.get("focus"), annotated)
