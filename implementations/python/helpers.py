"""What the reduction rules call on: substitution, renaming of holes, and writes."""

from __future__ import annotations

from syntax import Node

Names = tuple[int, ...]


def substitute(term: Node, x: str, value: Node) -> Node:
    """term[x ≔ value], with value as a `Val` term. Values are closed, so it never enters one."""
    kind = term[0]
    if kind == "Var":
        return value if term[1] == x else term
    if kind == "Val" or kind == "NewA":
        return term
    first = substitute(term[1], x, value)
    if kind in ("App", "PatU", "FillComp", "FillLeaf"):
        return (kind, first, substitute(term[2], x, value))
    if kind == "UpdA":
        _, _, y, body = term
        return (kind, first, y, body if x == y else substitute(body, x, value))
    if kind == "PatP":
        _, _, m, x1, x2, body = term
        return (kind, first, m, x1, x2, body if x in (x1, x2) else substitute(body, x, value))
    if kind == "PatE":
        _, _, m, n, y, body = term
        return (kind, first, m, n, y, body if x == y else substitute(body, x, value))
    if kind == "PatS":
        _, _, m, x1, left, x2, right = term
        left = left if x == x1 else substitute(left, x, value)
        right = right if x == x2 else substitute(right, x, value)
        return (kind, first, m, x1, left, x2, right)
    if kind == "FillF":
        _, _, y, m, body = term
        return (kind, first, y, m, body if x == y else substitute(body, x, value))
    return (kind, first, *term[2:])


def rename(node: Node, swap: dict[int, int]) -> Node:
    """Renames holes and destinations everywhere: in function bodies and nested ampars too."""
    kind = node[0]
    if kind == "Hole" or kind == "Dest":
        return (kind, swap.get(node[1], node[1]))
    if kind == "Ampar":
        names = tuple(sorted([swap.get(h, h) for h in node[1]]))
        return (kind, names, rename(node[2], swap), rename(node[3], swap))
    return (*[rename(field, swap) if isinstance(field, tuple) else field for field in node],)


def shift(ampar: Node, offset: int) -> Node:
    """Moves the ampar's own names up by offset. It swaps, so that no nested ampar captures one."""
    swap = {h: h + offset for h in ampar[1]}
    swap.update({h + offset: h for h in ampar[1]})
    return rename(ampar, swap) if swap else ampar


def above(stack: list[Node], *names: int) -> int:
    """One more than the largest of the names and of those of the open ampars."""
    in_use: list[int] = [frame[1][-1] for frame in stack if frame[0] == "OpenAmpar" and frame[1]]
    return max([0, *in_use, *names]) + 1


def fill(structure: Node, hole: int, value: Node) -> Node:
    """Puts value in every occurrence of the hole, outside functions and closed ampars."""
    kind = structure[0]
    if kind == "Hole":
        return value if structure[1] == hole else structure
    if kind == "Prod":
        return (kind, fill(structure[1], hole, value), fill(structure[2], hole, value))
    if kind in ("Left", "Right", "Exp"):
        return (*structure[:-1], fill(structure[-1], hole, value))
    return structure


def write(stack: list[Node], hole: int, new_holes: Names, value: Node) -> None:
    """E⦇hole ≔new_holes value⦈, on the innermost open ampar that owns the hole."""
    for index in reversed(range(len(stack))):
        frame = stack[index]
        if frame[0] == "OpenAmpar" and hole in frame[1]:
            names = tuple(sorted({*frame[1]} - {hole} | {*new_holes}))
            stack[index] = ("OpenAmpar", names, fill(frame[2], hole, value))
            return
