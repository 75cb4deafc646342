"""Modes, and the sets of modes at which a term can take a variable.

The typing rules guess how to split a context. Every operation on contexts is pointwise, so the
checker instead computes, for each variable, all the modes that some split allows.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

from syntax import Mode


def plus(m: Mode, n: Mode) -> Mode:
    """m + n."""
    return ("w", m[1] if m[1] == n[1] else "inf")


def times(m: Mode, n: Mode) -> Mode:
    """m · n."""
    return ("1" if m[0] == n[0] == "1" else "w", "inf" if "inf" in (m[1], n[1]) else m[1] + n[1])


class Usage(NamedTuple):
    """The ways in which one variable can stand in the context of a term."""

    absent: bool  # it can be left out
    modes: frozenset[Mode]
    spare: int | None = None  # also at ω and any finite age from this one up; only if `absent`

    def allows(self, m: Mode) -> bool:
        """Whether the variable can have mode m."""
        if m in self.modes:
            return True
        return self.spare is not None and m[0] == "w" and m[1] != "inf" and m[1] >= self.spare


USED = Usage(False, frozenset({("1", 0), ("w", 0), ("1", "inf"), ("w", "inf")}))  # 1ν ≤ m
DISPOSABLE = Usage(True, frozenset({("w", "inf")}), 0)
SHADOWED = Usage(True, frozenset())


def add(a: Usage, b: Usage) -> Usage:
    """Γ1 + Γ2. A sum with a spare mode is nothing new: a set with 1k in it has ωk and ω∞ too."""
    modes = {plus(m, n) for m in a.modes for n in b.modes}
    modes.update(a.modes if b.absent else (), b.modes if a.absent else ())
    absent = a.absent and b.absent
    spares = [age for age in (a.spare, b.spare) if absent and age is not None]
    return Usage(absent, frozenset(modes), min(spares, default=None))


def both(a: Usage, b: Usage) -> Usage:
    """One Γ in two premises."""
    modes = frozenset(m for m in a.modes | b.modes if a.allows(m) and b.allows(m))
    spare = None if a.spare is None or b.spare is None else max(a.spare, b.spare)
    return Usage(a.absent and b.absent, modes, spare)


def scale(m: Mode, a: Usage) -> Usage:
    """m·Γ, from Γ."""
    spare = None if a.spare is None or m[1] == "inf" else a.spare + m[1]
    return Usage(a.absent, frozenset(times(m, n) for n in a.modes), spare)


def outside(a: Usage) -> Usage:
    """Γ, from 1↑·Γ."""
    modes = frozenset((p, age if age == "inf" else age - 1) for p, age in a.modes if age != 0)
    return Usage(a.absent, modes, None if a.spare is None else max(a.spare - 1, 0))


class Needs(NamedTuple):
    """The usage of every variable: some by name, and one for all the others."""

    named: dict[str, Usage]
    others: Usage

    def of(self, x: str) -> Usage:
        """The usage of x."""
        return self.named.get(x, self.others)

    def map(self, change: Callable[[Usage], Usage]) -> Needs:
        """Changes the usage of each variable."""
        return Needs({x: change(usage) for x, usage in self.named.items()}, change(self.others))

    def join(self, other: Needs, combine: Callable[[Usage, Usage], Usage] = add) -> Needs:
        """Combines the two usages of each variable."""
        named = {x: combine(self.of(x), other.of(x)) for x in {*self.named, *other.named}}
        return Needs(named, combine(self.others, other.others))

    def scaled(self, m: Mode) -> Needs:
        """m·Γ."""
        return self.map(lambda usage: scale(m, usage))
