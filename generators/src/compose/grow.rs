//! A random walk among typed programs: an edit is kept if the rules accept its result.
//!
//! The edits know no types, so any form can come to stand beside any other, in ways that no template foresaw.
//! Most undo what an optimiser does, and so give it its patterns, with and without their side conditions.

use destcheck_spec::{Command, Con, Field, Mode, Node, Var};

use super::syntax::*;
use super::{Composer, LARGEST_COPY};
use crate::edit::with_binder_renamed;

#[derive(Clone, Copy)]
enum Edit {
    /// The part becomes the operand of a write, a call or a `from`.
    Use,
    /// Something inside the part is computed first, and named or taken apart.
    Hoist,
    /// Something inside the part becomes a parameter.
    Abstract,
    /// The two operands of the part meet in another way.
    Join,
    /// The part gets an atom, or a copy of itself, beside it.
    Pair,
    Carry,
    Detour,
    /// Two things inside the part trade places, which keeps each variable's count.
    Swap,
    /// The part gives way to an atom, or to one of its own operands.
    Replace,
    Mode,
    /// A binder takes the name of a variable around it, or beside it.
    Rename,
    /// A variable is used outside its binder's scope.
    Leak,
}

/// Each edit with its weight in a walk, and in a near miss. In a walk, those that are seldom typed are tried most,
/// or the others would fill the program. A near miss takes those that break one thing.
const EDITS: [(Edit, u32, u32); 12] = [
    (Edit::Use, 20, 3),
    (Edit::Hoist, 20, 3),
    (Edit::Abstract, 2, 1),
    (Edit::Join, 4, 1),
    (Edit::Pair, 3, 1),
    (Edit::Carry, 1, 0),
    (Edit::Detour, 1, 0),
    (Edit::Swap, 6, 4),
    (Edit::Replace, 5, 2),
    (Edit::Mode, 2, 2),
    (Edit::Rename, 1, 8),
    (Edit::Leak, 0, 5),
];
const MODES: [Mode; 9] = {
    let (one, free) = (Mode::ONE, Mode::FREE);
    [one, one, one, free, free, free, Mode::MANY, Mode::AGELESS, Mode::UP]
};
/// Most edits are not typed.
const TRIES_PER_EDIT: usize = 5;

/// The children of a node whose fields take any term. A declared form may also have types, and a value has values.
fn operands(node: &Node) -> &[Node] {
    if node.con().kid_fields().all(|field| field == Field::Term) { node.kids() } else { &[] }
}

impl Composer<'_, '_> {
    /// A typed term after about `edits` edits, each of which left it typed.
    pub fn grown(&mut self, term: Node, edits: usize) -> Node {
        self.grown_under(&[], term, edits)
    }

    /// [`Composer::grown`] for a term that may use these shared variables, at any types.
    pub(super) fn grown_under(&mut self, shared: &[Var], mut term: Node, mut edits: usize) -> Node {
        // With a few edits favoured, a program has them often enough to combine them.
        let weights = EDITS.map(|row| row.1 * self.entropy.pick(&[1, 1, 4]));
        for _ in 0..edits * TRIES_PER_EDIT {
            if let Some(edited) = self.edited(shared, &term, &weights).filter(|edited| *edited != term)
                && self.is_typed_under(shared, &edited)
            {
                (term, edits) = (edited, edits - 1);
            }
            if edits == 0 {
                break;
            }
        }
        term
    }

    /// The term after one edit, typed or not.
    pub(super) fn near(&mut self, shared: &[Var], term: &Node) -> Option<Node> {
        let weights = EDITS.map(|row| row.2);
        (0..TRIES_PER_EDIT).find_map(|_| self.edited(shared, term, &weights).filter(|edited| edited != term))
    }

    /// A closed term beside a copy that differs in one place. A cache that overlooks that place confuses them.
    pub(super) fn with_twin(&mut self, term: Node) -> Node {
        let weights = EDITS.map(|row| u32::from(matches!(row.0, Edit::Mode | Edit::Replace | Edit::Swap)));
        let twin = (0..2 * TRIES_PER_EDIT).find_map(|_| {
            self.edited(&[], &term, &weights).filter(|twin| *twin != term && self.is_typed_under(&[], twin))
        });
        tuple(Vec::from_iter([term].into_iter().chain(twin)))
    }

    /// A small program to start from, with a few shared variables.
    pub(super) fn seed(&mut self) -> Node {
        let names = Vec::from_iter((0..=self.entropy.below(2)).map(|_| self.fresh()));
        let body = tuple(Vec::from_iter((0..2 + self.entropy.below(2)).map(|_| self.atom(&names))));
        (0..names.len()).rev().fold(body, |body, at| {
            let value = self.atom(&names[..at]);
            bind(names[at], Mode::FREE, value, body)
        })
    }

    fn edited(&mut self, shared: &[Var], term: &Node, weights: &[u32]) -> Option<Node> {
        let edit = EDITS[self.entropy.weighted(weights)?].0;
        // These need room to work in.
        let is_wide = matches!(edit, Edit::Hoist | Edit::Abstract | Edit::Swap | Edit::Rename | Edit::Leak);
        self.at_a_part(term, is_wide, &mut shared.to_vec(), &mut |this, part, scope| {
            this.edit(edit, part, scope)
        })
    }

    /// The term with one part changed. Each is as likely as any other, or the larger ones more if `is_wide`.
    fn at_a_part(
        &mut self,
        term: &Node,
        is_wide: bool,
        scope: &mut Vec<Var>,
        change: &mut impl FnMut(&mut Self, &Node, &[Var]) -> Option<Node>,
    ) -> Option<Node> {
        let kids = term.kids().iter().zip(term.con().kid_fields());
        let own = if is_wide { 1 + term.size() / 6 } else { 1 };
        let weights = kids.map(|(kid, field)| kid.size() * u32::from(field == Field::Term)).chain([own]);
        let chosen = self.entropy.weighted(&Vec::from_iter(weights))?;
        let Some(kid) = term.kids().get(chosen) else { return change(self, term, scope) };
        scope.extend(term.vars().iter().filter(|&&name| term.binds(name, chosen)));
        let mut parts = term.parts();
        parts.kids_mut()[chosen] = term.guarded(|| self.at_a_part(kid, is_wide, scope, change))?;
        Some(parts.build())
    }

    /// The term with the variable `place` for one of its parts, and that part.
    fn cut(&mut self, term: &Node, place: Var) -> Option<(Node, Node)> {
        let mut taken = None;
        let rest = self.at_a_part(term, false, &mut Vec::new(), &mut |_, part, _| {
            taken = Some(part.clone());
            Some(var(place))
        })?;
        Some((rest, taken?))
    }

    fn edit(&mut self, edit: Edit, part: &Node, scope: &[Var]) -> Option<Node> {
        let (own, mode) = (part.clone(), self.entropy.pick(&MODES));
        Some(match edit {
            Edit::Use => self.used(own, mode, scope),
            Edit::Hoist => self.hoisted(part, mode)?,
            Edit::Abstract => {
                let parameter = self.fresh();
                lambda(parameter, mode, self.cut(part, parameter)?.0)
            }
            Edit::Join => {
                let [first, second] = operands(part) else { return None };
                let con = [Con::PatU, Con::App, Con::FillLeaf, Con::FillComp, Con::SugarProd];
                Node::new(self.entropy.pick(&con), self.in_any_order(first.clone(), second.clone()))
            }
            Edit::Pair if part.size() <= LARGEST_COPY && self.entropy.chance(40) => tuple([own.clone(), own]),
            Edit::Pair => {
                let atom = self.atom(scope);
                tuple(self.in_any_order(own, atom))
            }
            Edit::Carry => self.carried(own).0,
            Edit::Detour => self.detour(own),
            Edit::Swap if operands(part).len() == 2 && self.entropy.chance(30) => {
                part.map_kids(|at, _| part.kids()[1 - at].clone()).build()
            }
            Edit::Swap => {
                let [x, y] = [self.fresh(), self.fresh()];
                let (rest, first) = self.cut(part, x)?;
                let (rest, second) = self.cut(&rest, y).filter(|pair| !pair.1.has_free(x))?;
                rest.substitute(x, &second).substitute(y, &first)
            }
            Edit::Replace if self.entropy.chance(20) => self.entropy.any(operands(part))?.clone(),
            Edit::Replace if part.size() < 4 => self.atom(scope),
            Edit::Replace => return None,
            Edit::Rename if part.con() == Con::Var || part.vars().is_empty() => return None,
            Edit::Rename => {
                let binder = self.entropy.below(part.vars().len());
                let is_sibling = part.vars().len() > 1 && self.entropy.chance(35);
                let new = *self.entropy.any(if is_sibling { part.vars() } else { scope })?;
                with_binder_renamed(part, binder, new)
            }
            Edit::Leak => {
                let leaked = var(*self.entropy.any(part.vars()).filter(|_| part.con() != Con::Var)?);
                let place = self.entropy.below(2 * part.kids().len());
                match part.con().kid_fields().nth(place) {
                    Some(Field::Term) => {
                        part.map_kids(|at, kid| if at == place { &leaked } else { kid }.clone()).build()
                    }
                    _ => tuple(self.in_any_order(own, leaked)),
                }
            }
            Edit::Mode => self.entropy.near_program(&Command::program(own))?.focus,
        })
    }

    pub(super) fn in_any_order<T>(&mut self, first: T, second: T) -> [T; 2] {
        if self.entropy.chance(50) { [first, second] } else { [second, first] }
    }

    /// A variable in scope, or a small closed term.
    pub(super) fn atom(&mut self, scope: &[Var]) -> Node {
        if let Some(&name) = self.entropy.any(scope).filter(|_| self.entropy.chance(70)) {
            return var(name);
        }
        let [x, y] = [self.fresh(), self.fresh()];
        match self.entropy.below(15) {
            0..3 => self.bit(),
            3 => unary(self.entropy.pick(&[Con::SugarLeft, Con::SugarRight]), self.bit()),
            4 if self.entropy.chance(50) => unit(),
            4 => {
                let ty = self.data_type();
                self.written(&ty).unwrap_or_else(unit)
            }
            5..9 => Node::new(Con::NewA, []),
            9 => unary(Con::ToA, self.bit()),
            10 => with_destination(x, then(store(var(x), self.bit()), boxed(Mode::AGELESS, self.bit()))),
            11 => with_destination(x, unary(Con::FillP, var(x))),
            13 => boxed(self.entropy.pick(&MODES), self.bit()),
            12 => lambda(x, self.entropy.pick(&MODES), var(x)),
            _ => lambda(x, Mode::ONE, lambda(y, Mode::ONE, tuple([var(x), var(y)]))),
        }
    }

    pub(super) fn used(&mut self, term: Node, mode: Mode, scope: &[Var]) -> Node {
        let x = self.fresh();
        match self.entropy.below(21) {
            0..4 => unary(self.entropy.pick(&[Con::FillU, Con::FillL, Con::FillR, Con::FillP]), term),
            4 => fill_box(term, mode),
            5 => fill_function(term, x, mode, self.atom(&[scope, &[x]].concat())),
            6..8 => store(term, self.atom(scope)),
            8 => graft(term, self.atom(scope)),
            9..13 => app(term, self.atom(scope)),
            13 => app(self.atom(scope), term),
            14 => unary(self.entropy.pick(&[Con::FromA, Con::SugarFrom]), term),
            15 => unary(Con::FromA, term),
            16 => with_destination(x, graft(var(x), term)),
            17 => update(term, x, var(x)),
            19 => lambda(x, mode, app(term, var(x))),
            18 => update(term, x, store(var(x), self.atom(scope))),
            _ => update(term, x, unary(self.entropy.pick(&[Con::FillL, Con::FillR, Con::FillP]), var(x))),
        }
    }

    fn hoisted(&mut self, term: &Node, mode: Mode) -> Option<Node> {
        let [place, x, y] = [(); 3].map(|()| self.fresh());
        let (rest, subject) = self.cut(term, place)?;
        // A name at ω shows more when it is used again.
        let rest = if mode.is_many() && self.entropy.chance(50) { tuple([rest, var(place)]) } else { rest };
        let with = |part: Node| rest.substitute(place, &part);
        Some(match self.entropy.below(12) {
            0 | 1 => bind(place, mode, subject, rest),
            2 => bind(x, mode, self.thunk(subject), with(Self::forced(var(x)))),
            3..6 if rest.size() <= LARGEST_COPY => {
                let sides = self.in_any_order(unary(Con::SugarLeft, var(x)), unary(Con::SugarRight, var(x)));
                case_sum(mode, subject, sides.map(|side| (x, with(side))))
            }
            3..8 => case_pair(mode, subject, [x, y], with(tuple(self.in_any_order(var(x), var(y))))),
            8 => {
                let inner = self.entropy.pick(&MODES);
                case_box(Mode::ONE, subject, mode, x, with(boxed(inner, var(x))))
            }
            9 => then(subject, with(unit())),
            _ => update(subject, place, rest),
        })
    }
}
