"""A fault is a few edits to the source of the Python implementation, made as it loads."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

CLEAN = Path(__file__).resolve().parent.parent / "python"


class Edit(NamedTuple):
    """Replaces the one occurrence of a text in a module."""

    module: str
    old: str
    new: str


class StaleEdit(Exception):
    """The clean source has changed under an edit."""


class Fault:
    """One faulty variant."""

    def __init__(self, name: str, about: str, *edits: Edit) -> None:
        self.name = name
        self.about = about
        self.edits = edits

    def sources(self) -> dict[str, str]:
        """The edited text of each module that the fault touches."""
        sources: dict[str, str] = {}
        for module, old, new in self.edits:
            path = CLEAN / f"{module}.py"
            text = sources.get(module) or path.read_text(encoding="utf-8")
            if text.count(old) != 1:
                raise StaleEdit(f"{self.name}: {old!r} occurs {text.count(old)} times in {path}, not once")
            sources[module] = text.replace(old, new)
        return sources
