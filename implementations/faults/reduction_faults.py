"""Faults that show in replies to `eval` and `step`."""

from fault import Edit, Fault

OFFSET_AT_OPEN = "shift(value, above(stack, *value[1]))"
OFFSET_AT_GRAFT = "shift(ampar, above(stack, hole, *ampar[1]))"


def unshadowed(name: str, binder: str, old: str, new: str) -> Fault:
    """Substitution goes on under one kind of binder."""
    return Fault(f"capture-{name}", f"substitution does not stop at {binder}", Edit("helpers", old, new))


def body_unshadowed(name: str, binder: str, fields: str) -> Fault:
    """The same, for a node that binds y in its last field."""
    return unshadowed(name, binder, f"first, {fields}, body if x == y", f"first, {fields}, body if False")


def updated_in_place(name: str, about: str, affected: str) -> Fault:
    """Closing an ampar overwrites the object that was opened, for those objects that are `affected`."""
    return Fault(
        name,
        about,
        Edit("reduction", "EMPTY_AMPAR: Node =", "OPENED, LATEST = [], {}\nEMPTY_AMPAR: Node ="),
        Edit(
            "reduction",
            f"        _, names, structure, right = {OFFSET_AT_OPEN}",
            "        OPENED.append(value)\n"
            f"        value = LATEST.get(id(value), [value])[0] if {affected} else value\n"
            f"        _, names, structure, right = {OFFSET_AT_OPEN}",
        ),
        Edit(
            "reduction",
            '        return "Ampar_Close"',
            "        if OPENED:\n"
            '            LATEST[id(OPENED[-1])] = ("Ampar", frame[1], frame[2], focus[1]), OPENED[-1]\n'
            "            OPENED.pop()\n"
            '        return "Ampar_Close"',
        ),
        Edit("main", "from reduction import", "from reduction import LATEST, OPENED,"),
        Edit(
            "main", '    if op == "hello":', '    OPENED.clear()\n    LATEST.clear()\n    if op == "hello":'
        ),
    )


def second_operand_first(name: str, about: str, kind: str, early: int, operands: str) -> Fault:
    """Evaluates the wrong operand first. The syntax has no frame for that, so a function stands in."""
    anchor = '        if first[0] != "Val":\n'
    return Fault(
        name,
        about,
        Edit(
            "reduction",
            anchor,
            f'        if kind == "{kind}" and first[0] != "Val" and second[0] != "Val":\n'
            '            early = ("Var", "early")\n'
            f'            stack.append(("App1", ("Val", ("Fun", "early", ("1", 0), (kind, {operands})))))\n'
            f'            return kind + "_Focus2", focus[{early}]\n' + anchor,
        ),
    )


FAULTS = [
    Fault(
        "B1",
        "a write updates the name set of every open ampar, not only its owner's",
        Edit("helpers", " and hole in frame[1]:", ":"),
        Edit("helpers", "hole, value))\n            return\n", "hole, value))\n"),
    ),
    Fault(
        "B2",
        "a write leaves the name set as it was",
        Edit("helpers", "tuple(sorted({*frame[1]} - {hole} | {*new_holes}))", "frame[1]"),
    ),
    Fault(
        "B3",
        "a shift renames inside a nested ampar, but not that ampar's name set",
        Edit("helpers", "tuple(sorted([swap.get(h, h) for h in node[1]]))", "node[1]"),
        Edit(
            "helpers",
            "rename(ampar, swap) if swap",
            '("Ampar", tuple([swap[h] for h in ampar[1]]), *rename(ampar, swap)[2:]) if swap',
        ),
    ),
    Fault(
        "B4",
        "a shift moves every name, so outer destinations are renamed too",
        Edit("helpers", "swap.get(node[1], node[1])", "node[1] + swap"),
        Edit("helpers", "swap.get(h, h)", "h + swap"),
        Edit("helpers", "rename(ampar, swap) if swap else ampar", "rename(ampar, offset)"),
    ),
    body_unshadowed("upd", "the binder of upd", "y"),
    body_unshadowed("exp", "the binder of an E pattern", "m, n, y"),
    body_unshadowed("function", "the parameter of a function being written", "y, m"),
    unshadowed("left", "the binder of an Inl branch", "left if x == x1", "left if False"),
    unshadowed("right", "the binder of an Inr branch", "right if x == x2", "right if False"),
    unshadowed("pair", "the second binder of a pair pattern", "x in (x1, x2)", "x == x1"),
    Fault(
        "capture-enters-values",
        "substitution enters a function value, whatever its parameter",
        Edit(
            "helpers",
            '    if kind == "Val" or',
            '    if kind == "Val" and term[1][0] == "Fun":\n'
            "        return (kind, (*term[1][:3], substitute(term[1][3], x, value)))\n"
            '    if kind == "Val" or',
        ),
    ),
    Fault(
        "shift-one-way",
        "a shift moves names up and none down, so a nested ampar can capture one",
        Edit("helpers", "    swap.update({h + offset: h for h in ampar[1]})\n", ""),
    ),
    Fault(
        "shift-skips-functions",
        "a shift does not enter function bodies",
        Edit(
            "helpers",
            '    if kind == "Ampar":',
            '    if kind == "Fun":\n        return node\n    if kind == "Ampar":',
        ),
    ),
    Fault(
        "open-ignores-own-names",
        "the offset at an opening clears the open ampars' names, but not the ampar's own",
        Edit("reduction", OFFSET_AT_OPEN, "shift(value, above(stack))"),
    ),
    Fault(
        "open-ignores-stack",
        "the offset at an opening clears the ampar's own names, but not those of the open ampars",
        Edit("reduction", OFFSET_AT_OPEN, "shift(value, above([], *value[1]))"),
    ),
    Fault("open-keeps-names", "an opening renames nothing", Edit("reduction", OFFSET_AT_OPEN, "value")),
    Fault(
        "graft-ignores-stack",
        "the offset at ◁∘ clears the destination's name, but not the other open names",
        Edit("reduction", OFFSET_AT_GRAFT, "shift(ampar, above([], hole, *ampar[1]))"),
    ),
    Fault("graft-keeps-names", "◁∘ renames nothing", Edit("reduction", OFFSET_AT_GRAFT, "ampar")),
    Fault(
        "fill-ignores-stack",
        "a new hole is named after the one that was written, whatever else is open",
        Edit("reduction", "above(stack, hole) + 1", "above([], hole) + 1"),
    ),
    Fault(
        "names-64-bit",
        "hole names wrap at 64 bits",
        Edit("helpers", "{h: h + offset for", "{h: (h + offset) % 2**64 for"),
        Edit("helpers", "{h + offset: h for", "{(h + offset) % 2**64: h for"),
        Edit("reduction", "above(stack, hole) + 1", "(above(stack, hole) + 1) % 2**64"),
        Edit("reduction", '(h, h + 1), ("Prod"', 'tuple(sorted((h, (h + 1) % 2**64))), ("Prod"'),
        Edit("reduction", '("Hole", h + 1)', '("Hole", (h + 1) % 2**64)'),
        Edit("reduction", '("Dest", h + 1)', '("Dest", (h + 1) % 2**64)'),
    ),
    updated_in_place(
        "shared-ampar",
        "an ampar is updated in place, so its second use sees the writes of its first",
        "value is not EMPTY_AMPAR",
    ),
    updated_in_place(
        "shared-new", "every `new` gives one and the same ampar, updated in place", "value is EMPTY_AMPAR"
    ),
    Fault(
        "write-enters-closed-ampars",
        "a write also fills a hole of the same name in a closed ampar",
        Edit(
            "helpers",
            '    if kind == "Prod":',
            '    if kind == "Ampar":\n'
            "        return (kind, structure[1], fill(structure[2], hole, value), structure[3])\n"
            '    if kind == "Prod":',
        ),
    ),
    Fault(
        "write-first-occurrence",
        "a write fills only the first occurrence of its hole",
        Edit(
            "helpers",
            "        return (kind, fill(structure[1], hole, value), fill(structure[2], hole, value))",
            "        left = fill(structure[1], hole, value)\n"
            "        right = fill(structure[2], hole, value) if left == structure[1] else structure[2]\n"
            "        return (kind, left, right)",
        ),
    ),
    second_operand_first(
        "order-function-first", "an application evaluates its function first", "App", 1, "early, first"
    ),
    second_operand_first(
        "order-leaf-first", "◀ evaluates its right operand first", "FillLeaf", 2, "first, early"
    ),
    second_operand_first(
        "order-graft-first", "◁∘ evaluates its right operand first", "FillComp", 2, "first, early"
    ),
]
