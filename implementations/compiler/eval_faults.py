"""Faults that show in replies to `eval`."""

from variant import Fault

FAULTS = [
    Fault(
        "copy-skips-closures",
        "copying a shared ampar does not look into a closure",
        "sharing",
        ("DEST, HOLE,", "DEST, FUN, HOLE,"),
        ("key = node", "if node.tag == FUN: return node\n        key = node"),
    ),
    Fault(
        "closure-cached-by-code",
        "closures are cached by their code",
        "codegen",
        ("def close(frame", "cache = {}\n        def close(frame"),
        (
            "write(place, Node(FUN, captured, function))",
            "write(place, cache.setdefault(function, Node(FUN, captured, function)))",
        ),
    ),
    Fault(
        "table-of-8-holes",
        "the table that renames the holes of a shared ampar holds 8",
        "sharing",
        ("in holes_of(root)}", "in holes_of(root)[:8]}"),
    ),
    Fault(
        "share-skips-captures",
        "sharing a closure does not mark what it captures",
        "sharing",
        ("DEST, HOLE,", "DEST, FUN, HOLE,"),
        ("pending.extend(node.kids)", "pending.extend(() if node.tag == FUN else node.kids)"),
    ),
    Fault(
        "share-skips-structure",
        "sharing an ampar does not mark its structure",
        "sharing",
        ("pending.extend(node.kids)", "pending.extend(node.kids[1:] if node.tag == AMPAR else node.kids)"),
    ),
    Fault(
        "share-skips-right",
        "sharing an ampar does not mark its right side",
        "sharing",
        ("pending.extend(node.kids)", "pending.extend(node.kids[:1] if node.tag == AMPAR else node.kids)"),
    ),
    Fault(
        "unbox-ignores-case-mode",
        "a case on an exponential shares by the mode of the box alone",
        "codegen",
        ("many(m) or many(n)", "many(n)"),
    ),
    Fault(
        "unbox-ignores-box-mode",
        "a case on an exponential shares by the mode of the case alone",
        "codegen",
        ("many(m) or many(n)", "many(m)"),
    ),
    Fault(
        "split-shares-first",
        "a case at ω on a pair shares only the first field",
        "codegen",
        ("self.operand(t, many(m))", "self.compile(t)"),
        ("PAIR).kids\n", "PAIR).kids\n            if many(m): share(frame[first])\n"),
    ),
    Fault(
        "branch-shares-left",
        "a case at ω on a sum shares only in the left branch",
        "codegen",
        ("share(field) if shares", "share(field) if shares and node.tag == LEFT"),
    ),
    Fault(
        "graft-without-copy",
        "a shared ampar is grafted in place",
        "codegen",
        ("own(ampar(frame))", "expect(ampar(frame), AMPAR)"),
    ),
    Fault(
        "write-drops-mark",
        "a shared value loses its mark when it is written to a hole",
        "heap",
        ("hole.shared = value.shared", "pass"),
    ),
    Fault(
        "copy-skips-nested-structure",
        "a copy misses destinations stored in the structure of a nested ampar",
        "sharing",
        (
            "kids = [copy(kid) for kid in node.kids]",
            "kids = [copy(kid) for kid in node.kids]\n"
            "            if node.tag == AMPAR: kids[0] = node.kids[0]",
        ),
    ),
    Fault(
        "copy-skips-nested-right",
        "a copy misses destinations on the right of a nested ampar",
        "sharing",
        (
            "kids = [copy(kid) for kid in node.kids]",
            "kids = [copy(kid) for kid in node.kids]\n"
            "            if node.tag == AMPAR: kids[1] = node.kids[1]",
        ),
    ),
    Fault(
        "copy-ignores-forwarding",
        "a copy does not follow the forwarding pointer of a graft",
        "sharing",
        ("hole = target(node)", "hole = node.info"),
    ),
    Fault(
        "forwarding-one-hop",
        "a destination follows one forwarding pointer at most",
        "heap",
        ("while hole.tag == MOVED", "if hole.tag == MOVED"),
    ),
    Fault(
        "graft-copies-bare-hole",
        "grafting a bare hole leaves its destination behind",
        "heap",
        ("root.tag, root.info = MOVED, target(dest)", "write(dest, root)"),
    ),
    Fault(
        "rebuilt-ampar-unshared",
        "a nested ampar that a copy rebuilds counts as unshared, but keeps its holes",
        "sharing",
        ("node.info, node.tag == AMPAR)", "node.info)"),
    ),
    Fault(
        "copy-stops-at-box",
        "a copy takes the contents of an ω exponential to be complete",
        "sharing",
        ("DEST, HOLE,", "DEST, EXP, HOLE,"),
        ("key = node", 'if node.tag == EXP and node.info[0] == "w": return node\n        key = node'),
    ),
    Fault(
        "share-depth-6",
        "marking a shared value stops 6 levels down",
        "sharing",
        ("pending = [value]", "pending = [(value, 0)]"),
        ("node = pending.pop()", "node, depth = pending.pop()"),
        ("pending.extend(node.kids)", "pending.extend((kid, depth + 1) for kid in node.kids if depth < 5)"),
    ),
    Fault(
        "static-frames",
        "all calls of one function use one frame",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.frames = fuel, {}"),
        (
            "inner = [value] * function.size",
            "inner = self.frames.setdefault(function, [])\n            inner[:] = [value] * function.size",
        ),
    ),
    Fault(
        "captures-wrap-at-4",
        "the index of a captured variable has 2 bits",
        "scope",
        ("self.captures.index(name)", "self.captures.index(name) % 4"),
    ),
    Fault(
        "slots-wrap-at-16",
        "the index of a local variable has 4 bits",
        "scope",
        ("return index", "return index % 16"),
    ),
    Fault(
        "capture-outermost",
        "a closure captures the outermost local of a shadowed name",
        "codegen",
        (
            "[outer.slot(name) for",
            "[outer.locals.index(name) if name in outer.locals else outer.slot(name) for",
        ),
    ),
    Fault(
        "static-argument",
        "a call keeps its argument in one place while it computes the function",
        "codegen",
        ("def call(frame", "saved = [NIL]\n        def call(frame"),
        ("value = argument(frame)", "saved[0] = argument(frame)"),
        ("expect(callee(frame), FUN)", "expect(callee(frame), FUN)\n            value = saved[0]"),
    ),
    Fault(
        "call-cache-unguarded",
        "a call site keeps the code of the first function that it calls",
        "codegen",
        ("def call(frame", "cache = {}\n        def call(frame"),
        ("Function = closure.info", "Function = cache.setdefault(len(closure.kids), closure.info)"),
    ),
    Fault(
        "closure-key-first-capture",
        "closures are cached by their code and first capture",
        "codegen",
        ("def close(frame", "cache = {}\n        def close(frame"),
        (
            "write(place, Node(FUN, captured, function))",
            "write(place, cache.setdefault(tuple(captured[-1:]), Node(FUN, captured, function)))",
        ),
    ),
    Fault(
        "copy-clears-mark",
        "a shared ampar counts as unshared after one copy",
        "sharing",
        ("root, right = ampar.kids", "root, right = ampar.kids\n    ampar.shared = False"),
    ),
    Fault(
        "copy-memo-by-code",
        "a copy takes two closures with the same code for one",
        "sharing",
        ("DEST, HOLE,", "DEST, FUN, HOLE,"),
        ("key = node", "key = node.info if node.tag == FUN else node"),
    ),
    Fault(
        "aged-parameter-unshared",
        "a parameter at ω and a finite age above ν is not shared",
        "codegen",
        ("scope.size, many(m))", 'scope.size, m in (["w", 0], ["w", "inf"]))'),
    ),
    Fault(
        "holes-of-nested-ampar",
        "an ampar claims the holes of an ampar in its structure",
        "heap",
        ("not in (FUN, AMPAR)", "!= FUN"),
    ),
    Fault(
        "names-restart",
        "reading back numbers the holes of each ampar from 1",
        "readback",
        (
            "holes = holes_of(root)",
            "holes = holes_of(root)\n"
            "            names.update((hole, index + 1) for index, hole in enumerate(holes))",
        ),
    ),
    Fault(
        "box-age-2-bits",
        "the age in the header of an exponential has 2 bits",
        "codegen",
        ("self.hollow(t, EXP, m)", 'self.hollow(t, EXP, m if m[1] == "inf" else [m[0], m[1] % 4])'),
    ),
    Fault(
        "captures-before-locals",
        "a local with the name of a captured variable takes the slot of the capture",
        "scope",
        (
            "for index in reversed(range(len(self.locals))):",
            "for index in reversed(range(0 if name in self.captures else len(self.locals))):",
        ),
    ),
    Fault(
        "environment-reused-unordered",
        "a closure with the captures of its parent takes them in the parent's order",
        "codegen",
        (
            "def close(frame",
            "if sorted(slots) == list(range(-len(outer.captures), 0)): slots.sort()\n        def close(frame",
        ),
    ),
    Fault(
        "static-destination",
        "a write keeps its destination in one place while it computes the value",
        "codegen",
        (
            "dest, value = self.compile(t), self.compile(u)",
            "dest, value, saved = self.compile(t), self.compile(u), [NIL]",
        ),
        (
            "write(dest(frame), value(frame))",
            "saved[0] = dest(frame)\n            node = value(frame)\n            write(saved[0], node)",
        ),
    ),
    Fault(
        "thunk-result-unshared",
        "a closure remembers its result on unit, and does not mark it as shared",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.results = fuel, {}"),
        (
            "return function.body(inner)",
            "if value.tag != UNIT: return function.body(inner)"
            "\n            if closure not in self.results: self.results[closure] = function.body(inner)"
            "\n            return self.results[closure]",
        ),
    ),
    Fault(
        "grafted-new-hoisted",
        "a `new` that is grafted at once is allocated at compile time",
        "codegen",
        (
            "def compose(frame",
            'if u[0] == "NewA": ampar = lambda frame, node=ampar([]): node\n        def compose(frame',
        ),
    ),
    Fault(
        "eta-ignores-free-parameter",
        "`λx ↦ f y x` becomes `f y`, even where y is x",
        "codegen",
        (
            "dest, outer = self.compile(t), self.scope",
            'if u[0] == "App" and u[2] == ["Var", x] and u[1][0] == "App" and u[1][2][0] == "Var":'
            "\n            return self.on_FillLeaf(t, u[1])"
            "\n        dest, outer = self.compile(t), self.scope",
        ),
    ),
    Fault(
        "from-retags-in-place",
        "`from` turns the cell of an ampar into a pair, even a shared one",
        "codegen",
        (
            "return lambda frame: Node(PAIR, expect(subject(frame), AMPAR).kids)",
            "def retag(frame):"
            "\n            node = expect(subject(frame), AMPAR)"
            "\n            node.tag = PAIR"
            "\n            return node"
            "\n        return retag",
        ),
    ),
    Fault(
        "upd-fusion-leaks-binder",
        "two `upd` in a row are fused with the first binder in scope of the second body",
        "codegen",
        (
            "slot, body = self.under(x, u)\n\n        def update",
            'if t[0] == "UpdA": self.scope.push(t[2])'
            "\n        slot, body = self.under(x, u)"
            '\n        if t[0] == "UpdA": self.scope.pop()'
            "\n        def update",
        ),
    ),
    Fault(
        "known-branch-survives-shadow",
        "a variable known to be `Inl` stays so when its name is bound again",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.lefts = fuel, []"),
        (
            "left, right = self.under(x1, u1), self.under(x2, u2)",
            "self.lefts.append(t)"
            "\n        left = self.under(x1, u1)"
            "\n        self.lefts.pop()"
            '\n        right = left if t[0] == "Var" and t in self.lefts else self.under(x2, u2)',
        ),
    ),
    Fault(
        "modes-interned-by-age",
        "the headers of exponentials are interned by age alone",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.modes = fuel, {}"),
        ("self.hollow(t, EXP, m)", "self.hollow(t, EXP, self.modes.setdefault(m[1], m))"),
    ),
    Fault(
        "ageless-unit-constant",
        "any ageless exponential filled with unit becomes the constant `E 1∞ ()`",
        "codegen",
        (
            'return self.on_FillLeaf(t, ["Val", ["Unit"]])',
            'if t[0] == "FillE" and t[2][1] == "inf":'
            '\n            return self.on_FillLeaf(t[1], ["Val", ["Exp", ["1", "inf"], ["Unit"]]])'
            '\n        return self.on_FillLeaf(t, ["Val", ["Unit"]])',
        ),
    ),
    Fault(
        "share-stops-at-linear-box",
        "marking a shared value does not enter a linear exponential",
        "sharing",
        ("DEST, HOLE,", "DEST, EXP, HOLE,"),
        ("pending.extend(node.kids)", 'if node.tag != EXP or node.info[0] == "w": pending.extend(node.kids)'),
    ),
    Fault(
        "share-stops-at-first-mark",
        "marking ends altogether at the first cell that is already marked",
        "sharing",
        (
            "pending.extend(node.kids)",
            "pending.extend(node.kids)\n        elif node.kids:\n            break",
        ),
    ),
    Fault(
        "copy-cached-at-site",
        "an `upd` keeps the copy that it made of a shared ampar, and opens it again",
        "codegen",
        ("def update(frame", "copies = {}\n        def update(frame"),
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "node = subject(frame)\n            root, frame[slot] = copies.setdefault(node, own(node)).kids",
        ),
    ),
    Fault(
        "copy-pairs-by-position",
        "a copy gives the nth destination that it meets the nth hole",
        "sharing",
        ("copies: dict", "order = iter(fresh.values())\n    copies: dict"),
        ("(), fresh[hole])", "(), next(order, fresh[hole]))"),
    ),
    Fault(
        "copy-reverses-captures",
        "a closure that a copy rebuilds has its captures in reverse",
        "sharing",
        ("DEST, HOLE,", "DEST, FUN, HOLE,"),
        (
            "same = kids == list(node.kids)",
            "same = kids == list(node.kids)\n            if node.tag == FUN: kids.reverse()",
        ),
    ),
    Fault(
        "copy-renames-nested-destinations",
        "a copy also renames the destinations of a nested ampar, but not its holes",
        "sharing",
        ("if hole in fresh else node", "if hole in fresh else Node(DEST, (), Node(HOLE))"),
    ),
    Fault(
        "empty-ampar-copied-as-new",
        "a shared ampar whose structure is a bare hole is copied as `new`",
        "sharing",
        (
            "copies: dict",
            "if root.tag == HOLE: return Node(AMPAR, (fresh[root], Node(DEST, (), fresh[root])))"
            "\n    copies: dict",
        ),
    ),
    Fault(
        "readback-ignores-forwarding",
        "reading back names a destination without following a graft",
        "readback",
        ("name(target(node))", "name(node.info)"),
    ),
    Fault(
        "readback-forgets-outer-names",
        "reading back a nested ampar ends the scope of all names",
        "readback",
        (
            'return ["Ampar", sorted({name(hole) for hole in holes}), read(root), read(right)]',
            'ampar = ["Ampar", sorted({name(hole) for hole in holes}), read(root), read(right)]'
            "\n            names.clear()"
            "\n            return ampar",
        ),
    ),
    Fault(
        "use-count-skips-closures",
        "a parameter used once is not shared, and uses in closures are not counted",
        "codegen",
        (
            "def many(mode",
            "def uses(x, t):"
            '\n    if t == ["Var", x]: return 1'
            '\n    parts = t[:2] if t[0] == "FillF" else t'
            "\n    return sum(uses(x, part) for part in parts if isinstance(part, list))"
            "\ndef many(mode",
        ),
        ("scope.size, many(m))", "scope.size, many(m) and uses(x, u) != 1)"),
    ),
    Fault(
        "code-cached-by-text",
        "the code of a call is cached by its text, whatever the scope",
        "codegen",
        ("self.fuel = fuel", "self.fuel, self.codes = fuel, {}"),
        (
            "(*term[1:])\n",
            '(*term[1:])\n        if term[0] == "App": return self.codes.setdefault(repr(term), code)\n',
        ),
    ),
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
        "share-skips-captured-closures",
        "marking a closure marks its captured data, but not the closures that it captures",
        "sharing",
        (
            "DEST, HOLE,",
            "DEST, FUN, HOLE,",
        ),
        (
            "pending.extend(node.kids)",
            "pending.extend(kid for kid in node.kids if not node.tag == kid.tag == FUN)",
        ),
    ),
    Fault(
        "graft-of-upd-uncopied",
        "`d ◁∘ upd t with …` is fused to open t in place, even a shared one",
        "codegen",
        (
            "dest, ampar = self.compile(t), self.compile(u)",
            'if u[0] == "UpdA":'
            "\n            dest, subject = self.compile(t), self.compile(u[1])"
            "\n            slot, body = self.under(u[2], u[3])"
            "\n            def fused(frame):"
            "\n                place = dest(frame)"
            "\n                root, frame[slot] = expect(subject(frame), AMPAR).kids"
            "\n                graft(place, root)"
            "\n                return body(frame)"
            "\n            return fused"
            "\n        dest, ampar = self.compile(t), self.compile(u)",
        ),
    ),
    Fault(
        "split-of-from-unshared",
        "a case on `from t` takes the ampar apart directly, and forgets to share at ω",
        "codegen",
        (
            "self.operand(t, many(m))",
            'self.operand(t, many(m) and t[0] != "FromA")',
        ),
    ),
    Fault(
        "closure-marked-by-parameter",
        "a function with an ω parameter is born marked, so its captures are never marked",
        "codegen",
        (
            "Node(FUN, captured, function)",
            "Node(FUN, captured, function, function.shares)",
        ),
    ),
    Fault(
        "argument-pushed-into-unbox",
        "`(case t of E n x ↦ f) a` moves the argument under the binder x",
        "codegen",
        (
            "callee, argument = self.compile(t), self.compile(u)",
            'if t[0] == "PatE": return self.on_PatE(*t[1:5], ["App", t[5], u])'
            "\n        callee, argument = self.compile(t), self.compile(u)",
        ),
    ),
    Fault(
        "equal-branches-skip-subject",
        "a case whose branches are equal after their unit does not run its subject, which may write",
        "codegen",
        (
            "        subject, shares = self.compile(t), many(m)\n",
            '        if u1[:2] == ["PatU", ["Var", x1]] and u2[:2] == ["PatU", ["Var", x2]]:'
            "\n            if u1[2] == u2[2] and not mentions(u1[2], x1) and not mentions(u1[2], x2):"
            "\n                return self.compile(u1[2])"
            "\n        subject, shares = self.compile(t), many(m)"
            "\n",
        ),
        (
            "class Compiler:",
            "def mentions(term: Any, x: str) -> bool:"
            '\n    return term == ["Var", x] or isinstance(term, list) and any(mentions(t, x) for t in term)'
            "\n"
            "\n"
            "\nclass Compiler:",
        ),
    ),
    Fault(
        "linear-parameter-owned",
        "an `upd` on a linear parameter does not copy it, though the caller may share it",
        "codegen",
        (
            "body = self.under(x, u)[1]",
            "scope.linear = not many(m)\n        body = self.under(x, u)[1]",
        ),
        (
            "def update(frame",
            'fresh = t[0] == "Var" and getattr(self.scope, "linear", False) and self.scope.slot(t[1]) == 0'
            "\n        def update(frame",
        ),
        (
            "root, frame[slot] = own(subject(frame)).kids",
            "root, frame[slot] = (subject(frame) if fresh else own(subject(frame))).kids",
        ),
    ),
]
