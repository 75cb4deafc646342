"""The 57 reduction rules. A command is a stack of frames, changed in place, and a focus."""

from __future__ import annotations

from typing import Optional

from helpers import above, shift, substitute, write
from syntax import AGELESS, UNIT, Node

Step = Optional[tuple[str, Node]]  # the rule's name and the next focus, if a rule applies

EMPTY_AMPAR: Node = ("Ampar", (1,), ("Hole", 1), ("Dest", 1))


def step(stack: list[Node], focus: Node) -> Step:
    """Takes one step. Where no rule applies, the stack stays as it was."""
    kind = focus[0]
    if kind == "Val":
        return unfocus(stack.pop(), focus) if stack else None
    if kind == "Var":
        return None
    if kind == "NewA":
        return "NewA_Red", ("Val", EMPTY_AMPAR)
    if kind in ("App", "FillComp", "FillLeaf"):
        # An application evaluates its argument first.
        first, second = (focus[2], focus[1]) if kind == "App" else (focus[1], focus[2])
        if first[0] != "Val":
            stack.append((kind + "1", second))
            return kind + "_Focus1", first
        if second[0] != "Val":
            stack.append((kind + "2", first[1]))
            return kind + "_Focus2", second
    elif focus[1][0] != "Val":
        stack.append((kind, *focus[2:]))
        return kind + "_Focus", focus[1]
    operand = focus[1][1]
    if operand[0] == "Dest" and kind.startswith("Fill"):
        return reduce_fill(stack, focus, operand[1])
    return reduce(stack, focus, operand)


def unfocus(frame: Node, focus: Node) -> Step:
    """Puts a value back into the innermost frame."""
    kind = frame[0]
    if kind == "OpenAmpar":
        return "Ampar_Close", ("Val", ("Ampar", frame[1], frame[2], focus[1]))
    if kind == "App1":
        return "App_Unfocus1", ("App", frame[1], focus)
    if kind == "App2":
        return "App_Unfocus2", ("App", focus, ("Val", frame[1]))
    if kind in ("FillComp1", "FillLeaf1"):
        return kind[:-1] + "_Unfocus1", (kind[:-1], focus, frame[1])
    if kind in ("FillComp2", "FillLeaf2"):
        return kind[:-1] + "_Unfocus2", (kind[:-1], ("Val", frame[1]), focus)
    return kind + "_Unfocus", (kind, focus, *frame[1:])


def reduce(stack: list[Node], term: Node, value: Node) -> Step:
    """Reduces a term that is no fill, and whose first operand is the value."""
    kind, shape = term[0], value[0]
    if kind == "App" and shape == "Fun":
        return "App_Red", substitute(value[3], value[1], term[2])
    if kind == "PatU" and shape == "Unit":
        return "PatU_Red", term[2]
    if kind == "PatS" and shape == "Left":
        return "PatL_Red", substitute(term[4], term[3], ("Val", value[1]))
    if kind == "PatS" and shape == "Right":
        return "PatR_Red", substitute(term[6], term[5], ("Val", value[1]))
    if kind == "PatP" and shape == "Prod":
        body = substitute(term[5], term[3], ("Val", value[1]))
        return "PatP_Red", substitute(body, term[4], ("Val", value[2]))
    if kind == "PatE" and shape == "Exp" and value[1] == term[3]:
        return "PatE_Red", substitute(term[5], term[4], ("Val", value[2]))
    if kind == "ToA":
        return "ToA_Red", ("Val", ("Ampar", (), value, UNIT))
    if kind == "FromA" and shape == "Ampar" and not value[1] and value[3][:2] == ("Exp", AGELESS):
        return "FromA_Red", ("Val", ("Prod", value[2], value[3]))
    if kind == "UpdA" and shape == "Ampar":
        _, names, structure, right = shift(value, above(stack, *value[1]))
        stack.append(("OpenAmpar", names, structure))
        return "Ampar_Open", substitute(term[3], term[2], ("Val", right))
    return None


def reduce_fill(stack: list[Node], term: Node, hole: int) -> Step:
    """Reduces a fill whose destination is →hole."""
    kind = term[0]
    result = UNIT
    if kind == "FillU":
        write(stack, hole, (), UNIT)
    elif kind == "FillF":
        write(stack, hole, (), ("Fun", *term[2:]))
    elif kind == "FillLeaf":
        write(stack, hole, (), term[2][1])
    elif kind == "FillComp":
        ampar = term[2][1]
        if ampar[0] != "Ampar":
            return None
        _, names, structure, result = shift(ampar, above(stack, hole, *ampar[1]))
        write(stack, hole, names, structure)
    else:
        h = above(stack, hole) + 1
        if kind == "FillP":
            write(stack, hole, (h, h + 1), ("Prod", ("Hole", h), ("Hole", h + 1)))
            result = ("Prod", ("Dest", h), ("Dest", h + 1))
        else:
            constructor = {"FillL": "Left", "FillR": "Right", "FillE": "Exp"}[kind]
            write(stack, hole, (h,), (constructor, *term[2:], ("Hole", h)))
            result = ("Dest", h)
    return kind + "_Red", ("Val", result)


def evaluate(stack: list[Node], focus: Node, fuel: int) -> dict[str, object]:
    """The reply to `eval`. Fuel runs out only if one step more than `fuel` is possible."""
    for _ in range(fuel + 1):
        taken = step(stack, focus)
        if taken is None:
            return {"value": focus[1]} if focus[0] == "Val" else {"stuck": True}
        focus = taken[1]
    return {"out_of_fuel": True}
