"""Faults that show in replies to `type`. A lax checker only accepts more, a strict one only less."""

from fault import Edit, Fault

VARIABLE_MODES = '{("1", 0), ("w", 0), ("1", "inf"), ("w", "inf")}'
DISPOSABLE = 'DISPOSABLE = Usage(True, frozenset({("w", "inf")}), 0)'
LEAF = "    require(same(target, source))  # FillLeaf\n"


def unchecked(name: str, about: str, premise: str) -> Fault:
    """The checker leaves out one premise."""
    return Fault(name, about, Edit("checker", f"require({premise})", "pass"))


def binder_also(name: str, about: str, condition: str) -> Fault:
    """A binder also accepts a variable whose `usage` and `mode` meet the condition."""
    new = f"usage = needs.of(x)\n        require(usage.allows(mode) or ({condition}))"
    return Fault(name, about, Edit("checker", "require(needs.of(x).allows(mode))", new))


def demands(name: str, about: str, before: str, premise: str) -> Fault:
    """The checker has one more premise, just before a line."""
    indent = before[: len(before) - len(before.lstrip())]
    return Fault(name, about, Edit("checker", before, f"{indent}require({premise})\n{before}"))


FAULTS = [
    binder_also(
        "lax-drops-ageless", "a variable of mode 1∞ may go unused", "mode == AGELESS and usage.absent"
    ),
    binder_also(
        "lax-copies-ageless",
        "a variable of mode 1∞ may be used twice",
        'mode == AGELESS and not usage.absent and usage.allows(("w", "inf"))',
    ),
    binder_also(
        "lax-older-variable",
        "a variable of mode 1↑ may be used where 1ν is needed",
        "mode == OLDER and usage.allows(LINEAR)",
    ),
    binder_also(
        "lax-omega-any-age",
        "a variable of mode ων may be used at any age",
        'mode == ("w", 0) and usage.allows(("w", "inf"))',
    ),
    Fault(
        "lax-shadowed-dropped",
        "a shadowed ω variable may be dropped under the binder that hides it",
        Edit("checker", "dict.fromkeys(hidden, SHADOWED)", "dict.fromkeys(hidden, DISPOSABLE)"),
    ),
    Fault(
        "lax-one-branch",
        "only the Inl branch of a case has to use the linear variables",
        Edit("checker", "left_needs.join(right_needs, both)", "left_needs"),
    ),
    unchecked("lax-graft-any-mode", "◁∘ takes a destination of any mode", "n == LINEAR"),
    unchecked("lax-pair-same-binder", "a pair pattern may bind one name twice", "x1 != x2"),
    unchecked("lax-from-any-mode", "from takes !m T for any m", 'parts("Exp", right)[0] == AGELESS'),
    unchecked("lax-fill-exp-mode", "◁ E m does not compare m with the hole's mode", "m == term[2]"),
    Fault(
        "strict-ageless-variable",
        "a variable of mode 1∞ cannot stand for one of mode 1ν",
        Edit("usage", VARIABLE_MODES, '{("1", 0), ("w", 0), ("w", "inf")}'),
    ),
    Fault(
        "strict-drops-only-ageless",
        "only a variable of mode ω∞ may go unused",
        Edit("usage", DISPOSABLE, DISPOSABLE.replace(", 0)", ")")),
    ),
    Fault(
        "strict-sum-forgets-age",
        "two uses of a variable need ω∞, even at one age",
        Edit("usage", 'm[1] if m[1] == n[1] else "inf"', '"inf"'),
    ),
    Fault(
        "strict-new-drops-nothing",
        "no variable may be dropped at `new`",
        Edit(
            "checker",
            "LINEAR)))\n        return term[1], Needs({}, DISPOSABLE)",
            "LINEAR)))\n        return term[1], Needs({}, SHADOWED)",
        ),
    ),
    demands(
        "strict-no-shadowing",
        "a binder may not shadow",
        "    result, needs = infer(scope, body)\n",
        "not hidden",
    ),
    demands("strict-leaf-linear", "◀ takes only a destination of multiplicity 1", LEAF, 'n[0] == "1"'),
    demands(
        "strict-age-limit",
        "a binder's finite age is at most 1",
        "        needs.named.pop(x, None)\n",
        'mode[1] in (0, 1, "inf")',
    ),
]
