"""Lifts Python's limits on recursion and on long integers, for deep programs and their hole names."""

from __future__ import annotations

import json
import json.scanner
import sys
import threading
from typing import Any, Callable

STACK_BYTES = 512 * 1024 * 1024
RECURSION_LIMIT = 500_000


def run(job: Callable[[], None]) -> None:
    """Runs the job on a thread with a large stack, and raises what it raises."""
    raised: list[BaseException] = []

    def guarded() -> None:
        try:
            job()
        except BaseException as error:
            raised.append(error)

    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    sys.setrecursionlimit(RECURSION_LIMIT)
    threading.stack_size(STACK_BYTES)
    thread = threading.Thread(target=guarded, daemon=True)
    thread.start()
    thread.join()
    if raised:
        raise raised[0]


def loads(line: str) -> Any:
    """Reads JSON. From Python 3.12 the C parser has a fixed depth limit, and the Python one has none."""
    try:
        return json.loads(line)
    except RecursionError:
        decoder: Any = json.JSONDecoder()
        decoder.scan_once = json.scanner.py_make_scanner(decoder)  # type: ignore[attr-defined]
        return decoder.decode(line)


def dumps(data: object) -> str:
    """Writes JSON on one line, at any depth."""
    try:
        return json.dumps(data, separators=(",", ":"), check_circular=False)
    except RecursionError:
        pieces: list[str] = []
        spell(data, pieces)
        return "".join(pieces)


def spell(data: object, pieces: list[str]) -> None:
    """Appends the JSON text of data to pieces."""
    if isinstance(data, dict) and data:
        for index, (key, item) in enumerate(data.items()):
            pieces.append(("," if index else "{") + json.dumps(key) + ":")
            spell(item, pieces)
        pieces.append("}")
    elif isinstance(data, (list, tuple)) and data:
        for index, item in enumerate(data):
            pieces.append("," if index else "[")
            spell(item, pieces)
        pieces.append("]")
    else:
        pieces.append(json.dumps(data))
