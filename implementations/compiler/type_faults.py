"""Faults that show in replies to `type`. Each is named lax or strict by what it does to its witness."""

from variant import Fault

FAULTS = [
    Fault(
        "lax-branch-age-maximum",
        "the ages of two branches are joined by their maximum",
        "usage",
        ("max(a[0], b[0]), (a[1] if a[1] == b[1] else inf)", "max(a[0], b[0]), max(a[1], b[1])"),
    ),
    Fault(
        "lax-one-branch",
        "a linear variable may be used in the left branch alone",
        "usage",
        ("return 2, (used[1]", "return a[0] or 2, (used[1]"),
    ),
    Fault(
        "lax-sum-first-age",
        "two uses at different finite ages count at the age of the first",
        "usage",
        ("return 2, (a[1] if a[1] == b[1] else inf)", "return 2, (a[1] if b[1] != inf else inf)"),
    ),
    Fault(
        "lax-upd-keeps-many",
        "a variable used many times at ν in an `upd` stays at ν outside",
        "usage",
        ("(inf if use[0] else 0)", "(inf if use[0] == 1 else 0)"),
    ),
    Fault(
        "lax-function-ignores-dest",
        "the captures of a function are not scaled by the multiplicity of its destination",
        "typecheck",
        ("body.scaled(times(UP, n))", 'body.scaled(times(UP, ["1", n[1]]))'),
    ),
    Fault(
        "lax-pair-resets-multiplicity",
        "the second destination of a pair has multiplicity 1",
        "typecheck",
        ('["Dest", second, n]', '["Dest", second, ["1", n[1]]]'),
    ),
    Fault(
        "lax-graft-any-age",
        "a graft checks the multiplicity of its destination, but not the age",
        "typecheck",
        ('type_ == ["Dest", structure, NOW]', 'type_[:2] == ["Dest", structure] and type_[2][0] == "1"'),
    ),
    Fault(
        "lax-from-any-age",
        "`from` takes a linear exponential of any age",
        "typecheck",
        ("[0] == AGELESS", '[0][0] == "1"'),
    ),
    Fault(
        "strict-unbox-multiplicity",
        "the variable of an exponential pattern has the multiplicity of the box",
        "typecheck",
        ("u, times(m, n), (x", 'u, times(["1", m[1]], n), (x'),
    ),
    Fault(
        "lax-nested-box",
        "filling with an exponential forgets the multiplicity of the destination",
        "typecheck",
        ("content, times(m, n)]", 'content, times(m, ["1", n[1]])]'),
    ),
    Fault(
        "lax-drops-shadowed",
        "a shadowed variable can be dropped under its shadow",
        "usage",
        ("x: (0, inf)}", "x: self.rest}"),
    ),
    Fault(
        "strict-upd-shadow",
        "the binder of an `upd` hides its name in the operand too",
        "typecheck",
        (
            "result, body = self.under(u, NOW",
            "subject = Usage({y: use for y, use in subject.named.items() if y != x}, subject.rest)\n"
            "        result, body = self.under(u, NOW",
        ),
    ),
    Fault(
        "strict-one-branch-aged",
        "a variable used above ν in only one branch must have age ∞",
        "usage",
        ("used[1] >= dropped[1]", "used[1] == dropped[1] == 0"),
    ),
    Fault(
        "strict-age-saturates",
        "the age of a use saturates to ∞ above 4",
        "usage",
        (
            "return count, use[1] + age_of(mode)",
            "age = use[1] + age_of(mode)\n    return count, (inf if count and age > 4 else age)",
        ),
    ),
    Fault(
        "lax-ageless-resets-count",
        "scaling by 1∞ replaces the count of a use",
        "usage",
        ("return count, use[1]", 'return (min(count, 1) if mode == ["1", "inf"] else count), use[1]'),
    ),
    Fault(
        "lax-branch-function-modes",
        "two branches may give functions of different modes",
        "typecheck",
        (
            "require(result == other)",
            'require(result[1::2] == other[1::2] if result[0] == other[0] == "Fun" else result == other)',
        ),
    ),
    Fault(
        "strict-linear-ageless",
        "a variable at 1∞ cannot be used at a finite age above ν",
        "usage",
        ("count, age = use", 'count, age = use\n    if mode == ["1", "inf"] and 0 < age < inf: return False'),
    ),
    Fault(
        "strict-branch-counts-add",
        "uses in two branches at age ∞ are added",
        "usage",
        ("return max(a[0], b[0]),", "return (2 if a[1] == b[1] == inf else max(a[0], b[0])),"),
    ),
    Fault(
        "lax-function-ignores-dest-age",
        "the captures of a function are not aged by its destination",
        "typecheck",
        ("body.scaled(times(UP, n))", "body.scaled([n[0], 1])"),
    ),
    Fault(
        "lax-right-resets-age",
        "the destination under `Inr` has age ν",
        "typecheck",
        ("sides[1], n]", "sides[1], [n[0], 0]]"),
    ),
    Fault(
        "strict-unbox-age-maximum",
        "an exponential pattern takes the greater of two finite ages, not their sum",
        "typecheck",
        (
            "result, body = self.under(u, times(m, n),",
            "p, age = times(m, n)"
            '\n        age = age if age == "inf" else max(m[1], n[1])'
            "\n        result, body = self.under(u, [p, age],",
        ),
    ),
    Fault(
        "lax-branch-uses-other-binder",
        "the left branch may use an outer variable that the right branch binds",
        "typecheck",
        ("not left.of(x2)[0] and ", ""),
    ),
    Fault(
        "lax-pair-binder-escapes",
        "the first variable of a pair pattern stays in scope after its case",
        "typecheck",
        ("self.types[x].pop()", "if x == binders[-1][0]: self.types[x].pop()"),
    ),
    Fault(
        "lax-argument-dest-mode",
        "a destination passed to a function may have any mode",
        "typecheck",
        (
            "require(given == wanted)",
            'require(given[:2] == wanted[:2] if given[0] == "Dest" else given == wanted)',
        ),
    ),
    Fault(
        "lax-sum-subject-linear",
        "the subject of a case on a sum is scaled by the age alone",
        "typecheck",
        ("subject.scaled(m).merge(left", 'subject.scaled(["1", m[1]]).merge(left'),
    ),
    Fault(
        "lax-many-uses-younger",
        "a variable used many times may be older than its uses",
        "usage",
        ("if count else age_of", "if count == 1 else age_of"),
    ),
    Fault(
        "lax-branch-left-count",
        "a variable used in both branches has the count of the left one",
        "usage",
        ("return max(a[0], b[0]),", "return a[0],"),
    ),
    Fault(
        "strict-second-binder-young",
        "the second variable of a pair pattern loses a finite age",
        "typecheck",
        (
            "usage = usage.bind(x, mode)",
            'usage = usage.bind(x, mode)\n            if mode[1] != "inf": mode = [mode[0], 0]',
        ),
    ),
    Fault(
        "lax-repeated-pattern-variable",
        "a pair pattern may bind one name twice",
        "typecheck",
        ("require(x1 != x2)", "pass"),
    ),
    Fault(
        "strict-pops-outer-type",
        "leaving a scope drops the type of the outermost variable of that name",
        "typecheck",
        ("self.types[x].pop()", "self.types[x].pop(0)"),
    ),
    Fault(
        "lax-function-any-age",
        "a function need only have the multiplicity that its destination asks for",
        "typecheck",
        ("mode == m and result", "mode[0] == m[0] and result"),
    ),
    Fault(
        "lax-dropped-in-one-branch",
        "an unused variable need only be droppable in one branch",
        "usage",
        ("return 0, max(a[1], b[1])", "return 0, min(a[1], b[1])"),
    ),
    Fault(
        "strict-unused-exact-age",
        "an unused variable must have the very age at which it is dropped, or ∞",
        "usage",
        (" if count else age_of(mode) >= age", ""),
    ),
    Fault(
        "lax-other-branch-cannot-drop",
        "a variable used in one branch need not be droppable in the other",
        "usage",
        ("(used[1] if used[1] >= dropped[1] else inf)", "used[1]"),
    ),
    Fault(
        "lax-count-2-bits",
        "the count of uses has 2 bits, and wraps",
        "usage",
        (
            "return 2, (a[1] if a[1] == b[1] else inf)",
            "return (a[0] + b[0]) % 4, (a[1] if a[1] == b[1] else inf)",
        ),
    ),
    Fault(
        "lax-wanted-ampar-structure",
        "an ampar has the wanted type if the structures agree",
        "typecheck",
        ("bool(type_ == wanted)", '(type_[:2] == wanted[:2] if type_[0] == "Ampar" else type_ == wanted)'),
    ),
    Fault(
        "lax-branch-types-depth-3",
        "the types of two branches are compared 3 levels deep",
        "typecheck",
        (
            "class Checker:",
            "def top(t, depth):"
            "\n    if not isinstance(t, list): return t"
            "\n    return [top(part, depth - 1) for part in t] if depth else None"
            "\nclass Checker:",
        ),
        ("require(result == other)", "require(top(result, 3) == top(other, 3))"),
    ),
    Fault(
        "strict-call-typed-once",
        "the type of a call is cached by its text, whatever the scope",
        "typecheck",
        ("def __init__(self) -> None:", "def __init__(self) -> None:\n        self.calls = {}"),
        (
            "(*term[1:])\n",
            '(*term[1:])\n        if term[0] == "App": return self.calls.setdefault(repr(term), result)\n',
        ),
    ),
    Fault(
        "strict-table-of-6-uses",
        "a usage has room for 6 used variables",
        "usage",
        (
            "return Usage({x: use for x, use in joined",
            "for x in [x for x, use in joined.items() if use[0]][6:]: del joined[x]"
            "\n        return Usage({x: use for x, use in joined",
        ),
    ),
    Fault(
        "lax-box-ends-agelessness",
        "an exponential in an ageless destination has its own age alone",
        "typecheck",
        ("content, times(m, n)]", 'content, times(m, [n[0], 0] if n[1] == "inf" else n)]'),
    ),
    Fault(
        "lax-ageless-in-one-branch",
        "a use at age ∞ in only one branch keeps its count",
        "usage",
        (
            "return 2, (used[1]",
            "if used[1] == inf: return used\n        return 2, (used[1]",
        ),
    ),
    Fault(
        "lax-unused-binder-hides-nothing",
        "a binder that is never used does not stop an outer variable of its name from being dropped",
        "usage",
        (
            "return Usage({**self.named, x:",
            "if x not in self.named: return self\n        return Usage({**self.named, x:",
        ),
    ),
]
