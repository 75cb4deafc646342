//! The ways to hold a term inside another value, and to get it out again.

use destcheck_spec::{Con, Mode, Node, Var};

use super::Composer;
use super::syntax::*;
use crate::style::COMMON_MODES;

#[derive(Clone, Copy)]
pub enum Carrier {
    Closure,
    /// A closure whose result is a closure, so that the term is captured twice.
    Curried,
    /// A closure that is written through a destination.
    WrittenClosure,
    Side(Con),
    First,
    Second,
    Box,
    Structure,
    /// A structure into which it is written, beside a hole that stays open.
    Stored,
    /// The right side of an ampar.
    Beside,
}

impl Carrier {
    pub fn is_closure(self) -> bool {
        matches!(self, Carrier::Closure | Carrier::Curried | Carrier::WrittenClosure)
    }

    /// Whether one `case` names what it holds.
    pub fn has_pattern(self) -> bool {
        matches!(
            self,
            Carrier::Side(_) | Carrier::First | Carrier::Second | Carrier::Box | Carrier::Structure
        )
    }
}

/// Both branches of a `case` get the same body, which would double a program each time.
const LARGEST_BRANCH: u32 = 5_000;

/// Closures come often: nothing else hides what it holds from a copy or a comparison.
pub(super) const CARRIERS: [Carrier; 14] = {
    use Carrier::*;
    let (left, right) = (Side(Con::SugarLeft), Side(Con::SugarRight));
    [
        Closure,
        Closure,
        Closure,
        Closure,
        Curried,
        WrittenClosure,
        left,
        right,
        First,
        Second,
        Box,
        Structure,
        Stored,
        Beside,
    ]
};

impl Composer<'_, '_> {
    /// The term inside some carrier, which uses it once and at its own age.
    pub(super) fn carried(&mut self, term: Node) -> (Node, Carrier) {
        let carrier = self.entropy.pick(&CARRIERS);
        // Without a name, the term would only be evaluated when the closure is called.
        if matches!(carrier, Carrier::Closure | Carrier::Curried)
            && term.con() != Con::Var
            && self.entropy.chance(70)
        {
            let name = self.fresh();
            return (bind(name, Mode::ONE, term, self.carried_by(carrier, var(name))), carrier);
        }
        (self.carried_by(carrier, term), carrier)
    }

    /// A closed term inside some carrier, which may also be one that changes the modes of what it holds.
    pub(super) fn closed_carried(&mut self, term: Node) -> Node {
        let name = self.fresh();
        match self.entropy.below(10) {
            0 => boxed(self.entropy.pick(&COMMON_MODES), term),
            1 => ampar_of(self.bit(), name, boxed(Mode::AGELESS, term)),
            2 => ampar_of(term, name, boxed_unit()),
            _ => self.carried(term).0,
        }
    }

    /// A thunk that captures other variables too, before and after those of the term, and shared or not.
    fn crowded_thunk(&mut self, term: Node) -> Node {
        let names = Vec::from_iter((0..=self.entropy.below(4)).map(|_| self.fresh()));
        let body = names.iter().fold(term, |body, &name| match self.entropy.chance(70) {
            true => then(var(name), body),
            false => {
                let result = self.fresh();
                case_box(Mode::ONE, boxed(Mode::ONE, body), Mode::ONE, result, then(var(name), var(result)))
            }
        });
        names.iter().fold(self.thunk(body), |rest, &name| {
            case_box(self.entropy.pick(&[Mode::ONE, Mode::MANY]), boxed_unit(), Mode::AGELESS, name, rest)
        })
    }

    pub(super) fn carried_by(&mut self, carrier: Carrier, term: Node) -> Node {
        let [x, y, z] = [(); 3].map(|()| self.fresh());
        match carrier {
            // It only passes its argument on, but to a function that takes work to get.
            Carrier::Closure if self.entropy.chance(15) => {
                lambda(x, Mode::ONE, app(bind(y, Mode::ONE, term, self.thunk(var(y))), var(x)))
            }
            Carrier::Closure if self.entropy.chance(35) => self.crowded_thunk(term),
            Carrier::Closure if self.entropy.chance(35) => {
                lambda(x, self.entropy.pick(&[Mode::MANY, Mode::FREE]), term)
            }
            Carrier::Closure => self.thunk(term),
            Carrier::Curried => lambda(x, Mode::ONE, self.thunk(then(var(x), term))),
            Carrier::WrittenClosure => with_destination(
                x,
                fill_function(unary(Con::FillL, var(x)), y, Mode::ONE, then(var(y), term)),
            ),
            Carrier::Side(side) => unary(side, term),
            Carrier::First => tuple([term, unit()]),
            Carrier::Second => tuple([unit(), term]),
            Carrier::Box => boxed(Mode::ONE, term),
            Carrier::Structure => unary(Con::ToA, term),
            Carrier::Stored => {
                let body = then(store(var(y), term), var(z));
                with_destination(x, case_pair(Mode::ONE, unary(Con::FillP, var(x)), [y, z], body))
            }
            Carrier::Beside => with_destination(x, tuple([var(x), boxed(Mode::UP, term)])),
        }
    }

    /// What a value of the carrier holds.
    pub(super) fn taken_out(&mut self, carrier: Carrier, held: Node) -> Node {
        let [x, y, z] = [(); 3].map(|()| self.fresh());
        match carrier {
            Carrier::Closure => Self::forced(held),
            Carrier::Curried => Self::forced(Self::forced(held)),
            Carrier::WrittenClosure => {
                Self::forced(self.taken_out(Carrier::Side(Con::SugarLeft), unary(Con::SugarFrom, held)))
            }
            Carrier::Stored => {
                let finished = unary(Con::SugarFrom, update(held, x, unary(Con::FillU, var(x))));
                self.taken_out(Carrier::First, finished)
            }
            Carrier::Beside => {
                let written = case_box(Mode::ONE, var(y), Mode::UP, y, store(var(x), var(y)));
                unary(Con::SugarFrom, update(held, z, case_pair(Mode::ONE, var(z), [x, y], written)))
            }
            _ => self.opened(carrier, Mode::ONE, held, x, var(x)),
        }
    }

    /// `body`, with `name` bound at `mode` to what a value of the carrier holds.
    pub(super) fn opened(&mut self, carrier: Carrier, mode: Mode, held: Node, name: Var, body: Node) -> Node {
        let other = self.fresh();
        let dropped = |unit: Node, body: Node| if mode.is_many() { body } else { then(unit, body) };
        match carrier {
            Carrier::Side(_) if body.size() <= LARGEST_BRANCH => {
                case_sum(mode, held, [(name, body.clone()), (name, body)])
            }
            Carrier::First => case_pair(mode, held, [name, other], dropped(var(other), body)),
            Carrier::Second => case_pair(mode, held, [other, name], dropped(var(other), body)),
            Carrier::Box => case_box(mode, held, Mode::ONE, name, body),
            Carrier::Structure => {
                let pair = unary(Con::FromA, update(held, other, then(var(other), boxed_unit())));
                let unit = case_box(Mode::ONE, var(other), Mode::AGELESS, other, var(other));
                case_pair(mode, pair, [name, other], dropped(unit, body))
            }
            _ => bind(name, mode, self.taken_out(carrier, held), body),
        }
    }

    /// `let name mode = term in body`, by any of the forms that bind a variable.
    pub(super) fn binding(&mut self, name: Var, mode: Mode, term: Node, body: Node) -> Node {
        let [other, third] = [self.fresh(), self.fresh()];
        let (multiplicity, age) = (Mode::paired(mode, Mode::ONE), Mode::paired(Mode::ONE, mode));
        let factors = [(mode, Mode::ONE), (Mode::ONE, mode), (multiplicity, age), (age, multiplicity)];
        let (outer, inner) = self.entropy.pick(&factors);
        match self.entropy.below(18) {
            0..4 | 13 => {
                let sides = [Con::SugarLeft, Con::SugarRight].map(Carrier::Side);
                let others = [Carrier::First, Carrier::Second, Carrier::Structure, Carrier::Structure];
                let carrier = self.entropy.pick(&[&sides[..], &others].concat());
                let held = self.carried_by(carrier, term);
                self.opened(carrier, mode, held, name, body)
            }
            4..7 => case_box(outer, boxed(inner, term), inner, name, body),
            7 => {
                let opened = case_box(outer, var(other), inner, name, body);
                case_box(Mode::ONE, boxed(outer, boxed(inner, term)), outer, other, opened)
            }
            // The function is not known at its call.
            8 => bind(other, Mode::ONE, lambda(name, mode, body), app(var(other), term)),
            // One of two parameters, whose modes differ.
            14 => {
                app(Self::forced(lambda(other, Mode::ONE, lambda(name, mode, then(var(other), body)))), term)
            }
            15 => app(Self::forced(self.thunk(lambda(name, mode, body))), term),
            16 => Self::forced(bind(name, mode, term, self.thunk(body))),
            // The call is all that another function does.
            17 => {
                let call = self.thunk(app(var(other), term));
                bind(
                    other,
                    Mode::ONE,
                    lambda(name, mode, body),
                    bind(third, Mode::ONE, call, Self::forced(var(third))),
                )
            }
            _ => bind(name, mode, term, body),
        }
    }

    /// `let name ω∞ = term in body`, in half the nodes.
    pub(super) fn short_let(&mut self, name: Var, term: Node, body: Node) -> Node {
        self.opened(Carrier::Structure, Mode::FREE, unary(Con::ToA, term), name, body)
    }

    /// A function that puts its argument into a carrier.
    pub(super) fn wrapper(&mut self) -> Node {
        let parameter = self.fresh();
        lambda(parameter, Mode::ONE, self.carried(var(parameter)).0)
    }
}
