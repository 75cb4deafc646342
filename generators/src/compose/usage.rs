//! Terms that use one variable at a few places, under rules that add, scale, age and join contexts.
//!
//! Checkers go wrong where contexts meet.

use destcheck_spec::{Con, Mode, Node, Var};

use super::Composer;
use super::boundary::{choice, given, subject};
use super::carriers::Carrier;
use super::syntax::*;

/// Most leave a variable of a small age usable, so that the verdict is close.
const FACTORS: [Mode; 16] = {
    let (one, up, many, ageless) = (Mode::ONE, Mode::UP, Mode::MANY, Mode::AGELESS);
    let (many_up, old, older) =
        (Mode::new(true, Some(1)), Mode::new(false, Some(2)), Mode::new(false, Some(7)));
    [one, one, one, up, up, up, old, many, many, many, ageless, ageless, many_up, Mode::FREE, old, older]
};
/// Those that are not `1ν`.
const PROPER_FACTORS: &[Mode] = FACTORS.split_at(3).1;
/// More than three uses would nearly always need ω∞.
const USES: [usize; 9] = [0, 1, 1, 1, 1, 2, 2, 2, 3];
/// A counter of uses wraps to none or to one.
const MANY_USES: [usize; 6] = [4, 5, 16, 17, 256, 257];

impl Composer<'_, '_> {
    /// A term whose every use of the subject is alike.
    pub(super) fn placed_uses(&mut self) -> Node {
        let place = Var::nth(1);
        self.budget = self.entropy.pick(&[1, 1, 2, 2, 3, 3, 4, 6]);
        let skeleton = self.skeleton(place);
        let uses =
            if self.entropy.chance(3) { self.entropy.pick(&MANY_USES) } else { self.entropy.pick(&USES) };
        let used = self.use_of(subject());
        self.with_uses(&skeleton, &used, place, uses)
    }

    /// A tree of this many operations on contexts, and little else. Each part has type `1`, so it fits anywhere.
    pub(super) fn arithmetic(&mut self, operations: usize) -> Node {
        let Some(rest) = operations.checked_sub(1) else {
            let uses = self.entropy.pick(&[0, 0, 1, 1, 1, 1, 1, 2]);
            let leaf = (0..uses).map(|_| var(subject())).reduce(then).unwrap_or_else(unit);
            return match self.entropy.below(10) {
                0..4 if uses > 0 => self.scaled(leaf),
                0..4 if uses == 0 => {
                    let mode = self.factor(PROPER_FACTORS);
                    self.shadowed(mode, leaf)
                }
                _ => leaf,
            };
        };
        let ([x, y], mode, share) =
            ([self.fresh(), self.fresh()], self.factor(PROPER_FACTORS), self.entropy.below(operations));
        match self.entropy.below(20) {
            0..5 => then(self.arithmetic(share), self.arithmetic(rest - share)),
            5..11 => {
                let arms = [(x, self.arithmetic(share)), (y, self.arithmetic(rest - share))];
                // A checker must count the branch that is never taken.
                let subject = if self.entropy.chance(15) { self.bit() } else { var(choice()) };
                match self.entropy.chance(20) {
                    true => case_sum(
                        Mode::ONE,
                        then(self.arithmetic(0), subject),
                        arms.map(|(name, arm)| (name, then(var(name), arm))),
                    ),
                    false => case_sum(Mode::FREE, subject, arms),
                }
            }
            11..16 => {
                let inner = self.arithmetic(rest);
                self.scaled(inner)
            }
            16 | 17 => unary(Con::SugarFrom, ampar_of(unit(), x, self.arithmetic(rest))),
            _ => {
                let inner = self.arithmetic(rest);
                self.shadowed(mode, inner)
            }
        }
    }

    /// One of `modes`, or often the last one again. Equal operands are where a shortcut is taken.
    fn factor(&mut self, modes: &[Mode]) -> Mode {
        let repeated = self.last_factor.filter(|_| self.entropy.chance(30));
        *self.last_factor.insert(repeated.unwrap_or_else(|| self.entropy.pick(modes)))
    }

    /// A term of type `1` with its context scaled, and its type kept.
    fn scaled(&mut self, term: Node) -> Node {
        let (name, mode) = (self.fresh(), self.factor(PROPER_FACTORS));
        case_box(mode, then(term, boxed_unit()), Mode::AGELESS, name, var(name))
    }

    /// The term under a shadow of the subject, which can then be dropped only in the operand that `mode` scales.
    fn shadowed(&mut self, mode: Mode, term: Node) -> Node {
        let many = Mode::paired(Mode::MANY, mode);
        match self.entropy.below(4) {
            0 => case_box(many, boxed_unit(), Mode::AGELESS, subject(), term),
            1 => self.opened(Carrier::Structure, many, unary(Con::ToA, unit()), subject(), term),
            _ => case_box(mode, boxed_unit(), Mode::AGELESS, subject(), then(var(subject()), term)),
        }
    }

    /// An ampar that is built around the term, in its structure or in its scope.
    fn ampar_around(&mut self, term: Node) -> Node {
        let name = self.fresh();
        match self.entropy.below(4) {
            0 | 1 => unary(Con::ToA, term),
            2 => with_destination(name, tuple([term, var(name)])),
            _ => with_destination(name, store(var(name), term)),
        }
    }

    /// A term of type `1` that uses the variable once. A checker may count a variable by its type.
    pub(super) fn use_of(&mut self, name: Var) -> Node {
        let (term, [x, y], mode) = (var(name), [self.fresh(), self.fresh()], self.factor(&FACTORS));
        match self.entropy.below(16) {
            0 => unary(Con::FillU, term),
            1 => store(term, unit()),
            2 => app(term, unit()),
            3 => unary(Con::SugarFrom, term),
            4 => case_sum(Mode::ONE, term, [(x, var(x)), (y, var(y))]),
            5 => case_pair(Mode::ONE, term, [x, y], then(var(x), var(y))),
            6 | 7 => case_box(Mode::ONE, term, Mode::paired(Mode::MANY, mode), x, unit()),
            8 | 9 => case_box(
                Mode::ONE,
                term,
                self.entropy.pick(&[Mode::ONE, Mode::AGELESS, Mode::AGELESS]),
                x,
                var(x),
            ),
            _ => term,
        }
    }

    /// `write` on a destination that comes from a new or a given one by a few hollow constructors, most of them boxes.
    fn at_destination(&mut self, write: impl FnOnce(Node) -> Node) -> Node {
        // The scope of a new one changes the ages of all that is written.
        let is_given = self.entropy.chance(30);
        let root = if is_given { given() } else { self.fresh() };
        let (mut destination, mut splits) = (var(root), Vec::new());
        for nth in 0..self.entropy.pick(&[0, 1, 1, 2, 2, 3]) {
            destination = match self.entropy.below(if nth == 0 { 3 } else { 7 }) {
                0..3 => fill_box(destination, self.factor(&FACTORS)),
                3 => unary(Con::FillL, destination),
                4 => unary(Con::FillR, destination),
                side => {
                    let names = [self.fresh(), self.fresh()];
                    splits.push((unary(Con::FillP, destination), names, names[side % 2]));
                    var(names[1 - side % 2])
                }
            };
        }
        let body = splits.into_iter().rev().fold(write(destination), |rest, (pair, names, unused)| {
            case_pair(Mode::ONE, pair, names, then(unary(Con::FillU, var(unused)), rest))
        });
        if is_given { body } else { with_destination(root, body) }
    }

    /// A term with the variable `place` wherever a use may go.
    fn skeleton(&mut self, place: Var) -> Node {
        if !self.affords(90) {
            return var(place);
        }
        let (inner, [x, y]) = (self.skeleton(place), [self.fresh(), self.fresh()]);
        let [m, n] = [(); 2].map(|()| self.factor(&FACTORS));
        let scope = |x: Var, body: Node| ampar_of(unit(), x, body);
        match self.entropy.below(38) {
            0..3 => then(var(place), inner),
            3 | 4 => tuple([inner, self.skeleton(place)]),
            5..9 => {
                let arm = (x, then(var(x), then(var(place), inner)));
                case_sum(Mode::ONE, var(choice()), [arm.clone(), arm])
            }
            // Each branch scales its uses in its own way.
            26 | 27 => {
                let other = self.skeleton(place);
                let arms = [(x, Con::SugarLeft, inner), (y, Con::SugarRight, other)];
                case_sum(
                    Mode::ONE,
                    var(choice()),
                    arms.map(|(name, side, arm)| (name, then(var(name), unary(side, arm)))),
                )
            }
            9..12 => boxed(m, inner),
            12 => bind(x, m, inner, boxed(m, var(x))),
            13 => case_pair(m, tuple([inner, var(place)]), [x, y], boxed(m, then(var(y), var(x)))),
            14 => case_box(m, boxed(n, inner), n, x, boxed(self.oracle.times(m, n).unwrap_or(m), var(x))),
            15 => case_sum(m, unary(Con::SugarLeft, inner), [x, y].map(|name| (name, boxed(m, var(name))))),
            16 => scope(x, inner),
            17 | 25 => self.at_destination(|destination| store(destination, inner)),
            18 | 21 => self.at_destination(|it| fill_function(it, y, m, tuple([boxed(m, var(y)), inner]))),
            19 => with_destination(x, graft(var(x), self.ampar_around(inner))),
            35 => graft(var(given()), self.ampar_around(inner)),
            20 => tuple([written_function(subject(), m, inner), var(place)]),
            // These two are typed at one mode only.
            28 => {
                let mode = if self.entropy.chance(50) {
                    Mode::AGELESS
                } else {
                    self.entropy.near_mode(Mode::AGELESS)
                };
                unary(Con::FromA, scope(x, boxed(mode, inner)))
            }
            29 => {
                let ampar = self.ampar_around(inner);
                self.at_destination(|destination| graft(destination, ampar))
            }
            30 => ampar_of(inner, x, self.skeleton(place)),
            31 => scope(x, scope(y, inner)),
            22 | 23 => self.shadowed(m, inner),
            32 | 33 => {
                let hidden = self.shadowed(m, unit());
                let [left, right] = self.in_any_order(var(place), hidden);
                then(case_sum(Mode::FREE, var(choice()), [(x, left), (y, right)]), inner)
            }
            34 => update(self.shadowed(m, Node::new(Con::NewA, [])), x, self.shadowed(n, var(x))),
            24 => boxed(Mode::UP, scope(x, inner)),
            _ => self.carried(inner).0,
        }
    }

    /// Puts about `uses` uses on each path through the branches, and `()` at the other places.
    fn with_uses(&mut self, term: &Node, used: &Node, place: Var, uses: usize) -> Node {
        let is_place = |node: &&Node| node.con() == Con::Var && node.vars() == [place];
        if is_place(&term) {
            return (0..uses).map(|_| used.clone()).reduce(then).unwrap_or_else(unit);
        }
        let places = Vec::from_iter(term.kids().iter().map(|kid| kid.walk().filter(is_place).count() as u32));
        let mut shares = vec![0; places.len()];
        (0..uses).filter_map(|_| self.entropy.weighted(&places)).for_each(|kid| shares[kid] += 1);
        if let (Con::PatS, [_, left, right]) = (term.con(), &mut shares[..]) {
            let both = *left + *right;
            (*left, *right) = if self.entropy.chance(80) { (both, both) } else { (*left, *right) };
        }
        term.map_kids(|at, kid| self.with_uses(kid, used, place, shares[at])).build()
    }
}
