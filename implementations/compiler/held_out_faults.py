"""Faults that are only measured. Do not read on if you work on the generators."""

from variant import Fault

FAULTS = [
    Fault(
        "self-call-keeps-captures",
        "a call to the code that is running keeps the caller's captures",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.running = fuel, None"),
        (
            "inner += closure.kids",
            "inner += frame[len(frame) - len(closure.kids) :] if self.running is function else closure.kids",
        ),
        (
            "return function.body(inner)",
            "caller, self.running = self.running, function"
            "\n            result = function.body(inner)"
            "\n            self.running = caller"
            "\n            return result",
        ),
    ),
    Fault(
        "static-destination-pair",
        "a fill with a pair returns its two destinations in one cell per site",
        "codegen",
        (
            "def fill(frame: Frame) -> Node:\n            first,",
            "cell = Node(PAIR)\n        def fill(frame: Frame) -> Node:\n            first,",
        ),
        (
            "return Node(PAIR, (Node(DEST, (), first), Node(DEST, (), second)))",
            "cell.kids = Node(DEST, (), first), Node(DEST, (), second)\n            return cell",
        ),
    ),
    Fault(
        "constant-to-misses-right-branch",
        "a `to` of a closed term is computed once, and the test for closed skips right branches",
        "codegen",
        (
            "def many(mode",
            "def free(t):"
            '\n    if t[0] == "Var": return {t[1]}'
            '\n    parts = [p for p in (t[:5] if t[0] == "PatS" else t) if isinstance(p, '
            "list) and p]"
            "\n    bound = {p for p in t[1:] if isinstance(p, str)}"
            "\n    return set().union(*map(free, parts)) - bound"
            "\ndef many(mode",
        ),
        (
            "return lambda frame: Node(AMPAR, (subject(frame), NIL))",
            "memo = {}"
            "\n        if not free(t): return lambda frame: memo.setdefault(0, "
            "share(Node(AMPAR, (subject(frame), NIL))))"
            "\n        return lambda frame: Node(AMPAR, (subject(frame), NIL))",
        ),
    ),
    Fault(
        "dead-unbox-drops-subject",
        "a case on an exponential whose variable is unused skips its subject, which may write",
        "codegen",
        ("def unbox(frame", 'if repr(["Var", x]) not in repr(u): return body\n        def unbox(frame'),
    ),
    Fault(
        "linear-function-one-shot",
        "a function with a linear parameter releases its captures when it is called",
        "codegen",
        (
            "inner += closure.kids",
            "inner += closure.kids"
            "\n            if not function.shares: closure.kids = [NIL] * len(closure.kids)",
        ),
    ),
    Fault(
        "curried-call-first-mode",
        "the second argument of a curried call is shared by the mode of the first",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.last = fuel, False"),
        ("if function.shares:", 'if t[0] != "App": self.last = function.shares\n            if self.last:'),
    ),
    Fault(
        "variable-body-is-identity",
        "a function whose body is a variable is compiled as the identity",
        "codegen",
        ("body = self.under(x, u)[1]", 'body = self.under(x, ["Var", x] if u[0] == "Var" else u)[1]'),
    ),
    Fault(
        "captured-subject-invariant",
        "a case on a captured sum is decided once, for all closures of that code",
        "codegen",
        (
            "def branch(frame",
            'memo, fixed = {}, t[0] == "Var" and self.scope.slot(t[1]) < 0\n        def branch(frame',
        ),
        ("node = subject(frame)", "node = memo.setdefault(0, subject(frame)) if fixed else subject(frame)"),
    ),
    Fault(
        "sum-argument-unmarked",
        "an argument that is a sum is taken for an enumeration, and is not marked",
        "codegen",
        ("if function.shares:", "if function.shares and value.tag not in (LEFT, RIGHT):"),
    ),
    Fault(
        "repeated-call-reuses-result",
        "a call site that repeats its last closure and argument returns the last result, unmarked",
        "codegen",
        ("def call(frame", "last = [None, None]\n        def call(frame"),
        (
            "return function.body(inner)",
            "if last[0] != (closure, value): last[:] = (closure, value), "
            "function.body(inner)"
            "\n            return last[1]",
        ),
    ),
    Fault(
        "sequence-flattening-loses-middle",
        "`(a ; b) ; c` is flattened to `a ; c`",
        "codegen",
        (
            "first, second = self.compile(t), self.compile(u)",
            'if t[0] == "PatU": t = t[1]\n        first, second = self.compile(t), self.compile(u)',
        ),
    ),
    Fault(
        "fused-injections-reversed",
        "two injections in a row are fused with their tags in reverse",
        "codegen",
        (
            "return self.hollow(t, RIGHT)",
            'if t[0] == "FillL": return self.hollow(["FillR", t[1]], LEFT)'
            "\n        return self.hollow(t, RIGHT)",
        ),
    ),
    Fault(
        "graft-returns-original-right",
        "a graft copies a shared ampar, but returns the right side of the original",
        "codegen",
        (
            "root, right = own(ampar(frame)).kids",
            "node = ampar(frame)\n            root, right = own(node).kids[0], node.kids[1]",
        ),
    ),
    Fault(
        "empty-graft-returns-destination",
        "grafting a bare hole gives back the destination, whatever the right side is",
        "codegen",
        ("graft(place, root)", "if root.tag == HOLE: return place\n            graft(place, root)"),
    ),
    Fault(
        "from-drops-payload",
        "`from` gives the constant `E 1∞ ()` as its second field",
        "codegen",
        (
            "Node(PAIR, expect(subject(frame), AMPAR).kids)",
            'Node(PAIR, (expect(subject(frame), AMPAR).kids[0], Node(EXP, (NIL,), ["1", "inf"])))',
        ),
    ),
    Fault(
        "copy-unchanged-by-ends",
        "a copy keeps a cell whose first and last fields are unchanged",
        "sharing",
        (
            "same = kids == list(node.kids)",
            "same = kids[:1] + kids[-1:] == [*node.kids[:1], *node.kids[-1:]]",
        ),
    ),
    Fault(
        "copy-skips-sum-on-right",
        "a shared ampar whose right side is a sum is taken to have no destinations",
        "sharing",
        ("DEST, HOLE,", "DEST, HOLE, LEFT, RIGHT,"),
        (
            "root, right = ampar.kids",
            "root, right = ampar.kids\n    if right.tag in (LEFT, RIGHT): return ampar",
        ),
    ),
    Fault(
        "copy-one-closure-deep",
        "a copy looks into a closure, but not into the closures that it captures",
        "sharing",
        ("DEST, HOLE,", "DEST, HOLE, FUN,"),
        (
            "[copy(kid) for kid in node.kids]",
            "[kid if kid.tag == node.tag == FUN else copy(kid) for kid in node.kids]",
        ),
    ),
    Fault(
        "copy-forgets-parameter-mode",
        "a closure that a copy rebuilds no longer shares its argument",
        "sharing",
        ("DEST, HOLE,", "DEST, HOLE, FUN,"),
        (
            "same = kids",
            "info = node.info._replace(shares=False) if node.tag == FUN else node.info"
            "\n            same = kids",
        ),
        ("kids, node.info,", "kids, info,"),
    ),
    Fault(
        "copy-unmarks-kept-ampar",
        "a nested ampar that a copy keeps as it is loses its mark",
        "sharing",
        (
            "same = kids == list(node.kids)",
            "same = kids == list(node.kids)\n            if same and node.tag == AMPAR: node.shared = False",
        ),
    ),
    Fault(
        "holes-skip-ageless-box",
        "the search for holes takes an ageless exponential to be complete",
        "heap",
        (
            "and node not in seen:",
            'and node not in seen and not (node.tag == EXP and node.info[1] == "inf"):',
        ),
    ),
    Fault(
        "hole-search-stack-of-4",
        "the stack of the search for holes has room for 4 cells",
        "heap",
        (
            "pending.extend(reversed(node.kids))",
            "pending.extend(reversed(node.kids))\n            del pending[4:]",
        ),
    ),
    Fault(
        "holes-stop-at-complete-field",
        "the search for holes skips the rest of a pair whose first field is an ampar",
        "heap",
        (
            "pending.extend(reversed(node.kids))",
            "if not node.kids or node.kids[0].tag != AMPAR: pending.extend(reversed(node.kids))",
        ),
    ),
    Fault(
        "readback-names-as-range",
        "an ampar binds the whole range from its least name to its greatest",
        "readback",
        (
            'return ["Ampar", sorted({name(hole) for hole in holes}), read(root), read(right)]',
            "structure = read(root)"
            "\n            own = [name(hole) for hole in holes]"
            '\n            return ["Ampar", list(range(min(own, default=1), max(own, '
            "default=0) + 1)), structure, read(right)]",
        ),
    ),
    Fault(
        "readback-cycle-check-on-sharing",
        "reading back takes a pair that it meets twice for a cycle",
        "readback",
        ("def name(hole", "seen = set()\n    def name(hole"),
        (
            "if node.tag in PLAIN:",
            "if node.tag == PAIR and node in seen: raise Stuck"
            "\n        seen.add(node)"
            "\n        if node.tag in PLAIN:",
        ),
    ),
    Fault(
        "readback-merges-boxes",
        "reading back merges two nested exponentials of one mode",
        "readback",
        (
            'return ["Exp", node.info,',
            "if node.kids[0].tag == EXP and node.kids[0].info == node.info: return "
            "read(node.kids[0])"
            '\n            return ["Exp", node.info,',
        ),
    ),
    Fault(
        "share-skips-right-injection-spine",
        "marking follows a list's spine in a loop, and forgets its items",
        "sharing",
        ("DEST, HOLE,", "DEST, HOLE, PAIR, RIGHT,"),
        (
            "pending.extend(node.kids)",
            "cons = node.tag == RIGHT and node.kids[0].tag == PAIR"
            "\n            if cons: node.kids[0].shared = True"
            "\n            pending.extend(node.kids[0].kids[1:] if cons else node.kids)",
        ),
    ),
    Fault(
        "path-compression-off-by-one",
        "shortening a chain of forwarding pointers leaves the destination on the last link, as a hole",
        "heap",
        (
            "hole = hole.info\n",
            "link, hole = hole, hole.info\n        if link is not dest.info: link.tag, hole = HOLE, link\n",
        ),
    ),
    Fault(
        "pair-split-cached-by-name",
        "a second case on a pair variable reuses the first one's subject, though the name is bound again",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.pairs = fuel, []"),
        (
            "first = self.scope.push(x1)",
            'subject = next((code for key, code in self.pairs if t[0] == "Var" and key == '
            "(self.scope, t)), subject)"
            "\n        self.pairs.append(((self.scope, t), subject))"
            "\n        first = self.scope.push(x1)",
        ),
        ("def split(frame", "self.pairs.pop()\n        def split(frame"),
    ),
    Fault(
        "upd-of-to-inlined-under-binder",
        "`upd (to t)` is inlined with t under its binder",
        "codegen",
        (
            "subject = self.compile(t)\n        slot, body = self.under(x, u)",
            'if t[0] == "ToA":'
            "\n            slot, structure = self.under(x, t[1])"
            "\n            rest = self.under(x, u)[1]"
            "\n            return lambda frame: frame.__setitem__(slot, NIL) or Node(AMPAR, "
            "(structure(frame), rest(frame)))"
            "\n        subject = self.compile(t)"
            "\n        slot, body = self.under(x, u)",
        ),
    ),
    Fault(
        "environment-buffer-per-site",
        "the closures that one site makes with 3 captures or more share one buffer",
        "codegen",
        ("def close(frame", "spill = []\n        def close(frame"),
        (
            "write(place, Node(FUN, captured,",
            "spill[:] = captured\n            write(place, Node(FUN, spill if len(slots) > 2 else captured,",
        ),
    ),
    Fault(
        "nested-boxes-fused-modes",
        "two exponentials written in a row get their modes in reverse",
        "codegen",
        (
            "return self.hollow(t, EXP, m)",
            'if t[0] == "FillE": return self.hollow(["FillE", t[1], m], EXP, t[2])'
            "\n        return self.hollow(t, EXP, m)",
        ),
    ),
    Fault(
        "lax-unbox-any-multiplicity",
        "an exponential pattern checks the age of the box alone",
        "typecheck",
        ("require(mode == n)", "require(mode[1] == n[1])"),
    ),
    Fault(
        "lax-graft-structure-head",
        "a graft compares only the outer constructor of the structure",
        "typecheck",
        (
            'type_ == ["Dest", structure, NOW]',
            'type_[0] == "Dest" and type_[1][0] == structure[0] and type_[2] == NOW',
        ),
    ),
    Fault(
        "lax-from-takes-many",
        "`from` takes an ageless exponential of any multiplicity",
        "typecheck",
        ("[0] == AGELESS", '[0][1] == "inf"'),
    ),
    Fault(
        "strict-leave-clamps-age",
        "leaving an `upd` keeps at most one level of age",
        "usage",
        ("return use[0], use[1] - 1", "return use[0], (min(use[1] - 1, 1) if use[1] < inf else inf)"),
    ),
    Fault(
        "strict-unbox-subject-by-both",
        "the subject of an exponential pattern is scaled by the multiplicity of the box too",
        "typecheck",
        (
            "(x, content))\n        return result, subject.scaled(m)",
            "(x, content))\n        return result, subject.scaled(times(m, [n[0], 0]))",
        ),
    ),
    Fault(
        "lax-pair-subject-unaged",
        "the subject of a case on a pair is not aged by a finite mode",
        "typecheck",
        (
            "(x2, type2))\n        return result, subject.scaled(m)",
            '(x2, type2))\n        return result, subject.scaled(m if m[1] == "inf" else [m[0], 0])',
        ),
    ),
    Fault(
        "strict-many-times-many",
        "the product of multiplicities is an exclusive or",
        "usage",
        ('"w" in (m[0], n[0])', "m[0] != n[0]"),
    ),
    Fault(
        "strict-branch-ages-make-many",
        "uses at different ages in two branches count as many",
        "usage",
        ("return max(a[0], b[0]),", "return (max(a[0], b[0]) if a[1] == b[1] else 2),"),
    ),
    Fault(
        "strict-equal-ages-add",
        "two uses at one age count at the sum of their ages",
        "usage",
        ("return 2, (a[1] if", "return 2, (a[1] + b[1] if"),
    ),
    Fault(
        "lax-right-only-variable-lost",
        "joining branches keeps only the variables that the left one names",
        "usage",
        (
            "in {**self.named, **other.named}",
            "in (self.named if join is either else {**self.named, **other.named})",
        ),
    ),
    Fault(
        "strict-right-binder-linear",
        "the variable of a right branch has multiplicity 1 under a finite age above ν",
        "typecheck",
        ("self.under(u2, m,", 'self.under(u2, m if m[1] in (0, "inf") else ["1", m[1]],'),
    ),
    Fault(
        "lax-aged-leaf-skips-step",
        "a write to a destination of finite age above ν does not add the step of its scope",
        "typecheck",
        ("value.scaled(times(UP, n))", "value.scaled(times(UP, n) if n[1] == 0 else n)"),
    ),
    Fault(
        "lax-sequence-takes-complete-ampar",
        "the left of `;` may be an ampar whose right side is unit",
        "typecheck",
        ("require(type_ == UNIT)", 'require(type_ == UNIT or type_[0] == "Ampar" and type_[2] == UNIT)'),
    ),
    Fault(
        "lax-argument-many-forgets-age",
        "an argument passed at ω is not aged by a finite mode",
        "typecheck",
        ("argument.scaled(m)", 'argument.scaled(["w", 0] if m[0] == "w" and m[1] != "inf" else m)'),
    ),
    Fault(
        "lax-written-function-mode",
        "a function written to a destination may have any mode",
        "typecheck",
        (
            "require(given == content)",
            'require(given[1::2] == content[1::2] if given[0] == content[0] == "Fun" else given == content)',
        ),
    ),
    Fault(
        "strict-grafted-closure-ageless",
        "a graft ages the variables used many times in its operand to ∞",
        "typecheck",
        (
            "grafted.scaled(UP)",
            'grafted.scaled(UP).map(lambda use: (2, float("inf")) if use[0] == 2 else use)',
        ),
    ),
    Fault(
        "lax-ageless-linear-droppable",
        "a variable at 1∞ may go unused",
        "usage",
        (
            'if count != 1 and mode[0] != "w":',
            'if count != 1 and mode[0] != "w" and (count or mode[1] != "inf"):',
        ),
    ),
    Fault(
        "strict-shadow-erases-type",
        "leaving a scope forgets all but one outer variable of that name",
        "typecheck",
        ("self.types[x].pop()", "self.types[x] = self.types[x][-2:-1]"),
    ),
]
