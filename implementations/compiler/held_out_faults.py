"""Faults that are only measured. Do not read on if you work on the generators."""

from variant import Fault

FAULTS = [
    Fault(
        "pop-removes-by-name",
        "leaving a scope removes the outermost local of that name",
        "scope",
        ("self.locals.pop()", "self.locals.remove(self.locals[-1])"),
    ),
    Fault(
        "shadow-reuses-slot",
        "a local takes the slot of the one that it shadows",
        "scope",
        ("reversed(range(len(self.locals)))", "range(len(self.locals))"),
    ),
    Fault(
        "frame-counts-names",
        "the size of a frame counts distinct names",
        "scope",
        ("max(self.size, len(self.locals))", "max(self.size, len(set(self.locals)))"),
    ),
    Fault(
        "environment-reused-under-shadow",
        "a closure reuses its parent's captures of the same names, though a local hides one",
        "codegen",
        (
            "def close(frame",
            "if scope.captures == outer.captures: slots = list(range(-len(slots), 0))"
            "\n        def close(frame",
        ),
    ),
    Fault(
        "call-memo-ignores-captures",
        "calls are memoised by code and argument, without the captures",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.results = fuel, {}"),
        (
            "return function.body(inner)",
            "if not value.shared: return function.body(inner)"
            "\n            key = function, value"
            "\n            if key not in self.results: self.results[key] = share(function.body(inner))"
            "\n            return self.results[key]",
        ),
    ),
    Fault(
        "pure-statement-dropped",
        "the left of `;` is dropped if its text has no fill, though a call may write",
        "codegen",
        ("def sequence(frame", 'if "\'Fill" not in repr(t): return second\n        def sequence(frame'),
    ),
    Fault(
        "read-only-upd-uncopied",
        "an `upd` whose text has no fill does not copy a shared ampar",
        "codegen",
        ("def update(frame", 'fresh = "\'Fill" not in repr(u)\n        def update(frame'),
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "root, frame[slot] = (subject(frame) if fresh else own(subject(frame))).kids",
        ),
    ),
    Fault(
        "freshness-from-left-branch",
        "an `upd` skips the copy if the left branch of its operand makes a fresh ampar",
        "codegen",
        (
            "def many(mode",
            "def is_fresh(t):"
            '\n    tail = {"PatU": 2, "PatS": 4, "PatP": 5, "PatE": 5}.get(t[0])'
            '\n    return is_fresh(t[tail]) if tail else t[0] in ("NewA", "UpdA")'
            "\ndef many(mode",
        ),
        ("def update(frame", "fresh = is_fresh(t)\n        def update(frame"),
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "root, frame[slot] = (subject(frame) if fresh else own(subject(frame))).kids",
        ),
    ),
    Fault(
        "upd-reuses-cell",
        "an `upd` stores its result in the ampar's cell, which is not copied if it has no holes",
        "codegen",
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "node = own(subject(frame))\n            root, frame[slot] = node.kids",
        ),
        (
            "return Node(AMPAR, (root, body(frame)))",
            "node.kids, node.shared = (root, body(frame)), False\n            return node",
        ),
    ),
    Fault(
        "box-inherits-multiplicity",
        "an exponential written straight into an ω exponential gets ω in its header",
        "codegen",
        (
            "self.hollow(t, EXP, m)",
            'self.hollow(t, EXP, ["w", m[1]] if t[0] == "FillE" and many(t[2]) else m)',
        ),
    ),
    Fault(
        "share-marks-two-fields",
        "marking visits two fields of a cell, though a closure may have more",
        "sharing",
        ("pending.extend(node.kids)", "pending.extend(node.kids[:2])"),
    ),
    Fault(
        "copy-depth-8",
        "a copy stops 8 levels down",
        "sharing",
        ("def copy(node: Node)", "def copy(node: Node, depth: int = 0)"),
        ("key = node", "if depth >= 8: return node\n        key = node"),
        ("copy(kid) for", "copy(kid, depth + 1) for"),
    ),
    Fault(
        "copy-resets-box-mode",
        "an exponential that a copy rebuilds gets the default mode",
        "sharing",
        ("DEST, HOLE,", "DEST, EXP, HOLE,"),
        ("same = kids", 'info = ["1", 0] if node.tag == EXP else node.info\n            same = kids'),
        ("kids, node.info,", "kids, info,"),
    ),
    Fault(
        "readback-binds-once",
        "an ampar that is read back twice binds its names only the first time",
        "readback",
        ("for hole in holes}", "for hole in holes if hole not in names}"),
    ),
    Fault(
        "graft-frees-root",
        "a graft empties the root cell that it has moved, which may be shared",
        "heap",
        ("        write(dest, root)", "        write(dest, root)\n        root.tag, root.kids = UNIT, ()"),
    ),
    Fault(
        "complete-graft-gives-unit",
        "grafting an ampar without holes gives unit in place of its right side",
        "codegen",
        ("expect, graft, write", "expect, graft, holes_of, write"),
        ("graft(place, root)", "if not holes_of(root): right = NIL\n            graft(place, root)"),
    ),
    Fault(
        "single-use-variable-owned",
        "an `upd` does not copy a variable that occurs once, though it may be an alias",
        "codegen",
        (
            "def run(self, term: Any) -> Node:",
            "def run(self, term: Any) -> Node:\n        self.text = repr(term)",
        ),
        (
            "def update(frame",
            'fresh = t[0] == "Var" and self.text.count(repr(t)) == 1\n        def update(frame',
        ),
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "root, frame[slot] = (subject(frame) if fresh else own(subject(frame))).kids",
        ),
    ),
    Fault(
        "linear-case-clears-field",
        "a linear case on a sum moves the field out of a cell that may be shared",
        "codegen",
        ("return arm(frame)", "if not shares: node.kids = (NIL,)\n            return arm(frame)"),
    ),
    Fault(
        "ring-of-8-frames",
        "calls take their frames from a ring of 8",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.depth, self.ring = fuel, 0, [[] for _ in range(8)]"),
        (
            "return function.body(inner)",
            "pooled = self.ring[self.depth % 8]"
            "\n            pooled[: len(inner)] = inner"
            "\n            pooled[len(pooled) - len(closure.kids) :] = closure.kids"
            "\n            self.depth += 1"
            "\n            result = function.body(pooled)"
            "\n            self.depth -= 1"
            "\n            return result",
        ),
    ),
    Fault(
        "unbox-binder-covers-subject",
        "the variable of an exponential pattern is in scope in the subject",
        "codegen",
        (
            "subject = self.operand(t, many(m) or many(n))",
            "self.scope.push(x)"
            "\n        subject = self.operand(t, many(m) or many(n))"
            "\n        self.scope.pop()",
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
]
