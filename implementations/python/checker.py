"""Typing of annotated source programs. Types and usages both flow up from the leaves."""

from __future__ import annotations

from syntax import AGELESS, ANNOTATIONS, GRAMMAR, LINEAR, UNIT, Mode, Node
from usage import DISPOSABLE, SHADOWED, USED, Needs, both, outside, times

Scope = dict[str, Node]
Typing = tuple[Node, Needs]

OLDER: Mode = ("1", 1)
SOURCE_VALUES = (UNIT, ("Exp", AGELESS, UNIT))


class IllTyped(Exception):
    """No rule applies."""


def is_annotated_source(term: Node) -> bool:
    """Whether the term has all its annotations, and no value that only a run can make."""
    pending = [term]
    while pending:
        kind, *fields = pending.pop()
        sorts = GRAMMAR["t"][kind] + ANNOTATIONS.get(kind, "")
        if len(fields) != len(sorts) or (kind == "Val" and fields[0] not in SOURCE_VALUES):
            return False
        pending += [field for sort, field in zip(sorts, fields) if sort == "t"]
    return True


def same(a: object, b: object) -> bool:
    """Equality of types. From Python 3.12, `==` has a depth limit that cannot be raised."""
    pending = [(a, b)]
    while pending:
        a, b = pending.pop()
        if a is not b and isinstance(a, tuple) and isinstance(b, tuple) and len(a) == len(b):
            pending += zip(a, b)
        elif a is not b and a != b:
            return False
    return True


def require(condition: bool) -> None:
    """A premise."""
    if not condition:
        raise IllTyped


def parts(kind: str, type_: Node) -> Node:
    """The fields of a type that must be of the kind."""
    require(type_[0] == kind)
    return type_[1:]


def under(scope: Scope, body: Node, *binders: tuple[str, Mode, Node]) -> Typing:
    """Γ, x :m T ⊢ body. The comma keeps an outer x out of Γ, so it cannot be dropped in the body."""
    hidden = {x: scope[x] for x, _, _ in binders if x in scope}
    scope.update({x: type_ for x, _, type_ in binders})
    result, needs = infer(scope, body)
    for x, mode, _ in binders:
        require(needs.of(x).allows(mode))
        needs.named.pop(x, None)
        scope.pop(x, None)
    scope.update(hidden)
    needs.named.update(dict.fromkeys(hidden, SHADOWED))
    return result, needs


def infer(scope: Scope, term: Node) -> Typing:
    """The term's type, and the contexts in which it has it."""
    kind = term[0]
    if kind == "Val":  # each source value is written as its own type is
        return term[1], Needs({}, DISPOSABLE)
    if kind == "Var":
        require(term[1] in scope)
        return scope[term[1]], Needs({term[1]: USED}, DISPOSABLE)
    if kind == "NewA":
        structure, right = parts("Ampar", term[1])
        require(same(right, ("Dest", structure, LINEAR)))
        return term[1], Needs({}, DISPOSABLE)
    first, needs = infer(scope, term[1])
    if kind.startswith("Fill"):
        return infer_fill(scope, term, first, needs)
    if kind.startswith("Pat"):
        return infer_case(scope, term, first, needs)
    if kind == "App":
        domain, m, result = parts("Fun", first)
        argument, argument_needs = infer(scope, term[2])
        require(same(argument, domain))
        return result, argument_needs.scaled(m).join(needs)
    if kind == "ToA":
        return ("Ampar", first, UNIT), needs
    structure, right = parts("Ampar", first)
    if kind == "FromA":
        require(parts("Exp", right)[0] == AGELESS)
        return ("Prod", structure, right), needs
    _, _, x, body, annotation = term  # UpdA
    require(same(annotation, right))
    result, body_needs = under(scope, body, (x, LINEAR, right))
    return ("Ampar", structure, result), needs.join(body_needs.map(outside))


def infer_case(scope: Scope, term: Node, scrutinee: Node, needs: Needs) -> Typing:
    """The four eliminations, given the typing of the scrutinee."""
    kind = term[0]
    if kind == "PatU":
        parts("Unit", scrutinee)
        result, body_needs = infer(scope, term[2])
        return result, needs.join(body_needs)
    m = term[2]
    if kind == "PatS":
        x1, left, x2, right, type1, type2 = term[3:]
        require(same(scrutinee, ("Sum", type1, type2)))
        result, left_needs = under(scope, left, (x1, m, type1))
        other, right_needs = under(scope, right, (x2, m, type2))
        require(same(result, other))
        body_needs = left_needs.join(right_needs, both)
    elif kind == "PatP":
        x1, x2, body, type1, type2 = term[3:]
        require(x1 != x2)
        require(same(scrutinee, ("Prod", type1, type2)))
        result, body_needs = under(scope, body, (x1, m, type1), (x2, m, type2))
    else:
        n, x, body, annotation = term[3:]
        require(same(scrutinee, ("Exp", n, annotation)))
        result, body_needs = under(scope, body, (x, times(m, n), annotation))
    return result, needs.scaled(m).join(body_needs)


def infer_fill(scope: Scope, term: Node, destination: Node, needs: Needs) -> Typing:
    """The eight fills, given the typing of the destination."""
    kind = term[0]
    target, n = parts("Dest", destination)
    if kind == "FillU":
        parts("Unit", target)
        return UNIT, needs
    if kind == "FillL" or kind == "FillR":
        left, right = parts("Sum", target)
        return ("Dest", left if kind == "FillL" else right, n), needs
    if kind == "FillP":
        left, right = parts("Prod", target)
        return ("Prod", ("Dest", left, n), ("Dest", right, n)), needs
    if kind == "FillE":
        m, content = parts("Exp", target)
        require(m == term[2])
        return ("Dest", content, times(m, n)), needs
    if kind == "FillF":
        x, m, body, annotation = term[2:]
        result, body_needs = under(scope, body, (x, m, annotation))
        require(same(target, ("Fun", annotation, m, result)))
        return UNIT, needs.join(body_needs.scaled(times(OLDER, n)))
    source, source_needs = infer(scope, term[2])
    if kind == "FillComp":
        structure, right = parts("Ampar", source)
        require(n == LINEAR)
        require(same(target, structure))
        return right, needs.join(source_needs.scaled(OLDER))
    require(same(target, source))  # FillLeaf
    return UNIT, needs.join(source_needs.scaled(times(OLDER, n)))


def is_typed(program: Node, expected: Node | None) -> bool:
    """Whether the closed program has a type, or has the expected one."""
    try:
        found, _ = infer({}, program)
    except IllTyped:
        return False
    return expected is None or same(found, expected)
